#include "barrier/route.h"

#include "barrier/crossover.h"
#include "controls/phase_timer.h"

namespace farkas {
namespace {

/// An iterate that stalled this close to the tolerances is still a better start than none.
constexpr double kUsefulError = 1e5;

}  // namespace

BarrierRoute::Outcome BarrierRoute::run() && {
  const BarrierStatus status = barrier_->solve();
  const bool is_given_up = status == BarrierStatus::iteration_limit && context_.settings.defaultalg == 4;
  if (status == BarrierStatus::stopped || is_given_up || barrier_->error() > kUsefulError) return {status};
  const InteriorSolution interior = barrier_->solution();
  barrier_.reset();
  context_.statistics.barcrossover = 1;
  const PhaseTimer timer(&context_, &Statistics::crossovertime);
  Crossover crossover(model_, interior, context_.settings, context_.deadline);
  if (!crossover.choose_basis() || !crossover.push_primal() || !crossover.push_dual()) return {};
  context_.log.info("Crossover   {} pushes, {} exchanges  [{:.2f} s]", crossover.pushes(), crossover.exchanges(),
                    context_.deadline.elapsed());
  return {status, crossover.basis()};
}

}  // namespace farkas
