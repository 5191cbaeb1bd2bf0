// The C interface, in C99. `docs/c.md` is its manual.
//
//  - A function that returns `int` returns one of the codes below. After a failure the solver is as it was, and
//    `farkas_message` says why.
//  - Indices count from 0. A bound of magnitude 1e20 or more is infinite.
//  - `count` is the length of the arrays that follow it. Where they are filled, it must be exactly what there is.
//  - A null pointer is an error, except for an array of length 0 and where a function allows it.
//  - Text that a function returns belongs to the solver, and lasts until the next call that returns text.
//  - One thread at a time may use a solver. Separate solvers may be used in separate threads.
#pragma once

// NOLINTBEGIN(modernize-deprecated-headers,modernize-redundant-void-arg,modernize-use-using)
#include <stdint.h>

#include "farkas/export.h"

#ifdef __cplusplus
extern "C" {
#endif

/// Return codes.
enum {
  FARKAS_OK = 0,
  FARKAS_BAD_INPUT = 1,       ///< A number or a model that is refused.
  FARKAS_BAD_FILE = 2,        ///< A file could not be read or written.
  FARKAS_NO_MEMORY = 4,       ///< An allocation failed.
  FARKAS_BAD_USE = 8,         ///< The call is out of place, or asks for a result that is not there.
  FARKAS_PROGRAM_ERROR = 16,  ///< A fault in Farkas, or an exception from a callback.
  FARKAS_BAD_ARGUMENT = 32    ///< A null pointer, or a wrong index, count, constant, name or value of a control.
};

/// A model with its controls, callbacks, start and latest result.
typedef struct farkas_solver farkas_solver;

/// As "1.2.3".
FARKAS_API const char* farkas_version(void);
/// Makes a solver whose model is empty and minimised. On failure `*solver` is null.
FARKAS_API int farkas_create(farkas_solver** solver);
/// `solver` may be null.
FARKAS_API int farkas_destroy(farkas_solver* solver);
/// Why the latest call that failed did so; empty if none has. Never null, and lasts until the next failure.
FARKAS_API const char* farkas_message(const farkas_solver* solver);

// ---- Building and changing the model

enum { FARKAS_MINIMIZE = 1, FARKAS_MAXIMIZE = -1 };

/// Kinds of columns.
enum {
  FARKAS_CONTINUOUS = 0,
  FARKAS_INTEGER = 1,
  FARKAS_SEMI_CONTINUOUS = 2,  ///< Zero, or between its bounds.
  FARKAS_SEMI_INTEGER = 3,     ///< Zero, or an integer between its bounds.
  FARKAS_PARTIAL_INTEGER = 4   ///< An integer below its limit, continuous from there on.
};

// Each adds at the end. `name` may be null.
FARKAS_API int farkas_add_column(farkas_solver* solver, double cost, double lower, double upper, int count,
                                 const int* rows, const double* values, const char* name);
FARKAS_API int farkas_add_row(farkas_solver* solver, double lower, double upper, int count, const int* columns,
                              const double* values, const char* name);
/// In the order of their weights, at most `type` (1 or 2) members may be nonzero, and they must be neighbours.
FARKAS_API int farkas_add_set(farkas_solver* solver, int type, int count, const int* columns, const double* weights,
                              const char* name);

// What is left keeps its order and is numbered from 0 again. The indicator of a row cannot be deleted as a column.
FARKAS_API int farkas_delete_columns(farkas_solver* solver, int count, const int* columns);
FARKAS_API int farkas_delete_rows(farkas_solver* solver, int count, const int* rows);
FARKAS_API int farkas_delete_sets(farkas_solver* solver, int count, const int* sets);

FARKAS_API int farkas_set_column_bounds(farkas_solver* solver, int column, double lower, double upper);
FARKAS_API int farkas_set_row_bounds(farkas_solver* solver, int row, double lower, double upper);
FARKAS_API int farkas_set_cost(farkas_solver* solver, int column, double cost);
/// Zero removes the entry.
FARKAS_API int farkas_set_coefficient(farkas_solver* solver, int row, int column, double value);
/// `limit` is read for `FARKAS_PARTIAL_INTEGER` only.
FARKAS_API int farkas_set_kind(farkas_solver* solver, int column, int kind, double limit);
/// A lower value is branched on earlier. A column has 0 until it is given another.
FARKAS_API int farkas_set_priority(farkas_solver* solver, int column, double priority);
FARKAS_API int farkas_set_sense(farkas_solver* solver, int sense);
FARKAS_API int farkas_set_offset(farkas_solver* solver, double offset);
/// Replaces `F` in the objective's term `x'Fx / 2` by these entries, of both triangles.
FARKAS_API int farkas_set_hessian(farkas_solver* solver, int count, const int* rows, const int* columns,
                                  const double* values);
/// Makes `row` hold only while the binary `column` equals `active_value`, which is 0 or 1.
FARKAS_API int farkas_set_indicator(farkas_solver* solver, int row, int column, int active_value);
/// Makes `row` hold always.
FARKAS_API int farkas_delete_indicator(farkas_solver* solver, int row);

// ---- Files

/// Flags of `farkas_write_model`, to be added together. Without any, it writes an MPS file that reads back exactly.
enum {
  FARKAS_WRITE_LP = 1,
  FARKAS_WRITE_ROUNDED = 2,  ///< To 12 digits.
  FARKAS_WRITE_ONE_ENTRY_PER_LINE = 4,
  FARKAS_WRITE_SCALED = 8,
  FARKAS_WRITE_SCRAMBLED_NAMES = 16
};

/// Replaces the model by that of an MPS or LP file, and forgets the start and all results.
FARKAS_API int farkas_read_model(farkas_solver* solver, const char* path);
FARKAS_API int farkas_write_model(farkas_solver* solver, const char* path, int flags);

// ---- Controls and attributes, by the names of `docs/controls.md` and `docs/attributes.md`
//
// The text functions also serve numeric ones. In a callback these refer to the running solve, and a control that is
// set there lasts to its end. Otherwise the attributes are those of the latest solve or analysis.

FARKAS_API int farkas_set_control(farkas_solver* solver, const char* name, double value);
FARKAS_API int farkas_set_control_text(farkas_solver* solver, const char* name, const char* value);
FARKAS_API int farkas_get_control(farkas_solver* solver, const char* name, double* value);
FARKAS_API int farkas_get_control_text(farkas_solver* solver, const char* name, const char** value);
FARKAS_API int farkas_get_attribute(farkas_solver* solver, const char* name, double* value);
FARKAS_API int farkas_get_attribute_text(farkas_solver* solver, const char* name, const char** value);

// ---- Solving

/// How a solve ended.
enum {
  FARKAS_OPTIMAL = 0,
  FARKAS_INFEASIBLE = 1,
  FARKAS_UNBOUNDED = 2,
  FARKAS_LIMIT = 3,        ///< A limit or a callback stopped it.
  FARKAS_INTERRUPTED = 4,  ///< The callback of `FARKAS_ON_POLL` stopped it.
  FARKAS_NUMERICAL = 5     ///< No answer passed the check.
};

/// Where a column, or a row's activity, stands in a basis.
enum { FARKAS_AT_LOWER = 0, FARKAS_BASIC = 1, FARKAS_AT_UPPER = 2, FARKAS_SUPERBASIC = 3 };

/// Goes on from the last basis of a continuous model, or the last solution of a discrete one. Returns `FARKAS_OK`
/// whatever `*status` is.
FARKAS_API int farkas_solve(farkas_solver* solver, int* status);
/// Replaces that solution. NaN marks a value to be completed. A count of 0 forgets it.
FARKAS_API int farkas_set_start(farkas_solver* solver, int count, const double* x);
/// Replaces that basis. Counts of 0 forget it.
FARKAS_API int farkas_set_basis(farkas_solver* solver, int column_count, const int* columns, int row_count,
                                const int* rows);

// ---- Reading the model and the result
//
// The result is that of the latest `farkas_solve`, `farkas_repair` or `farkas_find_ranges`. Changing the model does not
// change it, so it has the rows and columns of that time.

/// What `farkas_get_count` counts. The first five also have names.
enum {
  FARKAS_COLUMNS = 100,
  FARKAS_ROWS = 101,
  FARKAS_SETS = 102,
  FARKAS_CONTROLS = 103,
  FARKAS_ATTRIBUTES = 104,
  FARKAS_INDICATORS = 105,
  FARKAS_MATRIX_ENTRIES = 106,
  FARKAS_HESSIAN_ENTRIES = 107,
  FARKAS_POOL_SOLUTIONS = 108  ///< Of the result: at most KEEPMIPSOL.
};

/// What `farkas_get_value` gives.
enum {
  FARKAS_OFFSET = 200,     ///< Of the model. The others are of the result.
  FARKAS_OBJECTIVE = 201,  ///< The value of `FARKAS_X`, offset included.
  FARKAS_BOUND = 202,      ///< No feasible point is better.
  FARKAS_SECONDS = 203
};

/// What `farkas_get_vector` gives. Each has an entry for every column, unless it is marked as by rows.
enum {
  FARKAS_COSTS = 300,
  FARKAS_COLUMN_LOWER = 301,
  FARKAS_COLUMN_UPPER = 302,
  FARKAS_PRIORITIES = 303,
  FARKAS_ROW_LOWER = 304,  ///< By rows.
  FARKAS_ROW_UPPER = 305,  ///< By rows.

  FARKAS_X = 320,              ///< In a callback, the point in question.
  FARKAS_ACTIVITIES = 321,     ///< By rows: `Ax`.
  FARKAS_DUALS = 322,          ///< By rows: the change in the objective per unit of the active side.
  FARKAS_REDUCED_COSTS = 323,  ///< `c + Fx - A'y`.
  FARKAS_DUAL_RAY = 324,       ///< By rows: the proof that a continuous model is infeasible.
  FARKAS_PRIMAL_RAY = 325,     ///< The direction from `FARKAS_X` in which an unbounded model improves for ever.

  // After `farkas_find_ranges`: how far each cost, and each row's side, may move while the basis stays optimal.
  FARKAS_COST_RANGE_LOWER = 340,
  FARKAS_COST_RANGE_UPPER = 341,
  FARKAS_SIDE_RANGE_LOWER = 342,  ///< By rows.
  FARKAS_SIDE_RANGE_UPPER = 343   ///< By rows.
};

FARKAS_API int farkas_get_count(farkas_solver* solver, int what, int* count);
/// Empty for a column, row or set without a name.
FARKAS_API int farkas_get_name(farkas_solver* solver, int what, int index, const char** name);
FARKAS_API int farkas_get_value(farkas_solver* solver, int what, double* value);
FARKAS_API int farkas_get_vector(farkas_solver* solver, int what, int count, double* values);

FARKAS_API int farkas_get_sense(farkas_solver* solver, int* sense);
FARKAS_API int farkas_get_kind(farkas_solver* solver, int column, int* kind, double* limit);
// The entries come column by column.
FARKAS_API int farkas_get_matrix(farkas_solver* solver, int count, int* rows, int* columns, double* values);
FARKAS_API int farkas_get_hessian(farkas_solver* solver, int count, int* rows, int* columns, double* values);
FARKAS_API int farkas_get_set(farkas_solver* solver, int set, int* type, int* count);
FARKAS_API int farkas_get_set_members(farkas_solver* solver, int set, int count, int* columns, double* weights);
FARKAS_API int farkas_get_indicator(farkas_solver* solver, int indicator, int* row, int* column, int* active_value);

FARKAS_API int farkas_get_basis(farkas_solver* solver, int column_count, int* columns, int row_count, int* rows);
/// Solution 0 is the best.
FARKAS_API int farkas_get_pool_solution(farkas_solver* solver, int solution, double* objective, int count, double* x);

// ---- Callbacks
//
// They run on the thread that solves. They may read the model, but not change it, solve it, or set a callback.

enum { FARKAS_INFORMATION = 0, FARKAS_WARNING = 1, FARKAS_ERROR = 2 };

/// Takes one line of the log, of one of the three kinds above.
typedef void (*farkas_log_callback)(int kind, const char* line, void* data);
/// Returns 0 to go on, and anything else to end the solve.
typedef int (*farkas_callback)(farkas_solver* solver, void* data);

/// When a callback is called, and which calls only it may make.
enum {
  FARKAS_ON_POLL = 400,             ///< Often, in every phase. It sees no attributes or point, and sets no controls.
  FARKAS_ON_SIMPLEX_LOG = 401,      ///< Every LPLOG iterations of a continuous model.
  FARKAS_ON_BARRIER_LOG = 402,      ///< After each barrier iteration.
  FARKAS_ON_SEARCH_LOG = 403,       ///< As MIPLOG says.
  FARKAS_ON_SEARCH_STARTED = 404,   ///< Before the root.
  FARKAS_ON_SEARCH_ENDED = 405,     ///< After the last node.
  FARKAS_ON_SELECT_NODE = 406,      ///< `farkas_get_next_node`, `farkas_set_next_node`.
  FARKAS_ON_BEFORE_NODE = 407,      ///< `farkas_discard_node`.
  FARKAS_ON_NODE_SOLVED = 408,      ///< `farkas_discard_node`.
  FARKAS_ON_NODE_INFEASIBLE = 409,  ///< A node has no point.
  FARKAS_ON_NODE_CUT_OFF = 410,     ///< A node cannot beat the cutoff.
  FARKAS_ON_SOLUTION = 411,         ///< A better solution.
  FARKAS_ON_BRANCH = 412,           ///< `farkas_get_branch`, `farkas_set_branch`.
  FARKAS_ON_SEPARATE = 413,         ///< After each node's relaxation, and on every candidate: `farkas_add_lazy_row`.
  FARKAS_ON_SEPARATE_ROOT = 414     ///< Likewise, at the root only.
};

// A null callback removes the one that was set. `data` is handed to it, and may be null.
FARKAS_API int farkas_set_log_callback(farkas_solver* solver, farkas_log_callback callback, void* data);
FARKAS_API int farkas_set_callback(farkas_solver* solver, int event, farkas_callback callback, void* data);

/// The number of the open node that is to be solved next.
FARKAS_API int farkas_get_next_node(farkas_solver* solver, int64_t* node);
FARKAS_API int farkas_set_next_node(farkas_solver* solver, int64_t node);
/// Discards the node, with any solution at it.
FARKAS_API int farkas_discard_node(farkas_solver* solver);
/// The column or set to branch on, whether the upper child comes first, and how much worse that is expected to be.
FARKAS_API int farkas_get_branch(farkas_solver* solver, int* is_set, int* index, int* up_first, double* estimate);
/// A column or set that the node's relaxation does not violate is ignored.
FARKAS_API int farkas_set_branch(farkas_solver* solver, int is_set, int index, int up_first, double estimate);
/// Adds a row to the running search, not to the model. A candidate that breaks it is rejected. If the row is refused,
/// `farkas_solve` fails too.
FARKAS_API int farkas_add_lazy_row(farkas_solver* solver, double lower, double upper, int count, const int* columns,
                                   const double* values);

// ---- Infeasibility and sensitivity, as `docs/analysis.md` describes them

/// Kinds of members of an irreducible infeasible set.
enum {
  FARKAS_MEMBER_ROW_LOWER = 0,
  FARKAS_MEMBER_ROW_UPPER = 1,
  FARKAS_MEMBER_COLUMN_LOWER = 2,
  FARKAS_MEMBER_COLUMN_UPPER = 3,
  FARKAS_MEMBER_INTEGRALITY = 4,
  FARKAS_MEMBER_SET = 5
};

/// Finds at most MAXIIS sets. `*status` is `FARKAS_INFEASIBLE` if the search ran to its end, and `FARKAS_OPTIMAL` if
/// the model is feasible.
FARKAS_API int farkas_find_iis(farkas_solver* solver, int* status, int* sets);
FARKAS_API int farkas_get_iis(farkas_solver* solver, int set, int* is_irreducible, int* count);
FARKAS_API int farkas_get_iis_members(farkas_solver* solver, int set, int count, int* kinds, int* indices);
/// All the sets, as lines in the model's names.
FARKAS_API int farkas_describe_iis(farkas_solver* solver, const char** text);

/// Solves the model with its sides and bounds moved by the least total that makes it feasible. The model stays as it
/// is. Gives the number and the sum of the violations of `FARKAS_X`.
FARKAS_API int farkas_repair(farkas_solver* solver, int* status, int* violations, double* total_violation);
/// Solves an LP from the last basis, and ranges its optimum.
FARKAS_API int farkas_find_ranges(farkas_solver* solver, int* status);

#ifdef __cplusplus
}
#endif
// NOLINTEND(modernize-deprecated-headers,modernize-redundant-void-arg,modernize-use-using)
