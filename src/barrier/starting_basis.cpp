#include "barrier/starting_basis.h"

#include <algorithm>

#include "barrier/knob.h"
#include "base/sparse.h"
#include "linalg/lu_builder.h"

namespace farkas {

std::optional<std::vector<int>> starting_basis(const SparseMatrix& matrix, std::span<const int> wanted,
                                               Deadline& deadline) {
  // The factorisation sees the columns shrunk, so that it takes any pivot below this for zero.
  const double least_pivot = KNOB(LP0, 1e-4);
  const double shrink = kSmallestPivot / least_pivot;
  const int m = matrix.rows;
  const int n = matrix.columns();
  wanted = wanted.first(std::min(m, size_of(wanted)));

  // Column `p` of `square` serves position `p`. Positions that nothing is wanted for hold empty columns.
  SparseMatrix square;
  square.rows = m;
  std::vector<int> held(m);
  for (int p = 0; p < m; ++p) {
    const bool is_unit = p < size_of(wanted) && wanted[p] >= n;
    held[p] = is_unit ? m + wanted[p] - n : p;
    if (p < size_of(wanted) && !is_unit) {
      for (const auto [i, a] : slice(matrix, wanted[p])) push_entry(square, i, shrink * a);
    }
    close_vector(square);
  }
  LuBuilder builder;
  LuFactors factors;
  const LuBuilder::Outcome outcome = builder.build(square, held, KNOB(THR0, 0.1), deadline, factors);
  if (outcome == LuBuilder::Outcome::stopped) return std::nullopt;

  std::vector<int> basic(wanted.begin(), wanted.end());
  basic.resize(m);
  if (outcome == LuBuilder::Outcome::singular) {
    for (const auto [position, row] : builder.dependencies()) basic[position] = n + row;
  }
  return basic;
}

}  // namespace farkas
