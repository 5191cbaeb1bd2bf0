// Reading the model and the result.
#include <algorithm>

#include "base/sparse.h"
#include "c/arguments.h"

using namespace farkas;
using namespace farkas::c;

namespace {

const Outcome& latest(const farkas_solver* handle) {
  if (!handle->outcome) fail(FARKAS_BAD_USE, "the model has not been solved");
  return *handle->outcome;
}

[[noreturn]] void fail_for_lack_of(const char* what) { fail(FARKAS_BAD_USE, "the result has no {}", what); }

int count_of(const farkas_solver* handle, int what) {
  const Solver& solver = handle->solver;
  switch (what) {
    case FARKAS_COLUMNS:
      return solver.columns();
    case FARKAS_ROWS:
      return solver.rows();
    case FARKAS_SETS:
      return size_of(solver.model().sets);
    case FARKAS_CONTROLS:
      return size_of(Controls::names());
    case FARKAS_ATTRIBUTES:
      return size_of(Attributes::names());
    case FARKAS_INDICATORS:
      return size_of(solver.model().indicators);
    case FARKAS_MATRIX_ENTRIES:
      return solver.model().matrix.nonzeros();
    case FARKAS_HESSIAN_ENTRIES:
      return solver.model().hessian.nonzeros();
    case FARKAS_POOL_SOLUTIONS:
      return size_of(latest(handle).result.pool);
    default:
      fail(FARKAS_BAD_ARGUMENT, "{} is nothing that can be counted", what);
  }
}

const OrderedSet& set_of(const farkas_solver* handle, int set) {
  const std::vector<OrderedSet>& sets = handle->solver.model().sets;
  return sets[index_below(size_of(sets), set, "set")];
}

std::string name_of(const farkas_solver* handle, int what, int index) {
  const Model& model = handle->solver.model();
  const auto among = [](const std::vector<std::string>& names, int k) { return names.empty() ? "" : names[k]; };
  switch (what) {
    case FARKAS_COLUMNS:
      return among(model.column_names, column_of(handle, index));
    case FARKAS_ROWS:
      return among(model.row_names, row_of(handle, index));
    case FARKAS_SETS:
      return set_of(handle, index).name;
    case FARKAS_CONTROLS:
      return among(Controls::names(), index_below(count_of(handle, what), index, "control"));
    case FARKAS_ATTRIBUTES:
      return among(Attributes::names(), index_below(count_of(handle, what), index, "attribute"));
    default:
      fail(FARKAS_BAD_ARGUMENT, "{} is nothing that has names", what);
  }
}

double value_of(const farkas_solver* handle, int what) {
  const auto given = [](std::optional<double> value, const char* name) {
    if (!value) fail_for_lack_of(name);
    return *value;
  };
  switch (what) {
    case FARKAS_OFFSET:
      return handle->solver.model().offset;
    case FARKAS_OBJECTIVE:
      return given(latest(handle).result.objective, "objective");
    case FARKAS_BOUND:
      return given(latest(handle).result.bound, "bound");
    case FARKAS_SECONDS:
      return latest(handle).result.seconds;
    default:
      fail(FARKAS_BAD_ARGUMENT, "{} is not a value", what);
  }
}

std::vector<double> ends_of(const std::vector<Range>& ranges, double Range::*end) {
  std::vector<double> ends(ranges.size());
  std::ranges::transform(ranges, ends.begin(), end);
  return ends;
}

/// With no rows or no columns to fill, a vector that is missing cannot be told from one that is there.
std::vector<double> vector_of(const farkas_solver* handle, int what, int count) {
  const Model& model = handle->solver.model();
  const auto given = [&](std::vector<double> values, const char* name) {
    if (values.empty() && count != 0) fail_for_lack_of(name);
    return values;
  };
  switch (what) {
    case FARKAS_COSTS:
      return model.cost;
    case FARKAS_COLUMN_LOWER:
      return model.column_lower;
    case FARKAS_COLUMN_UPPER:
      return model.column_upper;
    case FARKAS_PRIORITIES:
      return model.priorities.empty() ? std::vector<double>(model.columns()) : model.priorities;
    case FARKAS_ROW_LOWER:
      return model.row_lower;
    case FARKAS_ROW_UPPER:
      return model.row_upper;
    case FARKAS_X: {
      if (!handle->is_busy) return given(latest(handle).result.x, "solution");
      std::vector<double> x = handle->visit != nullptr ? handle->visit->progress.x() : std::vector<double>();
      if (x.empty() && count != 0) fail(FARKAS_BAD_USE, "this callback has no point");
      return x;
    }
    case FARKAS_ACTIVITIES:
      return given(latest(handle).activities, "solution");
    case FARKAS_DUALS:
      return given(latest(handle).result.duals, "duals");
    case FARKAS_REDUCED_COSTS:
      return given(latest(handle).result.reduced_costs, "reduced costs");
    case FARKAS_DUAL_RAY:
      return given(latest(handle).result.dual_ray, "dual ray");
    case FARKAS_PRIMAL_RAY:
      return given(latest(handle).result.primal_ray, "primal ray");
    case FARKAS_COST_RANGE_LOWER:
      return given(ends_of(latest(handle).cost_ranges, &Range::lower), "ranges");
    case FARKAS_COST_RANGE_UPPER:
      return given(ends_of(latest(handle).cost_ranges, &Range::upper), "ranges");
    case FARKAS_SIDE_RANGE_LOWER:
      return given(ends_of(latest(handle).side_ranges, &Range::lower), "ranges");
    case FARKAS_SIDE_RANGE_UPPER:
      return given(ends_of(latest(handle).side_ranges, &Range::upper), "ranges");
    default:
      fail(FARKAS_BAD_ARGUMENT, "{} is not a vector", what);
  }
}

template <typename T>
void give(const std::vector<T>& values, T* place, int count, const char* name) {
  std::ranges::copy(values, array_of(size_of(values), place, count, name).begin());
}

void give_entries(const SparseMatrix& matrix, int count, int* rows, int* columns, double* values) {
  give(matrix.index, rows, count, "rows");
  give(matrix.value, values, count, "values");
  const std::span<int> place = array(columns, count, "columns");
  for (int j = 0; j < matrix.columns(); ++j) std::fill_n(place.begin() + matrix.start[j], slice(matrix, j).size(), j);
}

void give_statuses(const std::vector<BasisStatus>& statuses, int* place, int count, const char* name) {
  std::ranges::transform(statuses, array_of(size_of(statuses), place, count, name).begin(),
                         [](BasisStatus status) { return static_cast<int>(status); });
}

}  // namespace

