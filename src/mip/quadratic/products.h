#pragma once

#include "base/deadline.h"
#include "controls/settings.h"
#include "mip/quadratic/reformulation.h"

namespace farkas {

/// Makes the objective of a normalised model convex without changing its value in any solution. Each block of the
/// Hessian that holds binaries is kept, or treated in one of two ways, as QLINEARIZE says:
///  - each product with a binary becomes a column that rows hold to its value (Glover, "Improved linear integer
///    programming formulations of nonlinear integer problems", 1975);
///  - a multiple of `z^2 - z` is added for each binary `z` (Hammer and Rubin, "Some remarks on quadratic programming
///    with 0-1 variables", 1970).
///
/// Throws `InputError` if the objective is not convex in the columns that are not binary.
[[nodiscard]] Reformulation rewrite_binary_products(const Model& model, const Settings& settings, Deadline& deadline);

}  // namespace farkas
