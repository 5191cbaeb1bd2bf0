#pragma once

#include <vector>

#include "base/sparse.h"

namespace farkas::presolving {

/// The Hessian while the model is being reduced. Its diagonal may change. A product of two columns stays as it is in
/// the original until one of them is fixed, so the fill of a general substitution never arises.
class QuadraticPart {
 public:
  /// `hessian` is symmetric, and must outlive this.
  explicit QuadraticPart(const SparseMatrix& hessian) : hessian_(hessian) {
    if (hessian.nonzeros() == 0) return;
    columns_.resize(hessian.columns());
    for (int j = 0; j < hessian.columns(); ++j) {
      for (const auto [i, f] : slice(hessian, j)) {
        if (i == j) columns_[j].diagonal = f;
        columns_[j].products += static_cast<int>(i != j && f != 0.0);
      }
    }
  }

  [[nodiscard]] bool empty() const { return columns_.empty(); }
  [[nodiscard]] double diagonal(int column) const { return has(column) ? columns_[column].diagonal : 0.0; }
  [[nodiscard]] bool is_separable(int column) const { return !has(column) || columns_[column].products == 0; }
  [[nodiscard]] bool is_linear(int column) const { return is_separable(column) && diagonal(column) == 0.0; }

  /// Calls `visit(other, entry)` for each product with another column that is still there.
  template <typename Visit>
  void for_each_product(int column, const Visit& visit) const {
    if (is_separable(column)) return;
    for (const auto [i, f] : slice(hessian_, column)) {
      if (i != column && f != 0.0 && !columns_[i].is_removed) visit(i, f);
    }
  }

  void add_to_diagonal(int column, double term) {
    if (!has(column)) columns_.resize(column + 1);
    columns_[column].diagonal += term;
  }

  void remove(int column) {
    if (!has(column)) return;
    for_each_product(column, [&](int other, double /*entry*/) { --columns_[other].products; });
    columns_[column] = {.is_removed = true};
  }

 private:
  struct Column {
    double diagonal = 0.0;
    int products = 0;
    bool is_removed = false;
  };

  [[nodiscard]] bool has(int column) const { return column < size_of(columns_); }

  const SparseMatrix& hessian_;
  std::vector<Column> columns_;
};

}  // namespace farkas::presolving
