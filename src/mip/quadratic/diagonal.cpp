#include "mip/quadratic/diagonal.h"

#include <algorithm>
#include <cmath>

#include "linalg/definiteness.h"

namespace farkas {
namespace {

constexpr int kFewestSweeps = 4;
constexpr int kMostSweeps = 30;
constexpr double kLastBarrierShare = 0.003;
/// Of the diagonal entry: with less room than this in a column, the matrix counts as singular.
constexpr double kLeastRoom = 1e-6;

/// The lower triangle of a symmetric matrix, by rows.
class DenseSymmetric {
 public:
  explicit DenseSymmetric(const SparseMatrix& matrix)
      : size_(matrix.columns()), entries_(static_cast<std::size_t>(size_) * (size_ + 1) / 2, 0.0), column_(size_) {
    for (int j = 0; j < size_; ++j) {
      for (const auto [i, a] : slice(matrix, j)) at(i, j) = a;
    }
  }

  double& at(int i, int j) { return row(std::max(i, j))[std::min(i, j)]; }

  /// Adds `factor` times the product of column `k` with itself.
  void add_square_of_column(int k, double factor) {
    for (int i = 0; i < size_; ++i) column_[i] = at(i, k);
    const double* const column = column_.data();
    for (int i = 0; i < size_; ++i) {
      const double multiplier = factor * column[i];
      double* const target = row(i);
      for (int j = 0; j <= i; ++j) target[j] += multiplier * column[j];
    }
  }

  /// Gauss-Jordan elimination on one pivot. After all of them, the matrix is minus its inverse.
  void sweep(int k) {
    const double pivot = at(k, k);
    add_square_of_column(k, -1.0 / pivot);
    for (int i = 0; i < size_; ++i) at(i, k) = column_[i] / pivot;
    at(k, k) = -1.0 / pivot;
  }

 private:
  double* row(int i) { return entries_.data() + static_cast<std::size_t>(i) * (i + 1) / 2; }

  int size_;
  std::vector<double> entries_;
  std::vector<double> column_;
};

bool leaves_semidefinite(HessianBlock block, std::vector<double> part, Deadline& deadline) {
  for (double& entry : part) entry = -entry;
  block.shift_diagonal(part);
  return is_positive_semidefinite(block.matrix, deadline) && !deadline.expired();
}

}  // namespace

std::vector<double> separable_part(const HessianBlock& block, std::span<const std::uint8_t> is_wanted, Work budget,
                                   Deadline& deadline, Work& work) {
  const int n = block.size();
  const auto none = [&] { return std::vector(n, 0.0); };
  const auto wanted = static_cast<double>(std::ranges::count(is_wanted, 1));
  const Work step = 10 + Work{n} * n / 4;
  const double steps = static_cast<double>(budget) / static_cast<double>(step) - n;
  if (wanted == 0.0 || steps < kFewestSweeps * wanted) return none();
  const int sweeps = static_cast<int>(std::min<double>(steps / wanted, kMostSweeps));

  DenseSymmetric negated_inverse(block.matrix);
  for (int k = 0; k < n; ++k) {
    if (!(negated_inverse.at(k, k) > kLeastRoom * std::abs(block.diagonal(k))) || deadline.expired()) return none();
    negated_inverse.sweep(k);
    work += step;
  }
  // By how much one diagonal entry could fall before the matrix is singular.
  const auto room = [&](int k) { return -1.0 / negated_inverse.at(k, k); };
  double barrier = 0.0;
  for (int k = 0; k < n; ++k) {
    if (!(room(k) > kLeastRoom * block.diagonal(k))) return none();
    if (is_wanted[k] != 0) barrier += room(k) / wanted;
  }

  std::vector<double> part = none();
  const double decay = std::max(std::pow(kLastBarrierShare, 1.0 / sweeps), 0.6);
  for (int sweep = 0; sweep < sweeps; ++sweep) {
    barrier *= decay;
    for (int k = 0; k < n; ++k) {
      const double old_room = room(k);
      const double new_room = std::max(barrier, 10.0 * kLeastRoom * block.diagonal(k));
      const double rise = std::max(old_room - new_room, -part[k]);
      if (is_wanted[k] == 0 || rise == 0.0) continue;
      if (deadline.expired()) return none();
      negated_inverse.add_square_of_column(k, -rise * old_room / (old_room - rise));
      part[k] += rise;
      work += step;
    }
  }
  return leaves_semidefinite(block, part, deadline) ? part : none();
}

}  // namespace farkas
