#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/sparse.h"
#include "mip/quadratic/allocation.h"

namespace farkas {

/// Maps points between a model and a reformulation that has appended columns to it. Each new column depends on columns
/// before it.
class AddedColumns {
 public:
  /// The next column is `factor * x[left] * x[right]`.
  void add_product(int left, int right, double factor) { definitions_.push_back({Kind::product, left, right, factor}); }
  /// The next column is `terms'x`.
  void add_sum(SparseView terms);
  /// The next column is the cost of an allocation, whose own columns are idle in the reformulation.
  void add_cost_of(Allocation allocation);

  [[nodiscard]] int size() const { return size_of(definitions_); }
  [[nodiscard]] std::span<const Allocation> allocations() const { return allocations_; }

  /// Appends the values to a point of the model as it was.
  [[nodiscard]] std::vector<double> extended(std::vector<double> x) const;
  /// Gives the idle columns of a point their values.
  void fill_idle_columns(std::span<double> x) const;

 private:
  enum class Kind : std::uint8_t { product, sum, allocation };

  struct Definition {
    Kind kind;
    int first;  ///< A column, or a place in `sums_` or `allocations_`.
    int second = 0;
    double factor = 0.0;
  };

  std::vector<Definition> definitions_;
  SparseMatrix sums_;
  std::vector<Allocation> allocations_;
};

}  // namespace farkas
