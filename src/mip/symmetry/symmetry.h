#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "base/deadline.h"
#include "base/work.h"
#include "mip/domain/bound_change.h"
#include "mip/problem.h"
#include "mip/symmetry/blocks.h"
#include "mip/symmetry/disjoint_sets.h"
#include "mip/symmetry/permutation.h"

namespace farkas {

/// A group of permutations of the columns that leave the model as it is, and orbital fixing with it (Margot, 2003;
/// Ostrowski, Linderoth, Rossi and Smriglio, 2011; Pfetsch and Rehn, 2019).
///
/// Draw the tree with each binary's 1-branch on the left, and follow the path to the leftmost leaf whose decisions
/// admit an optimum. Take a node on it, and a symmetry that maps the binaries branched to 1 onto themselves and fixes
/// the other branched columns that are not binary. It sends an optimum of the node into the node or to its left, where
/// there is none. So the node's optima are closed under such symmetries: if a binary is 0 in all of them, so is its
/// orbit. Off that path a fixing may remove anything. The order in which nodes are solved does not matter.
///
/// The contract that this needs:
///  - Every other reduction after `detect` keeps all the optima within the bounds it starts from, as long as they beat
///    the cutoff. Propagation, reduced-cost fixing, strong branching, cuts and conflicts do; dual fixing, other
///    symmetry handling, and callbacks that reject solutions or add rows do not.
///  - The tree branches on bounds only, and `decisions` has every one since the root, even if its sibling is closed.
///  - A fixing holds in the node's subtree only. Conflict analysis treats it as a bound without a reason, like a
///    decision, but it is not listed in `decisions`.
///  - That a subtree is closed says nothing beyond this tree: it yields no conflict, and no bound for a restart.
///
/// Each worker needs its own copy.
class Symmetry {
 public:
  /// No symmetry.
  Symmetry() = default;

  /// Keeps what it has found when `budget` runs out, and may then spend a quarter more on organising it. Columns in
  /// entities other than integers, in indicator rows or in quadratic terms are held fixed.
  [[nodiscard]] static Symmetry detect(const MipProblem& problem, Work budget, Deadline& deadline);

  [[nodiscard]] bool empty() const { return generator_count_ == 0; }
  [[nodiscard]] int generators() const { return generator_count_; }

  /// Appends the binaries that can be fixed to 0 at the node with these bounds. If one of them is already fixed to 1,
  /// it is the last appended, and the node can be closed.
  void orbital_fixing(std::span<const BoundChange> decisions, std::span<const double> lower,
                      std::span<const double> upper, std::vector<BoundChange>& fixings);

  /// Of the detection and of all fixing since.
  [[nodiscard]] Work work() const { return work_; }

 private:
  enum class Mark : std::uint8_t { none, one, pinned };

  void number_points(const MipProblem& problem);
  void mark(std::span<const BoundChange> decisions);
  void join_by_generator(const Permutation& generator);
  void join_by_family(const BlockFamily& family);

  // The points are the columns that some generator moves, binaries first.
  std::vector<int> column_of_point_;
  std::vector<int> point_of_column_;  ///< -1 for a column that stays.
  int binaries_ = 0;

  std::vector<BlockFamily> families_;
  std::vector<Permutation> other_generators_;
  int generator_count_ = 0;
  Work work_ = 0;

  std::vector<Mark> marks_;
  DisjointSets orbits_;
  std::vector<std::uint8_t> orbit_has_zero_;
  std::vector<std::pair<std::uint64_t, int>> patterns_;  ///< The hash of a block's marks, and the block.
};

}  // namespace farkas
