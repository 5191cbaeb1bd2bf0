#pragma once

#include <optional>
#include <span>
#include <vector>

#include "base/deadline.h"
#include "farkas/model.h"

namespace farkas {

/// A regular basis of `[A I]` with as many of `wanted` as are safely independent, completed
/// by unit columns. Gives nothing if the deadline stopped it.
[[nodiscard]] std::optional<std::vector<int>> starting_basis(const SparseMatrix& matrix, std::span<const int> wanted,
                                                             Deadline& deadline);

}  // namespace farkas
