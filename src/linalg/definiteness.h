#pragma once

#include "base/deadline.h"
#include "farkas/model.h"

namespace farkas {

/// Whether a symmetric matrix, stored with both triangles, has no eigenvalue below -1e-8 once it is scaled to a unit
/// diagonal. Also true if the deadline stopped the test.
[[nodiscard]] bool is_positive_semidefinite(const SparseMatrix& matrix, Deadline& deadline);

}  // namespace farkas
