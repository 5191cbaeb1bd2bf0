#include "mip/search/restart.h"

#include <algorithm>
#include <numeric>

#include "mip/fixed_problem.h"
#include "mip/heuristics/subproblem.h"

namespace farkas {

Model model_for_restart(Worker& worker, CarriedOver& carried) {
  const MipProblem& problem = worker.problem;
  Relaxation& relaxation = *worker.relaxation;
  worker.domain.backtrack(0);
  if (worker.solve() == LpStatus::optimal) relaxation.remove_old_cuts(0, 1);
  carried.pseudocosts = worker.shared.pseudocosts;
  carried.basis = problem.quadratic_model ? Basis() : relaxation.linear_program().basis();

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
  const std::span<const int> columns = reduced.postsolve.original_columns();
  if (carried.pseudocosts) {
    Pseudocosts mapped(model.columns() + size_of(model.sets), 0.0);
    mapped.inherit(*carried.pseudocosts, columns);
    carried.pseudocosts = std::move(mapped);
  }
  if (carried.basis.columns.empty()) return;
  Basis basis;
  for (const int j : columns) basis.columns.push_back(j < 0 ? BasisStatus::at_lower : carried.basis.columns[j]);
  for (const int i : reduced.postsolve.original_rows())
    basis.rows.push_back(i < 0 ? BasisStatus::basic : carried.basis.rows[i]);
  carried.basis = std::move(basis);
}

void resume(const CarriedOver& carried, Worker& worker) {
  if (carried.pseudocosts) {
    std::vector<int> same(worker.problem.stated_model().columns());
    std::iota(same.begin(), same.end(), 0);
    worker.shared.pseudocosts.inherit(*carried.pseudocosts, same);
  }
  if (!carried.basis.columns.empty() && !worker.problem.quadratic_model)
    worker.relaxation->linear_program().set_basis(carried.basis);
}

}  // namespace farkas
