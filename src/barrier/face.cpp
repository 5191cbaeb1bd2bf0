// A tight bound gets a huge weight and a loose one a tiny weight, so each solve is a step of the proximal method of
// multipliers for the face. It converges in a few steps, and to the solution nearest the start if there are many.
#include "barrier/face.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace farkas {
namespace {

constexpr double kTightWeight = 1e10;
constexpr double kLooseWeight = 1e-10;
constexpr Regularization kRegularization = {.primal = 1e-12, .dual = 1e-10, .relative = 1e-15};
constexpr int kMostGuesses = 3;
constexpr int kMostSteps = 4;

class Face {
 public:
  Face(const StandardForm& form, const Iterate& near) : form_(form), point_(near), is_tight_(form.bounds()) {
    for (int k = 0; k < form.bounds(); ++k) is_tight_[k] = near.slack[k] < near.multiplier[k];
    for (int j = 0; j < form.boxed; ++j) {
      const int k = form.bounded + j;
      if (is_tight_[j] && is_tight_[k]) is_tight_[near.multiplier[j] < near.multiplier[k] ? j : k] = false;
    }
    for (int k = 0; k < form.bounds(); ++k) weight_.push_back(near.multiplier[k] / near.slack[k]);
  }

  [[nodiscard]] std::vector<double> column_weights() {
    for (int k = 0; k < form_.bounds(); ++k) {
      weight_[k] = is_tight_[k] ? std::max(weight_[k], kTightWeight) : std::min(weight_[k], kLooseWeight);
    }
    std::vector<double> weights(form_.columns(), 0.0);
    add_over_bounds(form_, weights, 1.0, [&](int k) { return weight_[k]; });
    return weights;
  }

  /// Puts the columns on their tight bounds, and takes the loose bounds' multipliers away.
  void snap() {
    for (int k = 0; k < form_.bounds(); ++k) {
      if (!is_tight_[k]) {
        point_.multiplier[k] = 0.0;
      } else if (k < form_.bounded) {
        point_.xy[k] = form_.bound[k];
      } else {
        point_.xy[k - form_.bounded] = -form_.bound[k];
      }
    }
    spread_to_bounds(form_, point_.xy, point_.slack, [&](int k) { return -form_.bound[k]; });
  }

  void move(std::span<const double> direction) {
    for (std::size_t i = 0; i < direction.size(); ++i) point_.xy[i] += direction[i];
    spread_to_bounds(form_, direction, point_.slack, [](int) { return 0.0; });
    for (int k = 0; k < form_.bounds(); ++k) point_.multiplier[k] -= weight_[k] * point_.slack[k];
    snap();
  }

  /// Releases the bounds whose multipliers are negative and tightens the broken ones. Returns how many there were.
  int revise(double tolerance) {
    int changes = 0;
    for (int k = 0; k < form_.bounds(); ++k) {
      if ((is_tight_[k] ? point_.multiplier[k] : point_.slack[k]) >= -tolerance) continue;
      is_tight_[k] = !is_tight_[k];
      ++changes;
    }
    return changes;
  }

  [[nodiscard]] Iterate clamped() const {
    Iterate point = point_;
    for (double& slack : point.slack) slack = std::max(slack, 0.0);
    for (double& multiplier : point.multiplier) multiplier = std::max(multiplier, 0.0);
    return point;
  }

  [[nodiscard]] const Iterate& point() const { return point_; }

 private:
  const StandardForm& form_;
  Iterate point_;
  std::vector<bool> is_tight_;
  std::vector<double> weight_;
};

}  // namespace

std::optional<Iterate> project_onto_face(const StandardForm& form, KktSystem& system, const Iterate& near,
                                         const Settings& settings, Deadline& deadline) {
  constexpr double kTolerance = 1e-10;
  Face face(form, near);
  Residuals residuals;
  std::vector<double> direction(near.xy.size());
  for (int guess = 0; guess < kMostGuesses; ++guess) {
    face.snap();
    if (!system.factorize(face.column_weights(), kRegularization, settings.choleskytol, deadline)) return std::nullopt;
    double error = kInfinity;
    for (int step = 0;; ++step) {
      residuals.measure(form, face.point());
      const double before =
          std::exchange(error, std::max(residuals.primal_infeasibility, residuals.dual_infeasibility));
      if (error < 1e-13 || step == kMostSteps || (step > 1 && !(error < 0.2 * before))) break;
      system.solve(residuals.equations, direction, {});
      face.move(direction);
    }
    const int changes = face.revise(kTolerance);
    if (changes == 0) return error < kTolerance ? std::optional(face.clamped()) : std::nullopt;
  }
  return std::nullopt;
}

}  // namespace farkas
