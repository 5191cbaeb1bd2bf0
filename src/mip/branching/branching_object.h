#pragma once

#include <array>
#include <memory>
#include <span>
#include <vector>

#include "mip/domain/trail.h"
#include "mip/problem.h"

namespace farkas {

class BranchingObject;

/// A discrete condition to branch on. Arrays of two are indexed by direction: down, then up.
struct Candidate {
  const BranchingObject* object = nullptr;
  int subject = 0;                   ///< A column, or the number of columns plus an ordered set.
  double split = 0.0;                ///< Where to divide: a value of the column, or a place in the set.
  std::array<double, 2> distance{};  ///< How far each child is from the relaxed point.
};

/// One kind of discrete condition: it finds where a point violates it, and divides the node there.
class BranchingObject {
 public:
  virtual ~BranchingObject() = default;

  /// Appends the conditions that `x` violates by more than `tolerance`. Each child of each has a smaller domain.
  virtual void find_violated(std::span<const double> x, const Trail& trail, double tolerance,
                             std::vector<Candidate>& candidates) const = 0;
  /// Appends a condition that the bounds alone do not guarantee yet, if there is one.
  virtual void find_undecided(const Trail& trail, std::vector<Candidate>& candidates) const = 0;
  /// Appends the bounds that make one child. Together the two children keep every solution.
  virtual void child(const Candidate& candidate, bool up, std::vector<BoundChange>& bounds) const = 0;
  /// Whether a relaxation that is unbounded stays so under these conditions, given one point that meets them. That is
  /// so for integrality with rational data (Meyer, 1974).
  [[nodiscard]] virtual bool keeps_rays() const { return false; }
};

using BranchingObjects = std::vector<std::unique_ptr<BranchingObject>>;

/// One object for each kind of entity that the problem has.
[[nodiscard]] BranchingObjects branching_objects(const MipProblem& problem);

}  // namespace farkas
