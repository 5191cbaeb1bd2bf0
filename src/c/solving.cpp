// Starts, the solve, and the analyses.
#include "c/arguments.h"

using namespace farkas;
using namespace farkas::c;

static_assert(FARKAS_OPTIMAL == static_cast<int>(Status::optimal) &&
              FARKAS_INFEASIBLE == static_cast<int>(Status::infeasible) &&
              FARKAS_UNBOUNDED == static_cast<int>(Status::unbounded) &&
              FARKAS_LIMIT == static_cast<int>(Status::limit) &&
              FARKAS_INTERRUPTED == static_cast<int>(Status::interrupted) &&
              FARKAS_NUMERICAL == static_cast<int>(Status::numerical));
static_assert(FARKAS_AT_LOWER == static_cast<int>(BasisStatus::at_lower) &&
              FARKAS_BASIC == static_cast<int>(BasisStatus::basic) &&
              FARKAS_AT_UPPER == static_cast<int>(BasisStatus::at_upper) &&
              FARKAS_SUPERBASIC == static_cast<int>(BasisStatus::superbasic));
static_assert(FARKAS_MEMBER_ROW_LOWER == static_cast<int>(Condition::Kind::row_lower) &&
              FARKAS_MEMBER_ROW_UPPER == static_cast<int>(Condition::Kind::row_upper) &&
              FARKAS_MEMBER_COLUMN_LOWER == static_cast<int>(Condition::Kind::column_lower) &&
              FARKAS_MEMBER_COLUMN_UPPER == static_cast<int>(Condition::Kind::column_upper) &&
              FARKAS_MEMBER_INTEGRALITY == static_cast<int>(Condition::Kind::integrality) &&
              FARKAS_MEMBER_SET == static_cast<int>(Condition::Kind::ordered_set));

namespace {

std::vector<BasisStatus> statuses_from(const int* codes, int count, const char* name) {
  std::vector<BasisStatus> statuses;
  for (const int code : array(codes, count, name))
    statuses.push_back(enumerator(code, BasisStatus::superbasic, "basis status"));
  return statuses;
}

const DescribedIis& latest_iis(const farkas_solver* handle) {
  if (!handle->iis) fail(FARKAS_BAD_USE, "farkas_find_iis has not been called");
  return *handle->iis;
}

const InfeasibleSet& infeasible_set(const farkas_solver* handle, int set) {
  const std::vector<InfeasibleSet>& sets = latest_iis(handle).sets;
  return sets[index_below(size_of(sets), set, "infeasible set")];
}

}  // namespace

int farkas_solve(farkas_solver* solver, int* status) {
  return exclusive(solver, __func__, [&] {
    required(status, "status");
    *status = static_cast<int>(keep_result(*solver, solver->solver.solve()).result.status);
  });
}

int farkas_set_start(farkas_solver* solver, int count, const double* x) {
  const auto set = [&] { solver->solver.set_start({copy_of(x, count, "x"), solver->solver.start().basis, {}}); };
  return exclusive(solver, __func__, set, FARKAS_BAD_ARGUMENT);
}

int farkas_set_basis(farkas_solver* solver, int column_count, const int* columns, int row_count, const int* rows) {
  const auto set = [&] {
    Start start = solver->solver.start();
    start.basis.columns = statuses_from(columns, column_count, "columns");
    start.basis.rows = statuses_from(rows, row_count, "rows");
    solver->solver.set_start(std::move(start));
  };
  return exclusive(solver, __func__, set, FARKAS_BAD_ARGUMENT);
}

int farkas_find_iis(farkas_solver* solver, int* status, int* sets) {
  return exclusive(solver, __func__, [&] {
    required(status, "status");
    required(sets, "sets");
    const Solver& owner = solver->solver;
    IisResult found = find_iis(owner.model(), owner.controls(), owner.callbacks());
    std::string text = describe(owner.model(), found);
    solver->attributes = found.attributes;
    *status = static_cast<int>(found.status);
    *sets = size_of(found.sets);
    solver->iis = {std::move(found.sets), std::move(text)};
  });
}

int farkas_get_iis(farkas_solver* solver, int set, int* is_irreducible, int* count) {
  return guarded(solver, __func__, [&] {
    *required(is_irreducible, "is_irreducible") = static_cast<int>(infeasible_set(solver, set).irreducible);
    *required(count, "count") = size_of(infeasible_set(solver, set).members);
  });
}

int farkas_get_iis_members(farkas_solver* solver, int set, int count, int* kinds, int* indices) {
  return guarded(solver, __func__, [&] {
    const std::vector<Condition>& members = infeasible_set(solver, set).members;
    array_of(size_of(members), kinds, count, "kinds");
    array_of(size_of(members), indices, count, "indices");
    for (int k = 0; k < count; ++k) {
      kinds[k] = static_cast<int>(members[k].kind);
      indices[k] = members[k].index;
    }
  });
}

int farkas_describe_iis(farkas_solver* solver, const char** text) {
  return guarded(solver, __func__, [&] { give_text(solver, latest_iis(solver).text, text, "text"); });
}

int farkas_repair(farkas_solver* solver, int* status, int* violations, double* total_violation) {
  return exclusive(solver, __func__, [&] {
    required(status, "status");
    required(violations, "violations");
    required(total_violation, "total_violation");
    const Solver& owner = solver->solver;
    Repair repaired = repair(owner.model(), owner.controls(), owner.callbacks());
    *status = static_cast<int>(keep_result(*solver, std::move(repaired.result)).result.status);
    *violations = repaired.violations;
    *total_violation = repaired.total_violation;
  });
}

int farkas_find_ranges(farkas_solver* solver, int* status) {
  return exclusive(solver, __func__, [&] {
    required(status, "status");
    const Solver& owner = solver->solver;
    Ranges ranges = find_ranges(owner.model(), owner.controls(), owner.callbacks(), owner.start().basis);
    Outcome& outcome = keep_result(*solver, std::move(ranges.result));
    outcome.cost_ranges = std::move(ranges.costs);
    outcome.side_ranges = std::move(ranges.sides);
    *status = static_cast<int>(outcome.result.status);
  });
}
