#pragma once

#include <utility>
#include <vector>

#include "farkas/callbacks.h"
#include "mip/fixed_problem.h"
#include "mip/quadratic/added_columns.h"
#include "mip/quadratic/blocks.h"

namespace farkas {

/// A normalised model whose Hessian is being replaced, in part or in whole, by new continuous columns and rows. Its own
/// columns and rows keep their indices.
struct Reformulation {
  Model model;
  AddedColumns added = {};
  std::vector<LinearRow> rows = {};       ///< The new ones, until `finish`.
  std::vector<HessianBlock> blocks = {};  ///< What is to remain of the Hessian, until `finish`.

  /// The caller defines its value in `added`.
  int add_column(double cost, double lower, double upper) {
    model.cost.push_back(cost);
    model.column_lower.push_back(lower);
    model.column_upper.push_back(upper);
    model.kinds.push_back(ColumnKind::continuous);
    if (!model.partial_limit.empty()) model.partial_limit.push_back(0.0);
    if (!model.priorities.empty()) model.priorities.push_back(0.0);
    close_vector(model.matrix);
    return model.columns() - 1;
  }

  int add_row(LinearRow row) {
    rows.push_back(std::move(row));
    return model.rows() + size_of(rows) - 1;
  }

  void finish() {
    model.hessian = join_blocks(std::exchange(blocks, {}), model.columns());
    model = with_rows(std::move(model), std::exchange(rows, {}));
  }
};

}  // namespace farkas
