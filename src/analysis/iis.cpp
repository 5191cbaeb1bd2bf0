// The search for irreducible infeasible sets: prove the conditions infeasible, shrink them, set the result aside.
#include <algorithm>
#include <iterator>
#include <vector>

#include "analysis/conditions.h"
#include "analysis/deletion_filter.h"
#include "analysis/ray_filter.h"
#include "analysis/sub_solver.h"
#include "farkas/analysis.h"
#include "model/normalize.h"
#include "solve/report.h"

namespace farkas {
namespace {

/// Nodes for each solve of the deletion filter, unless the user has set MAXNODE. Some limit is needed: branching need
/// not end on integers that have lost their bounds.
std::int64_t node_limit(const Settings& settings, const Result& proof) {
  return settings.maxnode == Settings().maxnode ? 5000 + 10 * proof.nodes : settings.maxnode;
}

/// `proof` is the result of solving `infeasible`. If its linear conditions are infeasible too, the set is among them.
InfeasibleSet shrink(const Conditions& whole, const std::vector<Condition>& infeasible, const Result& proof,
                     SubSolver& solver) {
  std::vector<Condition> linear;
  std::ranges::copy_if(infeasible, std::back_inserter(linear), [&](Condition c) { return whole.is_linear(c); });
  const Result linear_proof = linear.size() == infeasible.size() ? proof : solver.solve(whole.subsystem(linear).model);
  const bool is_linear = linear_proof.status == Status::infeasible;

  Suspects suspects(is_linear ? linear : infeasible);
  if (!is_linear || !filter_by_rays(whole, linear_proof.dual_ray, solver, suspects)) {
    filter_by_deletion(whole, node_limit(solver.settings(), proof), solver, suspects);
  }
  return {suspects.conditions, suspects.is_settled()};
}

/// Takes out both sides of the set's rows. A set without rows loses its members, so that it is not found again.
void set_aside(const Model& model, const InfeasibleSet& set, std::vector<Condition>& remaining) {
  std::vector<bool> is_taken(model.rows());
  for (const Condition member : set.members) {
    if (is_side(member)) is_taken[member.index] = true;
  }
  const bool has_rows = std::ranges::any_of(set.members, is_side);
  std::erase_if(remaining, [&](Condition condition) {
    return has_rows ? is_side(condition) && is_taken[condition.index] : std::ranges::count(set.members, condition) > 0;
  });
}

Status search(const Model& model, Context& context, std::vector<InfeasibleSet>& sets) {
  SubSolver solver(context);
  const Conditions whole(model);
  std::vector<Condition> remaining = whole.all();
  const std::int64_t wanted = context.settings.maxiis;
  do {
    const Result proof = solver.solve(whole.subsystem(remaining).model);
    if (proof.status == Status::optimal) return sets.empty() ? Status::optimal : Status::infeasible;
    if (proof.status != Status::infeasible) return solver.early_end(proof.status);
    if (wanted == 0) break;
    const InfeasibleSet& set = sets.emplace_back(shrink(whole, remaining, proof, solver));
    context.log.info("Set {:<7} {} members{}  [{:.2f} s]", sets.size(), set.members.size(),
                     set.irreducible ? "" : ", not proved irreducible", context.deadline.elapsed());
    if (!set.irreducible && context.deadline.expired()) return solver.early_end(Status::limit);
    set_aside(model, set, remaining);
  } while (size_of(sets) != wanted);
  return Status::infeasible;
}

}  // namespace

IisResult find_iis(const Model& model, const Controls& controls, const Callbacks& callbacks) {
  Context context(controls, callbacks);
  validate(model);
  report_model(context, model);
  IisResult found;
  found.status = search(model, context, found.sets);
  context.statistics.iis = size_of(found.sets);
  found.attributes = context.attributes();
  return found;
}

}  // namespace farkas
