#include "linalg/dense_elimination.h"

#include <cmath>
#include <utility>

#include "base/vector_clones.h"

namespace farkas {
namespace {

FARKAS_VECTOR_CLONES void subtract_multiple(double* __restrict target, const double* __restrict source, double factor,
                                            int count) {
  for (int i = 0; i < count; ++i) target[i] -= factor * source[i];
}

}  // namespace

bool eliminate_dense(DenseBlock& block, Elimination& result, Deadline& deadline) {
  const int order = size_of(block.rows);
  const auto column_at = [&](int c) { return block.entries.data() + static_cast<std::size_t>(c) * order; };
  int step = 0;
  for (int c = 0; c < order; ++c) {
    if (c % 64 == 63 && deadline.expired()) return false;
    double* pivot_column = column_at(c);
    int largest = step;
    for (int i = step + 1; i < order; ++i) {
      if (std::abs(pivot_column[i]) > std::abs(pivot_column[largest])) largest = i;
    }
    const double pivot = pivot_column[largest];
    if (std::abs(pivot) < kSmallestPivot) continue;

    std::swap(block.rows[step], block.rows[largest]);
    std::swap(pivot_column[step], pivot_column[largest]);
    result.pivots.push_back({block.rows[step], block.columns[c], pivot});
    for (int i = step + 1; i < order; ++i) {
      pivot_column[i] /= pivot;
      if (std::abs(pivot_column[i]) >= kFactorNoise) push_entry(result.lower, block.rows[i], pivot_column[i]);
    }
    close_vector(result.lower);

    for (int later = c + 1; later < order; ++later) {
      double* column = column_at(later);
      std::swap(column[step], column[largest]);
      if (std::abs(column[step]) < kFactorNoise) continue;
      push_entry(result.upper, block.columns[later], column[step]);
      subtract_multiple(column + step + 1, pivot_column + step + 1, column[step], order - step - 1);
    }
    close_vector(result.upper);
    ++step;
  }
  return true;
}

}  // namespace farkas
