#pragma once

#include <cstdint>
#include <span>

#include "mip/worker.h"

namespace farkas {

/// Fixes most integers and searches the rest as a problem of its own.
///
/// RENS fixes those that are integral in a relaxed optimum, and keeps the others to their two roundings (Berthold,
/// "RENS: the optimal rounding", 2014). RINS fixes those on which that optimum agrees with the incumbent (Danna,
/// Rothberg and Le Pape, 2005). The neighbourhood widens after a search that was complete and fruitless, and narrows
/// after one that ran out of budget.
class NeighbourhoodSearch {
 public:
  enum class Kind : std::uint8_t { rens, rins };

  explicit NeighbourhoodSearch(Kind kind) : kind_(kind) {}

  /// At level 0, where it leaves the worker.
  void run(Worker& worker, std::span<const double> x, Work budget);

 private:
  Kind kind_;
  double width_ = 1.0;  ///< The number of free integers, relative to what the rule itself leaves.
};

}  // namespace farkas
