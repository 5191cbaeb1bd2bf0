#pragma once

#include <atomic>
#include <optional>

#include "barrier/barrier.h"

namespace farkas {

/// The way to an LP's optimal basis by barrier and crossover.
class BarrierRoute {
 public:
  struct Outcome {
    BarrierStatus status = BarrierStatus::stopped;
    std::optional<Basis> basis = {};  ///< Nearly optimal. Missing if the barrier did not come close.
  };

  /// `busy_threads`, if given, counts the threads that the solve is using for something else.
  BarrierRoute(const Model& model, Context& context, const std::atomic<int>* busy_threads = nullptr)
      : model_(model), context_(context), barrier_(std::in_place, model, context, busy_threads) {}

  [[nodiscard]] Work expected_work() const { return barrier_->expected_work(); }
  [[nodiscard]] Outcome run() &&;

 private:
  const Model& model_;
  Context& context_;
  std::optional<Barrier> barrier_;
};

}  // namespace farkas
