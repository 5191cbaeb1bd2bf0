#include "mip/search/restart.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "mip/fixed_problem.h"
#include "mip/heuristics/subproblem.h"

namespace farkas {

Model model_for_restart(Worker& worker, CarriedOver& carried) {
  const MipProblem& problem = worker.problem;
  Relaxation& relaxation = *worker.relaxation;
  worker.domain.backtrack(0);
  bool is_solved = worker.solve() == LpStatus::optimal;
  if (is_solved) {
    relaxation.remove_old_cuts(0, 1);
    is_solved = worker.solve() == LpStatus::optimal;
  }
  carried.pseudocosts = worker.shared.pseudocosts;
  carried.vertex = {};
  if (is_solved && !problem.quadratic_model) {
    LpSolution optimum = relaxation.linear_program().solution();
    carried.vertex = {std::move(optimum.x), std::move(optimum.duals), std::move(optimum.basis)};
  }

  std::vector<LinearRow> rows;
  const CutRows& cuts = relaxation.cuts();
  for (int k = 0; k < cuts.size(); ++k) {
    const SparseView cut = slice(cuts.rows, k);
    if (std::ranges::any_of(cut.indices(), [&](int j) { return j >= problem.stated_model().columns(); })) continue;
    rows.push_back({{cut.indices().begin(), cut.indices().end()},
                    {cut.values().begin(), cut.values().end()},
                    -kInfinity,
                    cuts.upper[k]});
  }
  return with_rows(restricted_model(problem, worker.domain.trail()), rows);
}

void carry_through(CarriedOver& carried, const Presolved& reduced) {
  const Model& model = reduced.model;
  if (carried.pseudocosts) {
    Pseudocosts mapped(model.columns() + size_of(model.sets), 0.0);
    mapped.inherit(*carried.pseudocosts, reduced.postsolve.original_columns());
    carried.pseudocosts = std::move(mapped);
  }
  carried.vertex.carry_through(reduced.postsolve);
}

void resume(const CarriedOver& carried, Worker& worker) {
  if (carried.pseudocosts) {
    std::vector<int> same(worker.problem.stated_model().columns());
    std::iota(same.begin(), same.end(), 0);
    worker.shared.pseudocosts.inherit(*carried.pseudocosts, same);
  }
  if (carried.vertex.x.empty() || worker.problem.quadratic_model) return;
  const std::optional<Basis> basis = carried.vertex.basis_for(worker.problem, worker.shared.environment.deadline);
  if (basis) worker.relaxation->linear_program().set_basis(*basis);
}

}  // namespace farkas
