#include "barrier/choice.h"

#include <algorithm>
#include <optional>

#include "barrier/barrier.h"
#include "barrier/crossover.h"
#include "barrier/knob.h"

namespace farkas {
namespace {

/// An iterate that stalled this close to the tolerances is still a better start than none.
constexpr double kUsefulError = 1e5;

class Choice {
 public:
  Choice(const Model& model, Context& context) : model_(model), context_(context) {}

  /// Less than any barrier solve takes, so an LP that is done by then never pays for an ordering.
  [[nodiscard]] Work first_allowance() const {
    return KNOB(FA, 1) *
           (2'000'000 + 150 * Work{model_.matrix.nonzeros()} + 1000 * Work{model_.columns() + model_.rows()});
  }

  Work next_allowance(const SimplexProgress& progress, Work spent) {
    const double recent = static_cast<double>(spent - spent_before_) /
                          static_cast<double>(std::max<std::int64_t>(progress.iterations - iterations_before_, 1));
    spent_before_ = spent;
    iterations_before_ = progress.iterations;
    const double rest = recent * std::max(KNOB(RI, 3.0) * progress.infeasibilities,
                                          KNOB(RJ, 0.5) * static_cast<double>(progress.iterations));
    if (KNOB(TRACE, 0))
      std::printf("choice it %ld inf %d spent %.3g recent %.3g rest %.3g barrier %.3g\n", progress.iterations,
                  progress.infeasibilities, double(spent), recent, rest, double(barrier().expected_work()));
    is_switching_ = !KNOB(TRACE, 0) && rest > static_cast<double>(first_allowance()) &&
                    rest > KNOB(BW, 1.0) * static_cast<double>(barrier().expected_work());
    return is_switching_ ? 0 : spent / 4;
  }

  [[nodiscard]] bool is_switching() const { return is_switching_; }

  /// Gives the status to end with, if the simplex method is not to go on.
  std::optional<LpStatus> run_barrier(const ColdSimplex& simplex, SimplexRequest& request) {
    const BarrierStatus status = barrier().solve();
    if (status == BarrierStatus::stopped) return LpStatus::stopped;
    if (status == BarrierStatus::iteration_limit && !is_switching_) return LpStatus::limit;
    if (barrier_->error() > kUsefulError) return std::nullopt;
    const InteriorSolution interior = barrier_->solution();
    barrier_.reset();
    context_.statistics.barcrossover = 1;
    Crossover crossover(model_, interior, context_.settings, context_.deadline);
    if (!crossover.choose_basis()) return LpStatus::stopped;
    if (KNOB(DBG, 0)) context_.log.info("basis {:.2f}", context_.deadline.elapsed());
    if (!crossover.push_primal()) return LpStatus::stopped;
    if (KNOB(DBG, 0))
      context_.log.info("primal {} {} {:.2f}", crossover.pushes(), crossover.exchanges(), context_.deadline.elapsed());
    if (!crossover.push_dual()) return LpStatus::stopped;
    context_.log.info("Crossover   {} pushes, {} exchanges  [{:.2f} s]", crossover.pushes(), crossover.exchanges(),
                      context_.deadline.elapsed());
    simplex.set_basis(crossover.basis());
    request.method = SimplexMethod::automatic;
    return std::nullopt;
  }

 private:
  Barrier& barrier() { return barrier_ ? *barrier_ : barrier_.emplace(model_, context_); }

  const Model& model_;
  Context& context_;
  std::optional<Barrier> barrier_;
  Work spent_before_ = 0;
  std::int64_t iterations_before_ = 0;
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
    watched.work_limit = choice.first_allowance();
    watched.extend_work = &extend;
    const LpStatus status = simplex.solve(watched);
    if (!choice.is_switching()) return status;
  }
  const std::optional<LpStatus> end = choice.run_barrier(simplex, request);
  return end ? *end : simplex.solve(request);
}

}  // namespace farkas
