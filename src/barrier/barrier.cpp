#include "barrier/barrier.h"

#include <algorithm>
#include <cmath>

#include "barrier/face.h"
#include "barrier/starting_point.h"
#include "barrier/vectors.h"
#include "controls/thread_counts.h"
#include "model/bounds.h"

namespace farkas {
namespace {

constexpr double kConvincingEvidence = 1e6;

constexpr Regularization kForNormalEquations = {.primal = 1e-14, .dual = 1e-16, .relative = 1e-15};
/// Here the dual part may be all there is to a pivot.
constexpr Regularization kForAugmentedSystem = {.primal = 1e-14, .dual = 1e-12, .relative = 1e-15};
constexpr double kRegularizationGrowth = 30.0;

/// What a solve costs outside the factor: products with the matrices, and passes over the vectors.
Work vector_cost(const StandardForm& form) {
  return 2 * Work{form.matrix.nonzeros() + form.coupling.nonzeros()} + 8 * Work{form.columns()} +
         3 * Work{form.bounds()};
}

/// A corrector saves about a tenth of an iteration, so they pay where the factorisation outweighs a solve.
int affordable_correctors(const StandardForm& form, const KktPlan& plan) {
  const double ratio =
      static_cast<double>(plan.cost()) / (plan.tree.entries + static_cast<double>(vector_cost(form)) + 1.0);
  return std::clamp(static_cast<int>(std::log2(1.0 + ratio) - 1.3), 1, 6);
}

}  // namespace

bool Barrier::can_take(const Model& model) {
  for (int j = 0; j < model.columns(); ++j) {
    if (column_bounds(model, j).empty()) return false;
  }
  for (int i = 0; i < model.rows(); ++i) {
    if (row_bounds(model, i).empty()) return false;
  }
  return model.columns() > 0;
}

Barrier::Barrier(const Model& model, Context& context, const std::atomic<int>* busy_threads)
    : model_(model),
      context_(context),
      busy_threads_(busy_threads),
      form_(model, context.settings.scaling),
      plan_(plan_kkt_system(form_, context.settings, context.deadline)),
      regularization_(plan_.kept.empty() ? kForNormalEquations : kForAugmentedSystem) {}

Work Barrier::expected_work() const {
  return expected_factor_work(plan_) + kTypicalIterations * 7 * vector_cost(form_);
}

bool Barrier::start() {
  const Settings& settings = context_.settings;
  if (context_.deadline.expired()) return false;
  improve_order(plan_, settings, context_.deadline);
  if (context_.deadline.expired()) return false;
  Statistics& statistics = context_.statistics;
  statistics.baraasize = std::ssize(plan_.graph.adjacent) + plan_.graph.nodes();
  statistics.barlsize = static_cast<std::int64_t>(plan_.tree.entries);
  statistics.bardensecol = plan_.dense_columns;
  if (settings.baroutput != 0) {
    context_.log.info("Barrier     {} equations and {} columns by {}: {:.3g} entries, {:.3g} flops  [{:.2f} s]",
                      form_.rows(), plan_.kept.size(), plan_.is_dissected ? "nested dissection" : "minimum degree",
                      plan_.tree.entries, plan_.tree.flops, context_.deadline.elapsed());
  }
  if (context_.deadline.expires_with(sizeof(double) * plan_.tree.entries)) return false;
  system_.emplace(form_, plan_, thread_count(settings, settings.barthreads));
  plan_.graph = {};
  newton_.emplace(form_, *system_, affordable_correctors(form_, plan_));
  if (!go_to_start()) return false;
  best_ = point_;
  residuals_.measure(form_, point_);
  return true;
}

BarrierStatus Barrier::solve(double tightening) {
  if (!system_ && !start()) return BarrierStatus::stopped;
  for (;;) {
    if (const std::optional<BarrierStatus> end = assess(tightening)) {
      if (*end == BarrierStatus::infeasible) context_.log.info("The barrier finds no feasible point");
      if (*end == BarrierStatus::unbounded) context_.log.info("The barrier finds the model unbounded or infeasible");
      if (*end == BarrierStatus::stalled) context_.log.info("The barrier makes no more progress");
      return *end;
    }
    if (!find_direction()) return BarrierStatus::stopped;
    last_step_ = newton_->move(point_);
    restart_if_jammed();
    residuals_.measure(form_, point_);
    ++iterations_;
    ++context_.statistics.bariter;
    report();
  }
}

std::optional<BarrierStatus> Barrier::assess(double tightening) {
  const Settings& settings = context_.settings;
  const Residuals& now = residuals_;
  const auto over = [](double value, double tolerance) { return value / std::max(tolerance, 1e-16); };
  const double infeasibility = std::max(over(now.primal_infeasibility, settings.barprimalstop),
                                        over(now.dual_infeasibility, settings.bardualstop));
  const double error = std::max(infeasibility, over(now.gap, settings.bargapstop));
  if (!std::isfinite(error + now.gap + now.primal_infeasibility + now.dual_infeasibility))
    return BarrierStatus::stalled;
  if (error < best_error_) {
    best_error_ = error;
    best_ = point_;
  }
  if (error <= tightening) return BarrierStatus::converged;
  if (context_.deadline.expired()) return BarrierStatus::stopped;
  if (now.infeasibility_evidence > kConvincingEvidence) return BarrierStatus::infeasible;
  if (now.unboundedness_evidence > kConvincingEvidence) return BarrierStatus::unbounded;
  if (context_.statistics.bariter >= settings.bariterlimit) {
    // A user who set no limit wants an answer, which a pivoting method can still give.
    return settings.bariterlimit == Settings().bariterlimit ? BarrierStatus::stalled : BarrierStatus::iteration_limit;
  }

  // Far from the optimum the relative gap can stand still while the iterates advance, so the absolute one counts here.
  const double mark = std::log1p(over(now.primal_infeasibility, settings.barprimalstop)) +
                      std::log1p(over(now.dual_infeasibility, settings.bardualstop)) +
                      std::log(now.gap * (1.0 + std::abs(now.primal_objective)) + 1e-30);
  if (mark < progress_mark_ - 0.3) {
    progress_mark_ = mark;
    iterations_without_progress_ = 0;
  }
  const int patience = best_error_ < 100.0 ? 4 : 20;
  const bool has_stalled =
      ++iterations_without_progress_ > patience || std::max(last_step_.primal, last_step_.dual) < settings.barstepstop;
  return has_stalled ? std::optional(BarrierStatus::stalled) : std::nullopt;
}

// A factorisation that lost pivots and gives a useless direction is repeated with more regularisation.
bool Barrier::find_direction() {
  for (;;) {
    if (!factorize(newton_->weights(point_), regularization_)) return false;
    const double error = newton_->find(point_, residuals_);
    const bool is_usable = error < 1e3 || (system_->replaced_pivots() == 0 && error < 1e12);
    if (is_usable || regularization_.relative > 1e-9) return true;
    for (double* part : {&regularization_.primal, &regularization_.dual, &regularization_.relative}) {
      *part *= kRegularizationGrowth;
    }
  }
}

// The method converges fast only from a start that is larger than the solution (Kojima, Megiddo and Mizuno, 1993). From
// a smaller one it creeps along the boundary, and its directions show how large the start should have been.
void Barrier::restart_if_jammed() {
  constexpr double kShortStep = 0.3;
  constexpr double kFarLarger = 300.0;
  constexpr double kMargin = 30.0;
  constexpr int kMostRestarts = 2;
  // The objectives are in this order only where infeasibility outweighs complementarity.
  const bool is_suspect = residuals_.dual_objective > residuals_.primal_objective && best_error_ > 1e4;
  if (!is_suspect || restarts_ == kMostRestarts) return;
  const double slack = largest_magnitude(newton_->direction().slack);
  const double multiplier = largest_magnitude(newton_->direction().multiplier);
  const bool lacks_slack = last_step_.dual < kShortStep && slack > kFarLarger * start_size_.slack;
  const bool lacks_multiplier = last_step_.primal < kShortStep && multiplier > kFarLarger * start_size_.multiplier;
  if (!lacks_slack && !lacks_multiplier) return;
  if (lacks_slack) least_start_.slack = kMargin * slack;
  if (lacks_multiplier) least_start_.multiplier = kMargin * multiplier;
  ++restarts_;
  go_to_start();
}

bool Barrier::factorize(std::span<const double> weights, Regularization regularization) {
  if (busy_threads_ != nullptr) system_->limit_threads(thread_count(context_.settings) - *busy_threads_);
  return system_->factorize(weights, regularization, context_.settings.choleskytol, context_.deadline);
}

bool Barrier::go_to_start() {
  if (!factorize(std::vector(form_.columns(), 1.0), {0.0, 1e-8, 0.0})) return false;
  point_ = starting_point(form_, *system_, least_start_);
  start_size_ = {largest_magnitude(point_.slack), largest_magnitude(point_.multiplier)};
  progress_mark_ = kInfinity;
  return true;
}

void Barrier::report() {
  Statistics& statistics = context_.statistics;
  const int n = form_.columns();
  statistics.barprimalobj = statistics.objsense * residuals_.primal_objective;
  statistics.bardualobj = statistics.objsense * residuals_.dual_objective;
  statistics.barstop = residuals_.gap;
  statistics.barprimalinf = statistics.bardualinf = 0.0;
  for (int i = 0; i < form_.rows(); ++i)
    statistics.barprimalinf += std::abs(residuals_.equations[n + i]) * form_.row_unit[i];
  for (int k = 0; k < form_.bounds(); ++k) {
    statistics.barprimalinf += std::abs(residuals_.bounds[k] * form_.unit[k < form_.bounded ? k : k - form_.bounded]);
  }
  for (int j = 0; j < n; ++j) statistics.bardualinf += std::abs(residuals_.equations[j] / form_.unit[j]);
  statistics.bardualinf *= form_.objective_unit;

  if (context_.settings.baroutput != 0) {
    const Log& log = context_.log;
    if (iterations_ == 1)
      log.info(" Iteration   Primal objective     Dual objective  Primal inf    Dual inf       Gap     Time");
    log.info("{:>10} {:>18.10g} {:>18.10g} {:>11.2e} {:>11.2e} {:>9.1e} {:>7.2f}s", statistics.bariter,
             statistics.barprimalobj, statistics.bardualobj, residuals_.primal_infeasibility,
             residuals_.dual_infeasibility, residuals_.gap, context_.deadline.elapsed());
  }
  if (context_.callbacks.watch) context_.callbacks.watch(context_.attributes());
  if (!context_.callbacks.barrier_log) return;
  context_.call(context_.callbacks.barrier_log, [this] {
    if (!context_.restore_point) return std::vector<double>();
    return context_.restore_point(InteriorSolution(model_, form_, point_).as_solution(model_).x);
  });
}

std::optional<InteriorSolution> Barrier::solution_on_face() {
  const std::optional<Iterate> point = project_onto_face(form_, *system_, best_, context_.settings, context_.deadline);
  return point ? std::optional(InteriorSolution(model_, form_, *point)) : std::nullopt;
}

}  // namespace farkas
