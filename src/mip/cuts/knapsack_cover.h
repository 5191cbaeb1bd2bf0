#pragma once

#include <vector>

#include "base/work.h"
#include "mip/cuts/cover.h"
#include "mip/cuts/knapsack.h"

namespace farkas {

/// Cover inequalities with sequence-independent lifting. A pure binary knapsack is lifted as by Letchford and Souli
/// ("On lifted cover inequalities: a new lifting procedure with unusual properties", 2019), a mixed one as by Marchand
/// and Wolsey ("The 0-1 knapsack problem with a single continuous variable", 1999). General integers count as
/// continuous.
class KnapsackCover {
 public:
  explicit KnapsackCover(Work& work) : work_(work) {}

  /// Returns whether it wrote a cut, which need not be violated.
  bool find(const Knapsack& knapsack, KnapsackCut& cut);

 private:
  // These write the cut for binaries complemented so that their weights are positive.
  void lift_pure(const Knapsack& knapsack, Cover cover, double capacity, KnapsackCut& cut);
  bool lift_mixed(const Knapsack& knapsack, Cover cover, KnapsackCut& cut);

  Work& work_;
  std::vector<CoverItem> items_;
  std::vector<double> weights_;
  CoverLifting lifting_;
};

}  // namespace farkas
