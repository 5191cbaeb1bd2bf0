#pragma once

#include <span>
#include <vector>

#include "base/log.h"
#include "presolve/core/problem.h"

namespace farkas::presolving {

/// Follows a known optimum through presolve, to find a reduction that is wrong.
class KnownOptimum {
 public:
  /// Does nothing, ever, if `x` is empty.
  KnownOptimum(const Problem& problem, std::span<const double> x, const Log& log);

  /// To be called after each reduction that changed the problem. Warns if a primal one has lost the point. After a
  /// dual one the point is moved into the new bounds, and is given up if that does not make it optimal again.
  void check(const char* reduction, bool is_dual);

 private:
  [[nodiscard]] double objective() const;
  [[nodiscard]] bool is_intact() const;

  const Problem& problem_;
  const Log& log_;
  std::vector<double> x_;
  std::size_t steps_seen_ = 0;
  double objective_ = 0.0;
};

}  // namespace farkas::presolving
