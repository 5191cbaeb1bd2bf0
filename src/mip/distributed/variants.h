#pragma once

#include "controls/settings.h"

namespace farkas {

/// The settings with which `rank` searches. Variant 0 is the user's own; the others change only strategies that the
/// user has left at their defaults. Every rank has a seed of its own.
[[nodiscard]] Settings variant_of(const Settings& settings, int variant, int rank);

}  // namespace farkas
