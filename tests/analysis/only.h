// What a list of conditions means, written apart from the engine's own subsystems.
#pragma once

#include <algorithm>
#include <vector>

#include "farkas/analysis.h"

namespace farkas::testing {

/// `model` with all its rows and columns, no objective, and no condition but `members`.
inline Model only(const Model& model, const std::vector<Condition>& members) {
  using Kind = Condition::Kind;
  const auto has = [&](Kind kind, int index) { return std::ranges::count(members, Condition{kind, index}) > 0; };
  Model part = model;
  part.hessian = {};
  part.kinds.resize(model.columns(), ColumnKind::continuous);
  for (int i = 0; i < model.rows(); ++i) {
    if (!has(Kind::row_lower, i)) part.row_lower[i] = -kInfinity;
    if (!has(Kind::row_upper, i)) part.row_upper[i] = kInfinity;
  }
  for (int j = 0; j < model.columns(); ++j) {
    part.cost[j] = 0.0;
    if (!has(Kind::column_lower, j)) part.column_lower[j] = -kInfinity;
    if (!has(Kind::column_upper, j)) part.column_upper[j] = kInfinity;
    const bool is_semi = model.kind(j) == ColumnKind::semi_continuous || model.kind(j) == ColumnKind::semi_integer;
    if (!has(Kind::integrality, j)) part.kinds[j] = is_semi ? ColumnKind::semi_continuous : ColumnKind::continuous;
  }
  part.sets.clear();
  for (const Condition member : members) {
    if (member.kind == Kind::ordered_set) part.sets.push_back(model.sets[member.index]);
  }
  std::erase_if(part.indicators,
                [&](const Indicator& on) { return !has(Kind::row_lower, on.row) && !has(Kind::row_upper, on.row); });
  for (const Indicator& on : part.indicators) {
    part.kinds[on.column] = ColumnKind::integer;
    part.column_lower[on.column] = std::max(part.column_lower[on.column], 0.0);
    part.column_upper[on.column] = std::min(part.column_upper[on.column], 1.0);
  }
  return part;
}

}  // namespace farkas::testing
