// One try at a continuous model, which may be the user's or its reduction.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "farkas/result.h"
#include "model/lp_solution.h"

namespace farkas {

/// Where the answers of a method go. Each function gives the result for the user's model if it passes the check.
struct Attempt {
  const Model& model;
  std::function<std::optional<Result>(LpSolution)> offer_optimum;
  /// Takes a result with a ray. Empty for a reduced model, since rays cannot be restored.
  std::function<std::optional<Result>(Result)> offer_proof;
  /// If not null, takes the point at which a pivoting method gave up.
  std::vector<double>* dead_end = nullptr;
};

[[nodiscard]] inline Result stopped_result() {
  Result result;
  result.status = Status::limit;
  return result;
}

}  // namespace farkas
