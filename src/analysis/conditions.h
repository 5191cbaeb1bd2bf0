// A model as a list of conditions, any part of which is a model again.
#pragma once

#include <span>
#include <vector>

#include "farkas/analysis.h"

namespace farkas {

[[nodiscard]] inline bool is_side(Condition condition) {
  return condition.kind == Condition::Kind::row_lower || condition.kind == Condition::Kind::row_upper;
}
[[nodiscard]] inline bool is_bound(Condition condition) {
  return condition.kind == Condition::Kind::column_lower || condition.kind == Condition::Kind::column_upper;
}
[[nodiscard]] inline bool is_lower(Condition condition) {
  return condition.kind == Condition::Kind::row_lower || condition.kind == Condition::Kind::column_lower;
}

/// The number in `model` that a side or a bound stands for.
template <typename AnyModel>
[[nodiscard]] auto& limit_of(AnyModel& model, Condition condition) {
  if (is_side(condition)) return (is_lower(condition) ? model.row_lower : model.row_upper)[condition.index];
  return (is_lower(condition) ? model.column_lower : model.column_upper)[condition.index];
}

/// The limit of a side or a bound that asks nothing.
[[nodiscard]] inline double no_limit(Condition condition) { return is_lower(condition) ? -kInfinity : kInfinity; }

/// Throws `InputError` unless `model` is valid and has the row, column or set of each member.
void validate_members(const Model& model, const IisResult& found);

/// Some conditions as a model without an objective. It has only the rows and columns that they touch.
struct Subsystem {
  Model model;
  std::vector<Condition> conditions;  ///< In the order given, with the indices of `model`.
};

/// Leaving a condition out never makes a subsystem tighter. The filters rely on that.
class Conditions {
 public:
  /// `model` is valid and outlives this object.
  explicit Conditions(const Model& model);

  /// In the order of `InfeasibleSet::members`.
  [[nodiscard]] std::vector<Condition> all() const;
  /// Whether the points that meet `condition` form a half-space.
  [[nodiscard]] bool is_linear(Condition condition) const;
  [[nodiscard]] Subsystem subsystem(std::span<const Condition> conditions) const;

  [[nodiscard]] const Model& model() const { return model_; }
  [[nodiscard]] const SparseMatrix& by_rows() const { return by_rows_; }
  /// Null for an ordinary row.
  [[nodiscard]] const Indicator* indicator(int row) const { return indicators_[row]; }

 private:
  const Model& model_;
  SparseMatrix by_rows_;
  std::vector<const Indicator*> indicators_;
};

}  // namespace farkas
