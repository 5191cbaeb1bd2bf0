#include "mip/fixed_problem.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/sparse.h"
#include "mip/quadratic/blocks.h"
#include "model/bounds.h"

namespace farkas {
namespace {

/// The first place of the window of neighbours that holds the most of `x`.
int chosen_window(const OrderedSet& set, std::span<const double> x) {
  int best = 0;
  double most = -1.0;
  for (int first = 0; first + set.type <= size_of(set.columns); ++first) {
    double held = 0.0;
    for (int k = 0; k < set.type; ++k) held += std::abs(x[set.columns[first + k]]);
    if (held > most) {
      most = held;
      best = first;
    }
  }
  return best;
}

template <typename Visit>
void for_each_unchosen_member(const Model& model, std::span<const double> x, Visit visit) {
  for (const OrderedSet& set : model.sets) {
    const int first = chosen_window(set, x);
    for (int place = 0; place < size_of(set.columns); ++place) {
      if (place < first || place >= first + set.type) visit(set.columns[place]);
    }
  }
}

double snapped(const Model& model, int j, double value) {
  const ColumnKind kind = model.kind(j);
  const double lower = model.column_lower[j];
  const double upper = model.column_upper[j];
  const double inside = std::max(lower, std::min(value, upper));
  if (is_semi(kind) && (lower > upper || std::abs(value) < std::abs(value - inside))) return 0.0;
  const double whole = std::round(inside) + 0.0;  // Adding zero turns -0 into 0.
  if (kind == ColumnKind::integer || kind == ColumnKind::semi_integer) return whole;
  if (kind != ColumnKind::partial_integer || inside >= model.partial_limit[j]) return inside;
  return model.partial_limit[j] - inside < std::abs(inside - whole) ? model.partial_limit[j] : whole;
}

bool is_substituted(const Model& model, int j) {
  return model.kind(j) == ColumnKind::integer || model.kind(j) == ColumnKind::semi_integer;
}

/// Leaves the Hessian to the columns that are not integers, in which it is convex. The integers keep their own costs.
void substitute_integers(const Model& model, std::span<const double> x, Model& fixed) {
  std::vector<std::uint8_t> is_fixed(model.columns());
  for (int j = 0; j < model.columns(); ++j) is_fixed[j] = is_substituted(model, j) ? 1 : 0;
  for (int j = 0; j < model.columns(); ++j) {
    if (is_fixed[j] == 0) continue;
    for (const auto [i, a] : slice(model.hessian, j)) {
      is_fixed[i] != 0 ? fixed.offset += 0.5 * a * x[i] * x[j] : fixed.cost[i] += a * x[j];
    }
  }
  fixed.hessian = without_columns(model.hessian, is_fixed);
  if (fixed.hessian.nonzeros() == 0) fixed.hessian = {};
}

}  // namespace

void snap_to_discrete(const Model& model, std::vector<double>& x) {
  for (int j = 0; j < model.columns(); ++j) x[j] = snapped(model, j, x[j]);
  for_each_unchosen_member(model, x, [&](int j) { x[j] = 0.0; });
}

Model fixed_problem(const Model& model, std::span<const double> x, std::span<const LinearRow> extra_rows) {
  Model lp;
  lp.offset = model.offset;
  lp.cost = model.cost;
  lp.column_lower = model.column_lower;
  lp.column_upper = model.column_upper;
  lp.row_lower = model.row_lower;
  lp.row_upper = model.row_upper;
  lp.matrix = model.matrix;
  lp.kinds.assign(model.columns(), ColumnKind::continuous);
  const auto restrict = [&](int j, double lower, double upper) {
    lp.column_lower[j] = std::max(lp.column_lower[j], lower);
    lp.column_upper[j] = std::min(lp.column_upper[j], upper);
  };
  for (int j = 0; j < model.columns(); ++j) {
    const ColumnKind kind = model.kind(j);
    if (is_semi(kind) && x[j] == 0.0) {
      lp.column_lower[j] = lp.column_upper[j] = 0.0;
    } else if (kind == ColumnKind::partial_integer && x[j] >= model.partial_limit[j]) {
      restrict(j, model.partial_limit[j], kInfinity);
    } else if (kind != ColumnKind::continuous && kind != ColumnKind::semi_continuous) {
      restrict(j, x[j], x[j]);
    }
  }
  for_each_unchosen_member(model, x, [&](int j) { restrict(j, 0.0, 0.0); });
  for (const Indicator& on : model.indicators) {
    if ((x[on.column] > 0.5) == on.active_value) continue;
    lp.row_lower[on.row] = -kInfinity;
    lp.row_upper[on.row] = kInfinity;
  }
  if (model.hessian.nonzeros() > 0) substitute_integers(model, x, lp);
  return with_rows(std::move(lp), extra_rows);
}

void complete_reduced_costs(const Model& model, std::span<const double> x, std::span<double> reduced_costs) {
  for (int j = 0; j < model.hessian.columns(); ++j) {
    if (is_substituted(model, j)) reduced_costs[j] += dot(slice(model.hessian, j), x);
  }
}

Model without_objective(Model model) {
  std::ranges::fill(model.cost, 0.0);
  model.hessian = {};
  return model;
}

Model with_rows(Model model, std::span<const LinearRow> rows) {
  if (rows.empty()) return model;
  SparseMatrix by_rows = transposed(model.matrix);
  for (const LinearRow& row : rows) {
    append(by_rows, {row.columns.data(), row.values.data(), size_of(row.columns)});
    model.row_lower.push_back(row.lower);
    model.row_upper.push_back(row.upper);
  }
  model.matrix = transposed(by_rows);
  return model;
}

}  // namespace farkas
