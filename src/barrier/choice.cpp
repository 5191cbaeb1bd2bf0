#include "barrier/choice.h"

#include <algorithm>
#include <optional>
#include <system_error>

#include "barrier/racer.h"
#include "barrier/route.h"
#include "controls/phase_timer.h"
#include "controls/thread_counts.h"

namespace farkas {
namespace {

/// However long the barrier has raced, one part in this many of its work is taken to be still to come.
constexpr Work kShareLeftToCrossover = 4;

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
    const auto least = static_cast<double>(least_barrier_work());
    if (may_race_ && rest > least) start_race(spent);
    is_switching_ = rest > 2.0 * least && rest > static_cast<double>(remaining_barrier_work(spent));
    return is_switching_ ? 0 : spent / 4;
  }

  [[nodiscard]] bool is_switching() const { return is_switching_; }
  BarrierRoute::Outcome finish_barrier() {
    const PhaseTimer timer(&context_, &Statistics::bartime);
    return racer_ ? racer_->finish() : std::move(route()).run();
  }

 private:
  BarrierRoute& route() { return route_ ? *route_ : route_.emplace(model_, context_); }

  void start_race(Work spent) {
    may_race_ = false;
    race_start_ = spent;
    try {
      racer_.emplace(model_, context_);
    } catch (const std::system_error&) {
      context_.log.warn("no thread could be started for the barrier");
    }
  }

  /// A racing barrier is taken to have done as much work as the simplex method meanwhile.
  Work remaining_barrier_work(Work spent) {
    const PhaseTimer timer(&context_, &Statistics::bartime);
    if (!racer_) return route().expected_work();
    const Work whole = racer_->expected_work();
    return std::max(whole - (spent - race_start_), whole / kShareLeftToCrossover);
  }

  const Model& model_;
  Context& context_;
  /// A callback has to see each iteration of the barrier as it happens.
  bool may_race_ = thread_count(context_.settings) > 1 && !context_.callbacks.barrier_log;
  std::optional<BarrierRoute> route_;
  std::optional<BarrierRacer> racer_;
  Work race_start_ = 0;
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
  const BarrierRoute::Outcome outcome = choice.finish_barrier();
  if (outcome.status == BarrierStatus::stopped) return LpStatus::stopped;
  if (outcome.status == BarrierStatus::iteration_limit && wish == 4) return LpStatus::limit;
  if (outcome.basis) {
    simplex.set_basis(*outcome.basis);
    request.method = SimplexMethod::automatic;
  }
  return simplex.solve(request);
}

}  // namespace farkas
