#include "barrier/choice.h"

#include <algorithm>
#include <optional>

#include "barrier/barrier.h"
#include "barrier/crossover.h"
#include "controls/phase_timer.h"

namespace farkas {
namespace {

/// An iterate that stalled this close to the tolerances is still a better start than none.
constexpr double kUsefulError = 1e5;

/// Guesses what the dual simplex method still needs, from the price of its latest iterations and from how fast the
/// number of infeasibilities has been falling.
class Forecast {
 public:
  double remaining_work(const SimplexProgress& now, Work spent) {
    constexpr double kFewestStepsEach = 1.0;
    constexpr double kMostStepsEach = 10.0;
    const bool is_first = spent_ == 0;
    const auto steps = static_cast<double>(std::max<std::int64_t>(now.iterations - iterations_, 1));
    const double price = static_cast<double>(spent - spent_) / steps;
    spent_ = spent;
    iterations_ = now.iterations;
    if (now.infeasibilities >= peak_.infeasibilities) peak_ = now;
    if (is_first) return 0.0;
    const double steps_each = static_cast<double>(now.iterations - peak_.iterations + 1) /
                              (peak_.infeasibilities - now.infeasibilities + 0.01);
    // However few are left, a run that has been long is not likely to end at once.
    return price * std::max(std::clamp(steps_each, kFewestStepsEach, kMostStepsEach) * now.infeasibilities,
                            0.5 * static_cast<double>(now.iterations));
  }

 private:
  Work spent_ = 0;
  std::int64_t iterations_ = 0;
  SimplexProgress peak_;
};

class Choice {
 public:
  Choice(const Model& model, Context& context) : model_(model), context_(context) {}

  /// Less than any barrier solve takes, so an LP that looks like ending within it never pays for an ordering.
  [[nodiscard]] Work least_barrier_work() const {
    return 2'000'000 + 200 * Work{model_.matrix.nonzeros()} + 1500 * Work{model_.columns() + model_.rows()};
  }

  Work next_allowance(const SimplexProgress& progress, Work spent) {
    const double rest = forecast_.remaining_work(progress, spent);
    is_switching_ =
        rest > 2.0 * static_cast<double>(least_barrier_work()) && rest > static_cast<double>(barrier().expected_work());
    return is_switching_ ? 0 : spent / 4;
  }

  [[nodiscard]] bool is_switching() const { return is_switching_; }

  /// Gives the status to end with, if the simplex method is not to go on.
  std::optional<LpStatus> run_barrier(const ColdSimplex& simplex, SimplexRequest& request) {
    const PhaseTimer timer(&context_, &Statistics::bartime);
    const BarrierStatus status = barrier().solve();
    if (status == BarrierStatus::stopped) return LpStatus::stopped;
    if (status == BarrierStatus::iteration_limit && !is_switching_) return LpStatus::limit;
    if (barrier_->error() > kUsefulError) return std::nullopt;
    const InteriorSolution interior = barrier_->solution();
    barrier_.reset();
    context_.statistics.barcrossover = 1;
    const PhaseTimer crossover_timer(&context_, &Statistics::crossovertime);
    Crossover crossover(model_, interior, context_.settings, context_.deadline);
    if (!crossover.choose_basis() || !crossover.push_primal() || !crossover.push_dual()) return LpStatus::stopped;
    context_.log.info("Crossover   {} pushes, {} exchanges  [{:.2f} s]", crossover.pushes(), crossover.exchanges(),
                      context_.deadline.elapsed());
    simplex.set_basis(crossover.basis());
    request.method = SimplexMethod::automatic;
    return std::nullopt;
  }

 private:
  Barrier& barrier() {
    const PhaseTimer timer(&context_, &Statistics::bartime);
    return barrier_ ? *barrier_ : barrier_.emplace(model_, context_);
  }

  const Model& model_;
  Context& context_;
  std::optional<Barrier> barrier_;
  Forecast forecast_;
  bool is_switching_ = false;
};

}  // namespace

LpStatus solve_from_scratch(const Model& model, Context& context, SimplexRequest request, const ColdSimplex& simplex) {
  const std::int64_t wish = context.settings.defaultalg;
  request.method = wish == 3 ? SimplexMethod::primal : SimplexMethod::dual;
  if (wish == 2 || wish == 3 || !Barrier::can_take(model)) return simplex.solve(request);

  Choice choice(model, context);
  if (wish == 1) {
    const std::function<Work(const SimplexProgress&, Work)> extend = std::bind_front(&Choice::next_allowance, &choice);
    SimplexRequest watched = request;
    watched.work_limit = choice.least_barrier_work() / 3;
    watched.extend_work = &extend;
    const LpStatus status = simplex.solve(watched);
    if (!choice.is_switching()) return status;
  }
  const std::optional<LpStatus> end = choice.run_barrier(simplex, request);
  return end ? *end : simplex.solve(request);
}

}  // namespace farkas
