// The state of a search, in the user's own columns, so that it owes nothing to one version's presolve.
#pragma once

#include <vector>

#include "farkas/model.h"

namespace farkas {

/// If any solution is better than `cutoff`, then an optimum lies within `box` and within an open node whose bound it
/// does not beat. Objective values are those of the minimised model.
struct Checkpoint {
  static constexpr int kRoot = -1;

  struct Bound {
    int column = 0;
    bool is_upper = false;
    double value = 0.0;
  };
  /// One more bound on the way down from the root.
  struct Step {
    int parent = kRoot;  ///< An earlier step.
    bool starts_branch = false;
    Bound bound;
  };
  struct OpenNode {
    int last_step = kRoot;
    int depth = 0;
    double bound = -kInfinity;
    double estimate = -kInfinity;
  };

  std::vector<double> x;  ///< The best solution, or empty.
  double cutoff = kInfinity;
  std::vector<Bound> box;
  std::vector<Step> steps;
  std::vector<OpenNode> open;

  /// That of a search that has not begun.
  static Checkpoint at_start();
  /// Adds the open nodes of `other`, and takes the lower of the cutoffs.
  void add_nodes_of(const Checkpoint& other);
  /// Removes one in `parts` of the open nodes, spread evenly over their bounds, and gives them with their steps alone.
  [[nodiscard]] Checkpoint split_off(int parts);
  [[nodiscard]] double least_bound() const;
};

}  // namespace farkas
