#pragma once

#include <cstdint>
#include <string>

namespace farkas {

/// The attributes as typed fields, each named as its attribute in lower case. `attributes.def` says what they mean.
struct Statistics {
  using Integer = std::int64_t;
  using Real = double;
  using Text = std::string;

#define GROUP(heading)
#define ATTRIBUTE(name, field, Type, effect, help) Type field = {};
#include "controls/attributes.def"
};

}  // namespace farkas
