#include "analysis/conditions.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/sparse.h"
#include "model/bounds.h"
#include "model/normalize.h"

namespace farkas {
namespace {

using Kind = Condition::Kind;

/// Starts from free rows and columns, which are added when a condition first touches them.
class SubsystemBuilder {
 public:
  explicit SubsystemBuilder(const Conditions& whole)
      : whole_(whole), source_(whole.model()), row_of_(source_.rows(), -1), column_of_(source_.columns(), -1) {}

  /// Returns the condition with its index in the subsystem.
  Condition impose(Condition condition) {
    if (condition.kind == Kind::ordered_set) return {condition.kind, add_set(source_.sets[condition.index])};
    const Condition local{condition.kind, is_side(condition) ? row(condition.index) : column(condition.index)};
    if (condition.kind == Kind::integrality) {
      const bool is_partial = source_.kind(condition.index) == ColumnKind::partial_integer;
      part_.kinds[local.index] = is_partial ? ColumnKind::partial_integer : ColumnKind::integer;
      if (is_partial) part_.partial_limit[local.index] = source_.partial_limit[condition.index];
    } else {
      limit_of(part_, local) = limit_of(source_, condition);
      if (is_bound(condition) && !whole_.is_linear(condition)) semi_columns_.push_back(local.index);
    }
    return local;
  }

  Model finish() && {
    for (const int j : semi_columns_) {
      ColumnKind& kind = part_.kinds[j];
      if (!is_semi(kind)) kind = kind == ColumnKind::integer ? ColumnKind::semi_integer : ColumnKind::semi_continuous;
    }
    for (const Indicator& indicator : part_.indicators) {
      const int j = indicator.column;
      part_.kinds[j] = ColumnKind::integer;
      part_.column_lower[j] = std::max(part_.column_lower[j], 0.0);
      part_.column_upper[j] = std::min(part_.column_upper[j], 1.0);
    }
    by_rows_.rows = part_.columns();
    part_.matrix = transposed(by_rows_);
    return std::move(part_);
  }

 private:
  int column(int j) {
    if (column_of_[j] >= 0) return column_of_[j];
    part_.cost.push_back(0.0);
    part_.column_lower.push_back(-kInfinity);
    part_.column_upper.push_back(kInfinity);
    part_.kinds.push_back(ColumnKind::continuous);
    part_.partial_limit.push_back(0.0);
    return column_of_[j] = part_.columns() - 1;
  }

  int row(int i) {
    if (row_of_[i] >= 0) return row_of_[i];
    for (const auto [j, a] : slice(whole_.by_rows(), i)) push_entry(by_rows_, column(j), a);
    close_vector(by_rows_);
    if (const Indicator* on = whole_.indicator(i)) {
      part_.indicators.push_back({part_.rows(), column(on->column), on->active_value});
    }
    part_.row_lower.push_back(-kInfinity);
    part_.row_upper.push_back(kInfinity);
    return row_of_[i] = part_.rows() - 1;
  }

  int add_set(OrderedSet set) {
    for (int& j : set.columns) j = column(j);
    part_.sets.push_back(std::move(set));
    return size_of(part_.sets) - 1;
  }

  const Conditions& whole_;
  const Model& source_;
  std::vector<int> row_of_;
  std::vector<int> column_of_;
  std::vector<int> semi_columns_;
  SparseMatrix by_rows_;
  Model part_;
};

}  // namespace

void validate_members(const Model& model, const IisResult& found) {
  validate(model);
  for (int k = 0; k < size_of(found.sets); ++k) {
    for (const Condition member : found.sets[k].members) {
      const bool is_set = member.kind == Kind::ordered_set;
      const int count = is_side(member) ? model.rows() : (is_set ? size_of(model.sets) : model.columns());
      if (member.kind <= Kind::ordered_set && member.index >= 0 && member.index < count) continue;
      throw InputError(
          fmt::format("infeasible set {} has a member with index {}, which the model lacks", k, member.index));
    }
  }
}

Conditions::Conditions(const Model& model)
    : model_(model), by_rows_(transposed(model.matrix)), indicators_(model.rows()) {
  for (const Indicator& indicator : model.indicators) indicators_[indicator.row] = &indicator;
}

std::vector<Condition> Conditions::all() const {
  std::vector<Condition> found;
  const auto add_limits = [&](int count, Kind lower, Kind upper) {
    for (int index = 0; index < count; ++index) {
      for (const Condition condition : {Condition{lower, index}, Condition{upper, index}}) {
        if (as_bound(limit_of(model_, condition)) != no_limit(condition)) found.push_back(condition);
      }
    }
  };
  add_limits(model_.rows(), Kind::row_lower, Kind::row_upper);
  add_limits(model_.columns(), Kind::column_lower, Kind::column_upper);
  for (int j = 0; j < model_.columns(); ++j) {
    const ColumnKind kind = model_.kind(j);
    if (kind != ColumnKind::continuous && kind != ColumnKind::semi_continuous) found.push_back({Kind::integrality, j});
  }
  for (int k = 0; k < size_of(model_.sets); ++k) found.push_back({Kind::ordered_set, k});
  return found;
}

bool Conditions::is_linear(Condition condition) const {
  if (is_side(condition)) return indicators_[condition.index] == nullptr;
  if (!is_bound(condition)) return false;
  const double limit = limit_of(model_, condition);
  return !is_semi(model_.kind(condition.index)) || (is_lower(condition) ? limit <= 0.0 : limit >= 0.0);
}

Subsystem Conditions::subsystem(std::span<const Condition> conditions) const {
  SubsystemBuilder builder(*this);
  Subsystem part;
  part.conditions.reserve(conditions.size());
  for (const Condition condition : conditions) part.conditions.push_back(builder.impose(condition));
  part.model = std::move(builder).finish();
  return part;
}

}  // namespace farkas
