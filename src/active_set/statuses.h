// Between the holds of the active-set method and the statuses of a basis.
#pragma once

#include <span>

#include "active_set/kkt_state.h"
#include "farkas/result.h"

namespace farkas {

/// `basic` for every level that is not held.
[[nodiscard]] BasisStatus working_status(const KktState& state, int pair);

/// Splits the columns that are not held into a regular basis of the held rows, and superbasics.
void mark_superbasics(const KktState& state, Basis& basis);

/// Takes over statuses of either form. With `holds_superbasics` those stay where they are, and otherwise they move.
void adopt_statuses(KktState& state, const Basis& basis, bool holds_superbasics);

/// Sets the levels to those of a point in the model's units.
void adopt_point(KktState& state, std::span<const double> x);

/// The first active set. Releases the columns with a wrong-signed multiplier in which `F` is diagonally dominant, since
/// they make a regular basis, and moves linear columns to the bound that their cost prefers.
void crash_active_set(KktState& state);

}  // namespace farkas
