#pragma once

#include <vector>

#include "base/scattered_vector.h"
#include "simplex/state.h"

namespace farkas {

/// The pivot row and pivot column of one iteration.
class Tableau {
 public:
  void resize(int columns, int rows);

  /// `e'B^-1` for the unit vector of a position.
  void compute_multipliers(SimplexState& state, int position);
  /// The multipliers times the logicals and, unless `logicals_only`, the columns that can move.
  void compute_row(SimplexState& state, bool logicals_only = false) { price(state, multipliers_, logicals_only); }
  /// As `compute_row`, for any multipliers.
  void price(SimplexState& state, const ScatteredVector& multipliers, bool logicals_only);
  /// `B^-1 a` for a variable's column.
  void compute_column(SimplexState& state, int variable);

  /// As `compute_column`, and also `B^-1` times the multipliers, which steepest-edge pricing needs.
  void compute_column_and_cross_terms(SimplexState& state, int variable);

  [[nodiscard]] const ScatteredVector& cross_terms() const { return cross_terms_; }
  [[nodiscard]] const ScatteredVector& multipliers() const { return multipliers_; }
  [[nodiscard]] SparseView row() const { return {row_.index.data(), row_.value.data(), row_size_}; }
  [[nodiscard]] const ScatteredVector& column() const { return column_; }

  /// The relative difference between the pivot as the row and as the column have it, which measures the error in the
  /// factors.
  [[nodiscard]] double pivot_error(int position, double row_pivot) const;
  /// Whether the pivot is below RELPIVOTTOL times the largest entry of its column.
  [[nodiscard]] bool pivot_is_small(const SimplexState& state, int position) const;

  /// Subtracts `step` times the row from the reduced costs.
  void update_reduced_costs(SimplexState& state, double step) const;

 private:
  ScatteredVector multipliers_;
  ScatteredVector column_;
  ScatteredVector cross_terms_;
  ScatteredVector sums_;  ///< Zero between calls.
  SparseVector row_;
  int row_size_ = 0;
};

}  // namespace farkas
