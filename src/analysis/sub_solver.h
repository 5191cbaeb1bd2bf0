#pragma once

#include "controls/context.h"
#include "farkas/solve.h"

namespace farkas {

/// Runs the solves of one analysis: silently, under its one deadline, and adding up their effort in its attributes.
class SubSolver {
 public:
  explicit SubSolver(Context& context);

  /// The user's controls, less those that would pass a feasible model off as infeasible or end a search at a solution.
  [[nodiscard]] const Controls& controls() const { return controls_; }
  [[nodiscard]] const Settings& settings() const { return Internals::of(controls_); }
  [[nodiscard]] Deadline& deadline() { return context_.deadline; }

  /// What an analysis ends with when one of its solves gave the undecided status `last`.
  [[nodiscard]] Status early_end(Status last) const;

  Result solve(const Model& model, const Start& start = {}) { return solve(model, controls_, start); }
  Result solve(const Model& model, const Controls& controls, const Start& start = {});
  void count_iterations(std::int64_t iterations) { context_.statistics.simplexiter += iterations; }

 private:
  Context& context_;
  Controls controls_;
  Callbacks callbacks_;
};

}  // namespace farkas
