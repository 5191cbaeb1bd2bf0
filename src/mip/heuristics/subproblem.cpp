#include "mip/heuristics/subproblem.h"

#include <algorithm>

#include "mip/fixed_problem.h"
#include "model/bounds.h"

namespace farkas {
namespace {

Model domain_as_model(const Worker& worker) {
  std::vector<LinearRow> rows;
  for (const LinearRow& row : worker.shared.environment.user_rows) rows.push_back(worker.shared.incumbent.reduce(row));
  return with_rows(restricted_model(worker.problem, worker.domain.trail()), rows);
}

}  // namespace

Model restricted_model(const MipProblem& problem, const Trail& trail) {
  Model model = problem.stated_model();
  for (int j = 0; j < model.columns(); ++j) {
    const bool is_plain = problem.is_integral[j] == 0 && !problem.has_other_entities;
    double lower = is_plain ? trail.root_bound(j, false) : trail.lower(j);
    double upper = is_plain ? trail.root_bound(j, true) : trail.upper(j);
    if (is_semi(model.kinds[j])) {
      const bool may_be_zero = lower <= 0.0 && upper >= 0.0;
      lower = std::max(lower, model.column_lower[j]);
      upper = std::min(upper, model.column_upper[j]);
      if (!may_be_zero) model.kinds[j] = problem.is_integer[j] != 0 ? ColumnKind::integer : ColumnKind::continuous;
    }
    model.column_lower[j] = lower;
    model.column_upper[j] = upper;
  }
  return model;
}

Settings heuristic_settings(const Settings& settings) {
  Settings quick = settings;
  quick.maxnode = 500;
  quick.nodeselection = quick.varselection = quick.branchchoice = quick.cutfreq = -1;
  quick.heurfreq = quick.heurdepth = quick.heurmaxnodes = quick.heurmaxsol = -1;
  quick.miprelstop = quick.mipabsstop = 0.0;
  quick.cutdepth = quick.lnpiterlimit = 0;
  quick.presolve = 1;
  return quick;
}

bool search_domain(Worker& worker, Work budget, std::string_view source) {
  SharedSearch& shared = worker.shared;
  Work work = 10 * Work{worker.problem.model.matrix.nonzeros()};
  const MipStart start{.limit = shared.incumbent.cutoff(), .pseudocosts = &shared.pseudocosts, .is_convex = true};
  const MipOutcome outcome =
      solve_subproblem(domain_as_model(worker), shared.environment, heuristic_settings(shared.settings),
                       shared.environment.depth + 1, budget, start, work);
  worker.spend(work);
  if (!outcome.pool.empty()) shared.incumbent.offer(outcome.pool.front().x, source);
  return outcome.end == MipEnd::complete;
}

MipOutcome find_any_solution(Worker& worker) {
  MipEnvironment& environment = worker.shared.environment;
  const Model model = without_objective(domain_as_model(worker));
  return solve_subproblem(model, environment, environment.settings, environment.depth, environment.work_limit, {},
                          environment.work);
}

}  // namespace farkas
