// The interior point method as the rest of the engine sees it.
#pragma once

#include <atomic>
#include <cstdint>
#include <optional>
#include <vector>

#include "barrier/interior_solution.h"
#include "barrier/kkt_plan.h"
#include "barrier/kkt_system.h"
#include "barrier/newton_step.h"
#include "barrier/starting_point.h"
#include "controls/context.h"

namespace farkas {

enum class BarrierStatus : std::uint8_t {
  converged,
  stalled,          ///< No more progress. The best iterate may still be nearly optimal.
  infeasible,       ///< The duals diverge along a ray that shows it. The proof is left to the pivoting methods.
  unbounded,        ///< The columns diverge along an improving direction: the model is unbounded or infeasible.
  iteration_limit,  ///< BARITERLIMIT.
  stopped,          ///< The deadline.
};

/// An infeasible primal-dual interior point method for a minimised LP or convex QP (Wright, "Primal-Dual Interior-Point
/// Methods", 1997). It ignores discrete entities. It obeys the BAR controls of the context, and keeps its attributes.
class Barrier {
 public:
  /// False if the model has no columns, or bounds that cross.
  [[nodiscard]] static bool can_take(const Model& model);

  /// Plans the linear algebra, which takes one or two minimum degree orderings. `busy_threads`, if given, counts the
  /// threads that the solve is using for something else.
  Barrier(const Model& model, Context& context, const std::atomic<int>* busy_threads = nullptr);

  /// What a typical solve would take.
  [[nodiscard]] Work expected_work() const;

  /// Iterates until the stopping tolerances, times `tightening`, are met. A later call goes on from there.
  BarrierStatus solve(double tightening = 1.0);

  /// The best iterate, and its error as a multiple of the tolerances.
  [[nodiscard]] InteriorSolution solution() const { return {model_, form_, best_}; }
  [[nodiscard]] double error() const { return best_error_; }
  /// The point nearest to the best iterate on the face that this suggests, if it is optimal: exactly complementary.
  [[nodiscard]] std::optional<InteriorSolution> solution_on_face();

 private:
  bool start();
  std::optional<BarrierStatus> assess(double tightening);
  bool factorize(std::span<const double> weights, Regularization regularization);
  bool go_to_start();
  bool find_direction();
  void restart_if_jammed();
  void report();

  const Model& model_;
  Context& context_;
  const std::atomic<int>* busy_threads_;
  StandardForm form_;
  KktPlan plan_;
  std::optional<KktSystem> system_;
  std::optional<NewtonStep> newton_;
  Regularization regularization_;

  StartSize least_start_ = {1e-2, 1e-2};
  StartSize start_size_;
  int restarts_ = 0;

  Iterate point_;
  Residuals residuals_;
  StepLengths last_step_ = {1.0, 1.0};
  Iterate best_;
  double best_error_ = kInfinity;
  double progress_mark_ = kInfinity;
  int iterations_without_progress_ = 0;
  int iterations_ = 0;
};

}  // namespace farkas
