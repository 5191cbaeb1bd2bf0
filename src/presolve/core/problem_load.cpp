// Builds the working problem from a model.
#include "base/huge_pages.h"
#include "presolve/core/problem.h"

namespace farkas::presolving {
namespace {

// All of presolve may spend this much. The limit only guards against quadratic behaviour: it is rarely reached.
constexpr Work kBaseWork = 400'000'000;
constexpr Work kWorkPerEntry = 300;

}  // namespace

Problem::Problem(const Model& model, const Policy& policy, Deadline& deadline)
    : original_(model),
      policy_(policy),
      deadline_(deadline),
      offset_(model.offset),
      quadratic_(model.hessian),
      live_rows_(model.rows()),
      live_columns_(model.columns()),
      work_limit_(kBaseWork + kWorkPerEntry * model.matrix.nonzeros()) {
  assign_in_huge_pages(rows_, model.rows(), RowState());
  assign_in_huge_pages(columns_, model.columns(), ColumnState());
  history_.steps.reserve(rows_.size() + columns_.size());
  history_.entries.reserve(model.matrix.nonzeros());
  changed_rows_.reserve(rows_.size());
  changed_columns_.reserve(columns_.size());
  for (Row row{0}; row < rows(); ++row) {
    rows_[row].sides = {model.row_lower[row], model.row_upper[row]};
    touch(row);
  }
  load_columns();
  if (policy_.discrete) {
    load_entities();
    load_indicators();
  }
  check_loaded_bounds();
  if (!has_verdict()) load_matrix();
}

void Problem::load_columns() {
  for (Col column{0}; column < columns(); ++column) {
    ColumnState& state = columns_[column];
    state.bounds = {original_.column_lower[column], original_.column_upper[column]};
    state.cost = original_.cost[column];
    touch(column);
  }
}

void Problem::load_entities() {
  for (Col column{0}; column < columns(); ++column) {
    const ColumnKind kind = original_.kind(column);
    ColumnState& state = columns_[column];
    state.integer = kind == ColumnKind::integer || kind == ColumnKind::semi_integer;
    if (state.integer)
      state.bounds = {std::ceil(state.bounds.lower - kEpsilon), std::floor(state.bounds.upper + kEpsilon)};
    if (kind == ColumnKind::partial_integer) {
      entities_.partial_integers.push_back({column, original_.partial_limit[column]});
      pin(column);
    } else if (kind == ColumnKind::semi_continuous || kind == ColumnKind::semi_integer) {
      const Interval range = state.bounds;
      if (range.lower > range.upper || range.lower == kInfinity || range.upper == -kInfinity) {
        state.bounds = {0.0, 0.0};
        continue;
      }
      entities_.semi_continuous.push_back({column, range});
      state.bounds = {std::min(range.lower, 0.0), std::max(range.upper, 0.0)};
      pin(column);
    }
  }
  for (int origin = 0; origin < size_of(original_.sets); ++origin) {
    const OrderedSet& given = original_.sets[origin];
    Set& set = entities_.sets.emplace_back(Set{origin, given.type, false, {}});
    for (int k = 0; k < size_of(given.columns); ++k) {
      set.members.push_back({given.columns[k], given.weights[k]});
      pin(Col{given.columns[k]});
    }
  }
}

void Problem::load_indicators() {
  if (original_.indicators.empty()) return;
  const SparseMatrix by_row = transposed(original_.matrix);
  for (const Indicator& indicator : original_.indicators) {
    rows_[indicator.row].live = false;
    --live_rows_;
    ConditionalRow& row = entities_.conditional_rows.emplace_back(
        ConditionalRow{indicator.row, Col{indicator.column}, indicator.active_value, rows_[indicator.row].sides, {}});
    pin(row.binary);
    for (const Entry entry : slice(by_row, indicator.row)) {
      row.entries.push_back(entry);
      pin(Col{entry.index});
    }
  }
}

void Problem::check_loaded_bounds() {
  // Ends that cross within the tolerance meet in the middle.
  const auto mend = [&](Interval& range) {
    if (range.lower == kInfinity || range.upper == -kInfinity) return false;
    if (range.lower - range.upper > policy_.feasibility) return false;
    if (range.lower > range.upper) range.lower = range.upper = (range.lower + range.upper) / 2.0;
    return true;
  };
  for (Col column{0}; column < columns(); ++column) {
    if (!mend(columns_[column].bounds)) declare_infeasible("its bounds cross", -1, column);
  }
  for (Row row{0}; row < rows(); ++row) {
    if (is_live(row) && !mend(rows_[row].sides)) declare_infeasible("its sides cross", row);
  }
}

void Problem::load_matrix() {
  // The sub-problems of a search have most columns fixed; those never enter the matrix.
  const auto is_skipped = [&](Col column) { return policy_.discrete && bounds(column).is_point(); };
  std::vector<int> row_sizes(rows(), 0);
  std::vector<int> column_sizes(columns(), 0);
  for (Col column{0}; column < columns(); ++column) {
    if (is_skipped(column)) continue;
    const SparseView entries = slice(original_.matrix, column);
    column_sizes[column] = entries.size();
    for (const int row : entries.indices()) ++row_sizes[row];
  }
  matrix_.lay_out(row_sizes, column_sizes);
  // The entries of a column go to rows anywhere in memory, so those of a little later are fetched meanwhile.
  // A row's place in the matrix has to arrive before its end can be asked for.
  constexpr int kLead = 16;
  int ahead = 2 * kLead;
  const auto prefetch_rows_at = [&](int position) {
    const Row later{original_.matrix.index[position]};
    const Row sooner{original_.matrix.index[position - kLead]};
    matrix_.prefetch_place(later);
    prefetch(&rows_[sooner].sides);
    prefetch(&rows_[sooner].live);
    prefetch(cells(sooner).data() + size(sooner));
  };
  for (Col column{0}; column < columns(); ++column) {
    const Interval range = bounds(column);
    const bool skipped = is_skipped(column);
    for (const Entry entry : slice(original_.matrix, column)) {
      if (ahead < original_.matrix.nonzeros()) prefetch_rows_at(ahead++);
      RowState& state = rows_[entry.index];
      if (!state.live || entry.value == 0.0) continue;
      if (skipped) {
        state.sides = state.sides.plus(-entry.value * range.lower);
      } else {
        matrix_.insert(Row{entry.index}, column, entry.value);
        state.add(range, entry.value);
      }
    }
    if (skipped) fix(column, range.lower);
  }
  charge(3 * Work{original_.matrix.nonzeros()});
}

}  // namespace farkas::presolving
