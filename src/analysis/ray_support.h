#pragma once

#include <cstdint>
#include <span>

#include "analysis/conditions.h"
#include "analysis/suspects.h"

namespace farkas {

enum class Rigour : std::uint8_t {
  /// The ray passes `check`. That lets it lean slightly on missing bounds, so points of huge size may remain.
  checked,
  /// Besides, where a bound is missing, the column's terms cancel to about rounding error, however small they are.
  strict,
};

/// Drops the suspects that `ray` does not use, if it is a proof without them, and says whether it is.
/// `part` is the subsystem of the suspects, in which those that are dropped have no limit, before and after.
bool keep_support(Subsystem& part, std::span<const double> ray, Rigour rigour, Suspects& suspects);

}  // namespace farkas
