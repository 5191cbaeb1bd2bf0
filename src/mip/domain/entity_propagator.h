#pragma once

#include <optional>
#include <vector>

#include "mip/domain/trail.h"

namespace farkas {

/// Tightens bounds from semi-continuous columns and ordered sets.
class EntityPropagator {
 public:
  explicit EntityPropagator(const MipProblem& problem);

  /// Follows the bounds of `column`; `cause` is the trail position of the one that changed. Returns false if they
  /// leave no solution.
  bool propagate(Trail& trail, int column, int cause) const;

 private:
  struct Membership {
    int set;
    int place;
  };

  const MipProblem* problem_;
  std::vector<std::vector<Membership>> memberships_;  ///< By column; empty if there are no sets.
};

}  // namespace farkas
