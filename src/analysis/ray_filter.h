#pragma once

#include <span>

#include "analysis/conditions.h"
#include "analysis/sub_solver.h"
#include "analysis/suspects.h"

namespace farkas {

/// Shrinks linear suspects to the support of one dual ray: their deepest, or failing that `ray`, which is one of their
/// subsystem. Returns false, with the suspects left open, unless that ray is a strict proof (see `Rigour`).
///
/// Then tries to do without each on one warm simplex, and again keeps only the support of any strict proof that this
/// gives: the deletion and sensitivity filters of Chinneck and Dravnieks (1991). On the support of a basic ray, each
/// try takes about one pivot. A suspect stays open when neither a point nor a ray passes its check.
bool filter_by_rays(const Conditions& whole, std::span<const double> ray, SubSolver& solver, Suspects& suspects);

}  // namespace farkas
