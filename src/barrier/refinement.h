#pragma once

#include <span>
#include <vector>

#include "barrier/kkt_system.h"

namespace farkas {

/// The Euclidean norms that the two parts of a residual may keep.
struct Accuracy {
  double columns = 0.0;
  double rows = 0.0;
};

/// Removes what regularisation and rounding leave in a solve, by generalised conjugate residuals with the factor as
/// preconditioner (Eisenstat, Elman and Schultz, 1983). Unlike plain refinement it never makes the residual larger, and
/// it needs about one step for each direction in which the factor is wrong.
class Refinement {
 public:
  Refinement(int columns, int rows) : columns_(columns), residual_(columns + rows) {}

  /// Returns the remaining residual as a multiple of what `accuracy` allows.
  double solve(KktSystem& system, std::span<const double> rhs, Accuracy accuracy, std::span<double> solution);

 private:
  struct Search {
    std::vector<double> direction;
    std::vector<double> image;  ///< Under the true matrix; orthogonal to the earlier ones.
    double squared_norm = 0.0;
  };

  [[nodiscard]] double weighted_product(std::span<const double> a, std::span<const double> b, Accuracy accuracy) const;

  int columns_;
  std::vector<double> residual_;
  std::vector<Search> searches_;  ///< Grows when first needed.
};

}  // namespace farkas