int farkas_get_count(farkas_solver* solver, int what, int* count) {
  return guarded(solver, __func__, [&] { *required(count, "count") = count_of(solver, what); });
}

int farkas_get_name(farkas_solver* solver, int what, int index, const char** name) {
  return guarded(solver, __func__, [&] { give_text(solver, name_of(solver, what, index), name, "name"); });
}

int farkas_get_value(farkas_solver* solver, int what, double* value) {
  return guarded(solver, __func__, [&] { *required(value, "value") = value_of(solver, what); });
}

int farkas_get_vector(farkas_solver* solver, int what, int count, double* values) {
  return guarded(solver, __func__, [&] { give(vector_of(solver, what, count), values, count, "values"); });
}

int farkas_get_sense(farkas_solver* solver, int* sense) {
  return guarded(solver, __func__, [&] {
    *required(sense, "sense") = solver->solver.model().sense == Sense::minimize ? FARKAS_MINIMIZE : FARKAS_MAXIMIZE;
  });
}

int farkas_get_kind(farkas_solver* solver, int column, int* kind, double* limit) {
  return guarded(solver, __func__, [&] {
    const Model& model = solver->solver.model();
    *required(kind, "kind") = static_cast<int>(model.kind(column_of(solver, column)));
    *required(limit, "limit") = *kind == FARKAS_PARTIAL_INTEGER ? model.partial_limit[column] : 0.0;
  });
}

int farkas_get_matrix(farkas_solver* solver, int count, int* rows, int* columns, double* values) {
  return guarded(solver, __func__, [&] { give_entries(solver->solver.model().matrix, count, rows, columns, values); });
}

int farkas_get_hessian(farkas_solver* solver, int count, int* rows, int* columns, double* values) {
  return guarded(solver, __func__, [&] { give_entries(solver->solver.model().hessian, count, rows, columns, values); });
}

int farkas_get_set(farkas_solver* solver, int set, int* type, int* count) {
  return guarded(solver, __func__, [&] {
    *required(type, "type") = set_of(solver, set).type;
    *required(count, "count") = size_of(set_of(solver, set).columns);
  });
}

int farkas_get_set_members(farkas_solver* solver, int set, int count, int* columns, double* weights) {
  return guarded(solver, __func__, [&] {
    give(set_of(solver, set).columns, columns, count, "columns");
    give(set_of(solver, set).weights, weights, count, "weights");
  });
}

int farkas_get_indicator(farkas_solver* solver, int indicator, int* row, int* column, int* active_value) {
  return guarded(solver, __func__, [&] {
    const std::vector<Indicator>& all = solver->solver.model().indicators;
    const Indicator& one = all[index_below(size_of(all), indicator, "indicator")];
    *required(row, "row") = one.row;
    *required(column, "column") = one.column;
    *required(active_value, "active_value") = static_cast<int>(one.active_value);
  });
}

int farkas_get_basis(farkas_solver* solver, int column_count, int* columns, int row_count, int* rows) {
  return guarded(solver, __func__, [&] {
    const Basis& basis = latest(solver).result.basis;
    if (basis.columns.empty() && basis.rows.empty() && (column_count != 0 || row_count != 0)) fail_for_lack_of("basis");
    give_statuses(basis.columns, columns, column_count, "columns");
    give_statuses(basis.rows, rows, row_count, "rows");
  });
}

int farkas_get_pool_solution(farkas_solver* solver, int solution, double* objective, int count, double* x) {
  return guarded(solver, __func__, [&] {
    const std::vector<Solution>& pool = latest(solver).result.pool;
    const Solution& one = pool[index_below(size_of(pool), solution, "solution")];
    *required(objective, "objective") = one.objective;
    give(one.x, x, count, "x");
  });
}
