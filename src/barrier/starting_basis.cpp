#include "barrier/starting_basis.h"

#include <algorithm>
#include <numeric>

#include "base/sparse.h"
#include "linalg/lu_builder.h"

namespace farkas {

std::optional<std::vector<int>> starting_basis(const SparseMatrix& matrix, std::span<const int> wanted,
                                               Deadline& deadline) {
  // The factorisation sees the columns shrunk, so that it takes any pivot below this for zero.
  constexpr double kLeastPivot = 1e-4;
  constexpr double kShrink = kSmallestPivot / kLeastPivot;
  constexpr double kThreshold = 0.1;
  const int m = matrix.rows;
  const int n = matrix.columns();

  // Empty rows or empty columns make the matrix square.
  const int size = std::max(m, size_of(wanted));
  SparseMatrix square;
  square.rows = size;
  std::vector<int> held(size);
  for (int p = 0; p < size; ++p) {
    const bool is_unit = p < size_of(wanted) && wanted[p] >= n;
    held[p] = is_unit ? size + wanted[p] - n : p;
    if (p < size_of(wanted) && !is_unit) {
      for (const auto [i, a] : slice(matrix, wanted[p])) push_entry(square, i, kShrink * a);
    }
    close_vector(square);
  }
  LuBuilder builder;
  LuFactors factors;
  if (builder.build(square, held, kThreshold, deadline, factors) == LuBuilder::Outcome::stopped) return std::nullopt;

  std::vector<int> basic(m);
  std::iota(basic.begin(), basic.end(), n);
  for (int slot = 0; slot < factors.slots(); ++slot)
    basic[factors.row_of_slot[slot]] = wanted[factors.position_of_slot[slot]];
  return basic;
}

}  // namespace farkas
