// Every reduction. Each has a file of its own, which gives its mathematics.
//
// Those that take a row or a column cost about its length, and run whenever it has changed; it is live. The others
// look at the whole problem. Each does nothing unless the problem's policy allows it.
//
// A primal reduction keeps every feasible point. A dual one keeps feasibility, boundedness and one optimum.
#pragma once

#include "presolve/core/problem.h"

namespace farkas::presolving {

// Primal, on one row.
void remove_redundant_row(Problem& problem, Row row);
void remove_singleton_row(Problem& problem, Row row);
void remove_forcing_row(Problem& problem, Row row);
void eliminate_doubleton_equation(Problem& problem, Row row);
void tighten_integer_bounds(Problem& problem, Row row);
void tighten_continuous_bounds(Problem& problem, Row row);
void tighten_coefficients(Problem& problem, Row row);

// Primal, on one column.
void remove_fixed_column(Problem& problem, Col column);
void shift_to_binary(Problem& problem, Col column);

// Dual, on one column.
void fix_unlocked_column(Problem& problem, Col column);
void fix_isolated_square(Problem& problem, Col column);
void remove_singleton_column(Problem& problem, Col column);
void strengthen_bound_dually(Problem& problem, Col column);
void substitute_dually(Problem& problem, Col column);

// Primal, on the whole problem.
void merge_parallel_rows(Problem& problem);
void remove_implied_rows(Problem& problem);
void remove_dependent_equations(Problem& problem);
void reduce_by_divisibility(Problem& problem);
void sparsify(Problem& problem);
void merge_cliques(Problem& problem);
void rewrite_entities(Problem& problem);
/// Runs to the end even when the problem must stop, since `extract` relies on it.
void simplify_entities(Problem& problem);

// Dual, on the whole problem.
void substitute_free_columns(Problem& problem);
void merge_parallel_columns(Problem& problem);
void reduce_by_dual_bounds(Problem& problem);
void fix_dominated_columns(Problem& problem);
void stuff_singleton_columns(Problem& problem);

}  // namespace farkas::presolving
