#pragma once

#include <optional>
#include <span>
#include <vector>

#include "mip/domain/domain.h"

namespace farkas {

/// Finds a few bounds that are to blame for an infeasible node. Starting from the bounds that the failure rests on, it
/// replaces the latest by its reason until one bound of the deepest level is left: the first unique implication point
/// (Achterberg, "Conflict analysis in mixed integer programming", 2007).
class ConflictAnalysis {
 public:
  using Conflict = std::optional<std::span<const BoundChange>>;

  explicit ConflictAnalysis(int longest) : longest_(longest) {}

  // Each gives the bounds, the latest first, or nothing if there are too many.
  Conflict of_failure(Domain& domain);
  Conflict of_violated_row(Domain& domain, SparseView row, double upper);

 private:
  Conflict resolve(Domain& domain);
  void enqueue_causes(const Trail& trail);

  int longest_;
  std::vector<int> causes_;
  std::vector<int> heap_;
  std::vector<std::uint8_t> is_seen_;
  std::vector<BoundChange> conflict_;
};

}  // namespace farkas
