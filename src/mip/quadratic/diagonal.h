#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/deadline.h"
#include "base/work.h"
#include "mip/quadratic/blocks.h"

namespace farkas {

/// A large diagonal `D >= 0`, on the places flagged in `is_wanted`, that leaves `F - D` positive definite. It is zero
/// if `F` is nearly singular, or too large for the budget.
///
/// The greatest trace is a semidefinite program (Frangioni and Gentile, "SDP diagonalizations and perspective cuts for
/// a class of nonseparable MIQP", 2007). It is approached by maximising `trace D + mu log det(F - D)` in one entry at a
/// time while `mu` falls, each step a rank-one update of the inverse (Dong, "Relaxing nonconvex quadratic functions by
/// multiple adaptive diagonal perturbations", 2016).
[[nodiscard]] std::vector<double> separable_part(const HessianBlock& block, std::span<const std::uint8_t> is_wanted,
                                                 Work budget, Deadline& deadline, Work& work);

}  // namespace farkas
