// A column with reduced cost d cannot move further than (cutoff - relaxed objective) / |d| from its bound.
#pragma once

#include <vector>

#include "mip/domain/domain.h"
#include "mip/relaxation/relaxation.h"

namespace farkas {

/// Appends the bounds on integers that follow at a node whose relaxation has just been solved.
void find_reduced_cost_bounds(const MipProblem& problem, const Domain& domain, Relaxation& relaxation, double cutoff,
                              std::vector<BoundChange>& bounds);

/// The strongest reduced cost of each column over all root relaxations, kept to be used again under each new cutoff.
class RootReducedCosts {
 public:
  explicit RootReducedCosts(const MipProblem& problem) : problem_(&problem), records_(problem.columns()) {}

  void record(Relaxation& relaxation);
  void apply(double cutoff, Domain& domain) const;
  [[nodiscard]] double magnitude(int column) const { return std::abs(records_[column].reduced_cost); }

 private:
  struct Record {
    double objective = -kInfinity;
    double reduced_cost = 0.0;
    double value = 0.0;
  };

  const MipProblem* problem_;
  std::vector<Record> records_;
};

}  // namespace farkas
