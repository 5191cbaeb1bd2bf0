// Building and changing the model, and its files.
#include <numeric>

#include "base/sparse.h"
#include "c/arguments.h"
#include "farkas/io.h"

using namespace farkas;
using namespace farkas::c;

static_assert(FARKAS_CONTINUOUS == static_cast<int>(ColumnKind::continuous) &&
              FARKAS_INTEGER == static_cast<int>(ColumnKind::integer) &&
              FARKAS_SEMI_CONTINUOUS == static_cast<int>(ColumnKind::semi_continuous) &&
              FARKAS_SEMI_INTEGER == static_cast<int>(ColumnKind::semi_integer) &&
              FARKAS_PARTIAL_INTEGER == static_cast<int>(ColumnKind::partial_integer));

namespace {

std::string name_or_none(const char* name) { return name == nullptr ? "" : name; }

SparseMatrix square_matrix(int size, std::span<const int> rows, std::span<const int> columns,
                           std::span<const double> values) {
  SparseMatrix matrix{size, std::vector<int>(size + 1), std::vector<int>(rows.size()),
                      std::vector<double>(rows.size())};
  for (const int j : columns) ++matrix.start[j + 1];
  std::partial_sum(matrix.start.begin(), matrix.start.end(), matrix.start.begin());
  std::vector<int> next = matrix.start;
  for (int k = 0; k < size_of(rows); ++k) {
    const int at = next[columns[k]]++;
    matrix.index[at] = rows[k];
    matrix.value[at] = values[k];
  }
  return matrix;
}

}  // namespace

int farkas_add_column(farkas_solver* solver, double cost, double lower, double upper, int count, const int* rows,
                      const double* values, const char* name) {
  return exclusive(solver, __func__, [&] {
    Column column{.cost = cost, .lower = lower, .upper = upper};
    column.rows = rows_of(solver, rows, count);
    column.values = copy_of(values, count, "values");
    column.name = name_or_none(name);
    solver->solver.add_column(column);
  });
}

int farkas_add_row(farkas_solver* solver, double lower, double upper, int count, const int* columns,
                   const double* values, const char* name) {
  return exclusive(solver, __func__, [&] {
    solver->solver.add_row({columns_of(solver, columns, count), copy_of(values, count, "values"), lower, upper},
                           name_or_none(name));
  });
}

int farkas_add_set(farkas_solver* solver, int type, int count, const int* columns, const double* weights,
                   const char* name) {
  return exclusive(solver, __func__, [&] {
    if (type != 1 && type != 2) fail(FARKAS_BAD_ARGUMENT, "type is {}, not 1 or 2", type);
    solver->solver.add_set(
        {type, columns_of(solver, columns, count), copy_of(weights, count, "weights"), name_or_none(name)});
  });
}

int farkas_delete_columns(farkas_solver* solver, int count, const int* columns) {
  return exclusive(solver, __func__, [&] { solver->solver.delete_columns(columns_of(solver, columns, count)); });
}

int farkas_delete_rows(farkas_solver* solver, int count, const int* rows) {
  return exclusive(solver, __func__, [&] { solver->solver.delete_rows(rows_of(solver, rows, count)); });
}

int farkas_delete_sets(farkas_solver* solver, int count, const int* sets) {
  return exclusive(
      solver, __func__, [&] { solver->solver.delete_sets(array(sets, count, "sets")); }, FARKAS_BAD_ARGUMENT);
}

int farkas_set_column_bounds(farkas_solver* solver, int column, double lower, double upper) {
  return exclusive(solver, __func__,
                   [&] { solver->solver.set_column_bounds(column_of(solver, column), lower, upper); });
}

int farkas_set_row_bounds(farkas_solver* solver, int row, double lower, double upper) {
  return exclusive(solver, __func__, [&] { solver->solver.set_row_bounds(row_of(solver, row), lower, upper); });
}

int farkas_set_cost(farkas_solver* solver, int column, double cost) {
  return exclusive(solver, __func__, [&] { solver->solver.set_cost(column_of(solver, column), cost); });
}

int farkas_set_coefficient(farkas_solver* solver, int row, int column, double value) {
  return exclusive(solver, __func__,
                   [&] { solver->solver.set_coefficient(row_of(solver, row), column_of(solver, column), value); });
}

int farkas_set_kind(farkas_solver* solver, int column, int kind, double limit) {
  return exclusive(solver, __func__, [&] {
    solver->solver.set_kind(column_of(solver, column), enumerator(kind, ColumnKind::partial_integer, "kind of column"),
                            limit);
  });
}

int farkas_set_priority(farkas_solver* solver, int column, double priority) {
  return exclusive(solver, __func__, [&] { solver->solver.set_priority(column_of(solver, column), priority); });
}

int farkas_set_sense(farkas_solver* solver, int sense) {
  return exclusive(solver, __func__, [&] {
    if (sense != FARKAS_MINIMIZE && sense != FARKAS_MAXIMIZE) fail(FARKAS_BAD_ARGUMENT, "{} is not a sense", sense);
    solver->solver.set_sense(sense == FARKAS_MINIMIZE ? Sense::minimize : Sense::maximize);
  });
}

int farkas_set_offset(farkas_solver* solver, double offset) {
  return exclusive(solver, __func__, [&] { solver->solver.set_offset(offset); });
}

int farkas_set_hessian(farkas_solver* solver, int count, const int* rows, const int* columns, const double* values) {
  return exclusive(solver, __func__, [&] {
    solver->solver.set_hessian(square_matrix(solver->solver.columns(), columns_of(solver, rows, count, "rows"),
                                             columns_of(solver, columns, count), array(values, count, "values")));
  });
}

int farkas_set_indicator(farkas_solver* solver, int row, int column, int active_value) {
  return exclusive(solver, __func__, [&] {
    if (active_value != 0 && active_value != 1)
      fail(FARKAS_BAD_ARGUMENT, "active_value is {}, not 0 or 1", active_value);
    solver->solver.set_indicator({row_of(solver, row), column_of(solver, column), active_value == 1});
  });
}

int farkas_delete_indicator(farkas_solver* solver, int row) {
  return exclusive(solver, __func__, [&] { solver->solver.delete_indicator(row_of(solver, row)); });
}

int farkas_read_model(farkas_solver* solver, const char* path) {
  const auto read = [&] {
    Solver& owner = solver->solver;
    const Attributes none;
    owner.set_model(read_model(required(path, "path"), owner.controls(), owner.callbacks()));
    solver->outcome.reset();
    solver->iis.reset();
    solver->attributes = none;
  };
  return exclusive(solver, __func__, read, FARKAS_BAD_FILE);
}

int farkas_write_model(farkas_solver* solver, const char* path, int flags) {
  const auto write = [&] {
    if (flags < 0 || flags >= 2 * FARKAS_WRITE_SCRAMBLED_NAMES)
      fail(FARKAS_BAD_ARGUMENT, "{} is not a sum of flags", flags);
    const auto has = [&](int flag) { return (flags & flag) != 0; };
    const WriteOptions options{.format = has(FARKAS_WRITE_LP) ? ModelFormat::lp : ModelFormat::mps,
                               .full_precision = !has(FARKAS_WRITE_ROUNDED),
                               .one_entry_per_line = has(FARKAS_WRITE_ONE_ENTRY_PER_LINE),
                               .scaled = has(FARKAS_WRITE_SCALED),
                               .scrambled_names = has(FARKAS_WRITE_SCRAMBLED_NAMES)};
    write_model(required(path, "path"), solver->solver.model(), options, solver->solver.callbacks());
  };
  return exclusive(solver, __func__, write, FARKAS_BAD_FILE);
}
