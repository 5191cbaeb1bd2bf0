#include "mip/quadratic/refinement.h"

#include <algorithm>
#include <cmath>

namespace farkas {
namespace {

constexpr int kMostRounds = 200;
constexpr int kMostRoundsAtNode = 2;
constexpr int kMostRoundsNearCutoff = 6;
constexpr double kShareOfGapAtRoot = 0.02;
constexpr double kShareOfGapAtNode = 0.2;
/// Stands in for the relative gap while there is no solution, and caps it afterwards.
constexpr double kWidestGap = 0.05;
constexpr int kSlackRoundsAtRoot = 2;

/// An error in the objective that is small against the margin by which a new solution has to be better.
double negligible_loss(const Settings& settings, double objective) {
  const double size = std::abs(objective);
  return 0.2 * std::max({std::abs(settings.mipaddcutoff), settings.miprelcutoff * size, 1e-8 * std::max(1.0, size)});
}

bool is_accurate_enough(Worker& worker, int round) {
  const SharedSearch& shared = worker.shared;
  const std::span<const double> x = worker.relaxation->primal();
  const double objective = worker.relaxation->objective();
  const double loss = worker.tangents.measure(x);
  worker.spend(worker.tangents.work_of_measuring());
  if (loss <= negligible_loss(shared.settings, objective)) return true;
  if (worker.meets_discrete_conditions(x)) return false;

  const double gap = shared.incumbent.cutoff() - objective;
  const double scale = std::min(gap, kWidestGap * std::max(std::abs(objective), std::abs(objective + loss)));
  if (worker.domain.level() == 0) return loss <= kShareOfGapAtRoot * scale;
  return loss <= kShareOfGapAtNode * gap || round >= (loss > gap ? kMostRoundsNearCutoff : kMostRoundsAtNode);
}

}  // namespace

LpStatus solve_and_refine(Worker& worker, const SimplexRequest& request) {
  LpStatus status = worker.solve(request);
  if (!worker.problem.needs_tangents()) return status;
  Relaxation& relaxation = *worker.relaxation;
  for (int round = 0; round < kMostRounds; ++round) {
    const bool is_bounded = status != LpStatus::unbounded;
    if (is_bounded ? status != LpStatus::optimal || is_accurate_enough(worker, round) : !improving_ray(worker).empty())
      return status;
    const CutRows cuts =
        is_bounded ? worker.tangents.violated_tangents() : worker.tangents.tangents_along(relaxation.primal_ray());
    if (cuts.size() == 0) break;
    if (is_bounded && worker.domain.level() == 0) {
      relaxation.age_cuts();
      relaxation.remove_old_cuts(kSlackRoundsAtRoot, 1 + relaxation.rows() / 10);
    }
    relaxation.add_cuts(cuts);
    const std::int64_t iterations = relaxation.iterations();
    status = worker.solve(request);
    if (status == LpStatus::optimal && relaxation.iterations() == iterations) break;
  }
  return status == LpStatus::unbounded ? LpStatus::numerical : status;
}

std::vector<double> improving_ray(Worker& worker) {
  Relaxation& relaxation = *worker.relaxation;
  if (worker.problem.squares.empty()) return {relaxation.primal_ray().begin(), relaxation.primal_ray().end()};
  const std::span<const double> x = relaxation.primal();
  const std::unique_ptr<RelaxationCopy> copy = relaxation.copy();
  for (const Square& square : worker.problem.squares) {
    const double value = x[square.argument];
    copy->set_bounds(Col(square.argument), value - 1.0 - std::abs(value), value + 1.0 + std::abs(value));
  }
  const bool has_ray = copy->solve({}) == LpStatus::unbounded;
  worker.spend(copy->work());
  return has_ray ? copy->primal_ray() : std::vector<double>();
}

void offer_optimum(Worker& worker, std::string_view source) {
  const MipProblem& problem = worker.problem;
  Incumbent& incumbent = worker.shared.incumbent;
  if (!problem.needs_tangents()) {
    incumbent.offer(worker.relaxation->primal(), source);
    return;
  }
  std::vector<double> x(worker.relaxation->primal().begin(), worker.relaxation->primal().end());
  const std::unique_ptr<RelaxationCopy> copy = worker.relaxation->copy();
  const auto fix = [&](int j, double value) { copy->set_bounds(Col(j), value, value); };
  for (int j = 0; j < problem.columns(); ++j) {
    if (problem.model.kind(j) != ColumnKind::continuous &&
        std::abs(x[j] - std::round(x[j])) <= worker.shared.settings.miptol)
      fix(j, std::round(x[j]));
  }
  for (const OrderedSet& set : problem.model.sets) {
    for (const int j : set.columns) {
      if (x[j] == 0.0) fix(j, 0.0);
    }
  }

  LpStatus status = LpStatus::optimal;
  const double tolerance = negligible_loss(worker.shared.settings, worker.relaxation->objective());
  for (int round = 0; round < 20 && worker.tangents.measure(x) > tolerance; ++round) {
    worker.spend(worker.tangents.work_of_measuring());
    copy->add_rows(worker.tangents.violated_tangents());
    status = copy->solve({.cutoff = incumbent.cutoff()});
    if (status != LpStatus::optimal) break;
    x = copy->primal();
  }
  worker.spend(copy->work());
  if (status != LpStatus::cut_off) incumbent.offer(x, source);
}

}  // namespace farkas
