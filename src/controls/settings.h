#pragma once

#include <cstdint>
#include <string>

#include "farkas/model.h"

namespace farkas {

/// The controls as typed fields, each named as its control in lower case. `controls.def` says what they mean.
struct Settings {
  using Integer = std::int64_t;
  using Real = double;
  using Text = std::string;

#define GROUP(heading)
#define CONTROL(name, field, Type, initial, least, greatest, effect, help) Type field = initial;
#include "controls/controls.def"
};

}  // namespace farkas
