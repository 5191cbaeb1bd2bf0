// The triangular solves of `SparseLdl`.
#include "linalg/sparse_ldl.h"

namespace farkas {
namespace {

/// From this many entries on, a panel is multiplied by the BLAS.
constexpr int kLeastDenseEntries = 128;

bool is_dense(const Supernode& node) { return node.width > 2 && node.width * node.height >= kLeastDenseEntries; }

/// Four sums at a time, so that the additions overlap.
double dense_dot(const double* a, const double* b, int size) {
  double even = 0.0;
  double odd = 0.0;
  double third = 0.0;
  double fourth = 0.0;
  int i = 0;
  for (; i + 4 <= size; i += 4) {
    even += a[i] * b[i];
    odd += a[i + 1] * b[i + 1];
    third += a[i + 2] * b[i + 2];
    fourth += a[i + 3] * b[i + 3];
  }
  for (; i < size; ++i) even += a[i] * b[i];
  return (even + third) + (odd + fourth);
}

}  // namespace

inline void SparseLdl::solve_lower(const Supernode& node, double* b) {
  const ConstBlock l = panel(node);
  const int* rows = structure_.rows_of(node);
  double* own = b + node.first;
  if (!is_dense(node)) {
    for (int j = 0; j < node.width; ++j) {
      const double* column = l.column(j);
      const double x = own[j];
      for (int i = j + 1; i < node.height; ++i) b[rows[i]] -= x * column[i];
    }
    return;
  }
  for (int j = 0; j < node.width; ++j) {
    const double* column = l.column(j);
    const double x = own[j];
    for (int i = j + 1; i < node.width; ++i) own[i] -= x * column[i];
  }
  const int below = node.height - node.width;
  if (below == 0) return;
  subtract_product(l.part(node.width, 0, below, node.width), own, 0.0, gathered_.data());
  for (int i = 0; i < below; ++i) b[rows[node.width + i]] += gathered_[i];
}

inline void SparseLdl::solve_upper(const Supernode& node, double* b) {
  const ConstBlock l = panel(node);
  const int* rows = structure_.rows_of(node);
  double* own = b + node.first;
  if (!is_dense(node)) {
    for (int j = node.width - 1; j >= 0; --j) {
      const double* column = l.column(j);
      double x = own[j];
      for (int i = node.height - 1; i > j; --i) x -= column[i] * b[rows[i]];
      own[j] = x;
    }
    return;
  }
  if (const int below = node.height - node.width; below > 0) {
    for (int i = 0; i < below; ++i) gathered_[i] = b[rows[node.width + i]];
    subtract_transposed_product(l.part(node.width, 0, below, node.width), gathered_.data(), own);
  }
  for (int j = node.width - 2; j >= 0; --j) own[j] -= dense_dot(l.column(j) + j + 1, own + j + 1, node.width - j - 1);
}

void SparseLdl::solve(std::span<double> b) {
  for (const Supernode& node : structure_.nodes) solve_lower(node, b.data());
  for (int k = 0; k < size_of(b); ++k) b[k] /= pivots_[k];
  for (int s = size_of(structure_.nodes) - 1; s >= 0; --s) solve_upper(structure_.nodes[s], b.data());
}

}  // namespace farkas
