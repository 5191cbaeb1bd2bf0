#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "farkas/result.h"
#include "mip/branching/pseudocosts.h"
#include "mip/environment.h"
#include "model/checkpoint.h"

namespace farkas {

enum class MipEnd : std::uint8_t {
  complete,  ///< The best solution is optimal, or there is none.
  stopped,
  unbounded,
  numerical,  ///< Part of the tree could not be solved.
};

struct MipOutcome {
  MipEnd end = MipEnd::stopped;
  std::vector<Solution> pool;  ///< Best first. If `unbounded`, the first is where `ray` starts.
  double bound = -kInfinity;
  std::vector<double> ray;
};

/// What is known before the solve. Each member may be left out.
struct MipStart {
  double limit = kInfinity;  ///< Only solutions with an objective up to this count.
  std::span<const double> x = {};
  std::span<const double> known_optimum = {};
  const Pseudocosts* pseudocosts = nullptr;  ///< Of the same columns.
  bool is_convex = false;                    ///< Whether the model is part of one whose products have been rewritten.
  const Checkpoint* resumed = nullptr;       ///< What an earlier search of the model has left to do.
};

/// Solves a normalised discrete model: presolve and branch and cut, in turns for as long as restarts pay.
[[nodiscard]] MipOutcome solve_mip(const Model& model, MipEnvironment& environment, const MipStart& start);

/// Solves a model on behalf of another solve, silently and under its own settings and work limit. `depth` is as in
/// `MipEnvironment`. Adds the iterations to the parent's, and the work to `work`.
[[nodiscard]] MipOutcome solve_subproblem(const Model& model, MipEnvironment& parent, Settings settings, int depth,
                                          Work limit, const MipStart& start, Work& work);

}  // namespace farkas
