#pragma once

#include "farkas/controls.h"

namespace farkas {

/// The engine's door to the typed fields behind the public `Controls` and `Attributes`.
struct Internals {
  static Settings& of(Controls& controls) { return *controls.settings_; }
  static const Settings& of(const Controls& controls) { return *controls.settings_; }
  static Statistics& of(Attributes& attributes) { return *attributes.statistics_; }
  static const Statistics& of(const Attributes& attributes) { return *attributes.statistics_; }
};

}  // namespace farkas
