// Model and controls in, checked result out.
#pragma once

#include <string>
#include <vector>

#include "farkas/callbacks.h"
#include "farkas/controls.h"
#include "farkas/error.h"
#include "farkas/export.h"
#include "farkas/model.h"
#include "farkas/result.h"

namespace farkas {

/// What is known before the solve. Each member may be left empty.
struct Start {
  /// A solution of a discrete model. NaN marks a value to be completed, and an infeasible point is repaired if it can
  /// be.
  std::vector<double> x;
  Basis basis;  ///< A basis of a continuous model.
  /// For finding faults in the solver: an optimum of a discrete model. It does not help the search; a warning names
  /// the first reduction, cut, conflict or node that wrongly removes it.
  std::vector<double> known_optimum;
};

/// Throws `InputError` for a model that is refused. `controls` is not changed: callbacks work on a copy.
[[nodiscard]] FARKAS_API Result solve(const Model& model, const Controls& controls = {},
                                      const Callbacks& callbacks = {}, const Start& start = {});

/// What the check of a result found.
struct Verdict {
  std::vector<std::string> faults;    ///< Empty if the result stands.
  std::vector<std::string> verified;  ///< What was shown to hold, with the largest violations.

  [[nodiscard]] bool passed() const { return faults.empty(); }
};

/// Verifies what `result` claims about `model` without solving it, to the tolerances in `controls`.
[[nodiscard]] FARKAS_API Verdict check(const Model& model, const Result& result, const Controls& controls = {});

}  // namespace farkas
