// A model's data as plain text, so that two models compare in one line and a difference can be read.
#pragma once

#include <fmt/core.h>

#include <map>
#include <string>
#include <utility>

#include "base/sparse.h"
#include "farkas/model.h"

namespace farkas {

/// Without names, and the same however the entries of a column are ordered.
inline std::string data_of(const Model& model) {
  std::string text = fmt::format("{} {}\n", model.sense == Sense::maximize ? "max" : "min", model.offset + 0.0);
  for (int j = 0; j < model.columns(); ++j) {
    const bool is_partial = model.kind(j) == ColumnKind::partial_integer;
    text += fmt::format("column {}: cost {} from {} to {} kind {} limit {}\n", j, model.cost[j] + 0.0,
                        model.column_lower[j] + 0.0, model.column_upper[j] + 0.0, static_cast<int>(model.kind(j)),
                        is_partial ? model.partial_limit[j] + 0.0 : 0.0);
  }
  for (int i = 0; i < model.rows(); ++i) {
    text += fmt::format("row {}: from {} to {}\n", i, model.row_lower[i] + 0.0, model.row_upper[i] + 0.0);
  }
  for (const auto& [letter, matrix] : {std::pair('A', &model.matrix), std::pair('F', &model.hessian)}) {
    for (int j = 0; j < matrix->columns(); ++j) {
      std::map<int, double> entries;
      for (const auto [i, a] : slice(*matrix, j)) entries[i] += a;
      for (const auto& [i, a] : entries) text += fmt::format("{}({}, {}) = {}\n", letter, i, j, a);
    }
  }
  for (const OrderedSet& set : model.sets) {
    text += fmt::format("S{}", set.type);
    for (int k = 0; k < size_of(set.columns); ++k) text += fmt::format(" {}:{}", set.columns[k], set.weights[k] + 0.0);
    text += '\n';
  }
  for (const auto [row, column, value] : model.indicators) {
    text += fmt::format("row {} if column {} is {}\n", row, column, value);
  }
  return text;
}

}  // namespace farkas
