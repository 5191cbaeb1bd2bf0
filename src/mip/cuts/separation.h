// What the search hands to the cut generator, and what it gets back.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/sparse.h"
#include "base/work.h"
#include "simplex/simplex.h"

namespace farkas {

/// Globally valid rows `row'x <= upper`.
struct CutRows {
  SparseMatrix rows;  ///< One stored vector for each cut.
  std::vector<double> upper;
  std::vector<int> id;  ///< The cut's number in the pool, never reused; negative for a row that is not from the pool.

  [[nodiscard]] int size() const { return size_of(upper); }
};

/// The id of a cut from another worker. It lies between those of the pool and those of tangents.
inline constexpr int kForeignCut = 1 << 29;

/// The bits of the control CUTSELECT.
struct CutFamily {
  static constexpr unsigned kGomory = 1;
  static constexpr unsigned kMir = 2;
  static constexpr unsigned kKnapsackCover = 4;
  static constexpr unsigned kFlowCover = 8;
  static constexpr unsigned kClique = 16;
  static constexpr unsigned kImpliedBound = 32;
  static constexpr unsigned kZeroHalf = 64;
  static constexpr unsigned kAll = 127;
};

/// One round of separation at the optimum of a relaxation.
struct SeparationRound {
  /// Solved to optimality. Its rows are the problem's, followed by `cuts`. At a node its bounds are tighter than the
  /// global ones. It has to be left as it is found.
  Simplex& lp;
  const CutRows& cuts;
  std::span<const double> lower;  ///< The global bounds: the only ones that a cut may rest on.
  std::span<const double> upper;
  unsigned families = CutFamily::kAll;  ///< With none, only the pool is searched.
  bool is_root = true;
  int number = 0;  ///< Counted from 0 at each node.
  int most_cuts = 0;
  Work budget = kUnlimitedWork;  ///< For the whole round; it may be overrun by a pass over the matrix.
};

}  // namespace farkas
