#pragma once

#include <vector>

#include "barrier/iterate.h"
#include "barrier/kkt_system.h"
#include "barrier/refinement.h"

namespace farkas {

struct StepLengths {
  double primal = 0.0;
  double dual = 0.0;
};

/// One step toward the central path: Mehrotra's predictor and corrector (1992), then Gondzio's centrality correctors
/// ("Multiple centrality corrections in a primal-dual method for linear programming", 1996), all on one factorisation.
class NewtonStep {
 public:
  NewtonStep(const StandardForm& form, KktSystem& system, int most_correctors);

  /// The diagonal H of the system at `point`. The system has to be factorised with it before `find`.
  [[nodiscard]] std::span<const double> weights(const Iterate& point);

  /// Finds a direction. Returns what it leaves in the linear system, as a multiple of what is harmless.
  double find(const Iterate& point, const Residuals& residuals);
  /// Moves the point along it, unless it is not finite: then the lengths are zero.
  StepLengths move(Iterate& point) const;

  [[nodiscard]] const Iterate& direction() const { return direction_; }

 private:
  enum class Care : std::uint8_t { rough, refined };

  void choose_accuracy(const Iterate& point, const Residuals& residuals);
  double solve(const Iterate& point, const Residuals& residuals, Care care, Iterate& direction);
  double predict(const Iterate& point, const Residuals& residuals);
  [[nodiscard]] StepLengths longest(const Iterate& direction) const;
  [[nodiscard]] double mean_product(const Iterate& point, StepLengths step) const;
  bool try_corrector(const Iterate& point, const Residuals& residuals, double target, StepLengths& step);
  [[nodiscard]] StepLengths damped(const Iterate& point, StepLengths step) const;
  [[nodiscard]] StepLengths balanced(const Residuals& residuals, StepLengths step) const;

  const StandardForm& form_;
  KktSystem& system_;
  int most_correctors_;
  Refinement refinement_;
  Accuracy accuracy_;
  double error_ = 0.0;

  // By bound.
  std::vector<double> inverse_slack_;
  std::vector<double> inverse_multiplier_;
  std::vector<double> change_;  ///< That is asked of the product of slack and multiplier.

  std::vector<double> rhs_;
  Iterate direction_;
  Iterate trial_;
  StepLengths step_;
};

}  // namespace farkas
