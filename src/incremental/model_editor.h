#pragma once

#include <span>
#include <string>
#include <vector>

#include "farkas/solver.h"

namespace farkas {

/// For each old index its new one, or `kDeleted`.
using Renumbering = std::vector<int>;
inline constexpr int kDeleted = -1;

/// Drops the entries of what was deleted. A vector that is left empty stays so.
template <typename T>
void compact(std::vector<T>& values, const Renumbering& renumbering) {
  int kept = 0;
  for (int k = 0; k < static_cast<int>(values.size()); ++k) {
    if (renumbering[k] == kDeleted) continue;
    if (kept != k) values[kept] = std::move(values[k]);
    ++kept;
  }
  values.resize(kept);
}

/// Makes the next `extra` additions unable to fail, at the amortised cost of `push_back`.
template <typename T>
void make_room(std::vector<T>& values, std::size_t extra = 1) {
  if (values.capacity() - values.size() < extra) values.reserve(2 * values.size() + extra);
}

/// Changes a model as `Solver` describes. Each change first checks and allocates, and only then writes, so the model is
/// valid after any exception.
///
/// The matrix is stored by columns, where one new row would move all of it. So the entries of new rows, and changed
/// coefficients, wait in a list until the matrix is read.
class ModelEditor {
 public:
  explicit ModelEditor(Model model = {});

  [[nodiscard]] const Model& model();
  [[nodiscard]] int columns() const { return model_.columns(); }
  [[nodiscard]] int rows() const { return model_.rows(); }

  int add_column(const Column& column);
  int add_row(const LinearRow& row, std::string name);
  int add_set(OrderedSet set);

  Renumbering delete_columns(std::span<const int> columns);
  Renumbering delete_rows(std::span<const int> rows);
  void delete_sets(std::span<const int> sets);

  void set_column_bounds(int column, double lower, double upper);
  void set_row_bounds(int row, double lower, double upper);
  void set_cost(int column, double cost);
  void set_coefficient(int row, int column, double value);
  void set_kind(int column, ColumnKind kind, double partial_limit);
  void set_priority(int column, double priority);
  void set_sense(Sense sense);
  void set_offset(double offset);
  void set_hessian(SparseMatrix hessian);
  void set_indicator(const Indicator& indicator);
  void delete_indicator(int row);

 private:
  struct Coefficient {
    int row;
    int column;
    double value;
  };

  void merge_waiting();
  void require_room_for_entries(std::size_t count) const;
  void index_indicators();
  void require_no_indicator(int column, const char* consequence) const;

  Model model_;
  std::vector<Coefficient> waiting_;       ///< In the order given: the last at one place counts.
  std::vector<int> indicator_of_row_;      ///< A place in `Model::indicators`, or `kDeleted`.
  std::vector<int> indicators_on_column_;  ///< How many rows the column switches.
};

}  // namespace farkas
