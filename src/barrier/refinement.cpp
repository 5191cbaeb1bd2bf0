#include "barrier/refinement.h"

#include <cmath>

#include "barrier/vectors.h"

namespace farkas {
namespace {

constexpr int kMostSteps = 8;
constexpr int kMostSlowSteps = 2;

}  // namespace

double Refinement::weighted_product(std::span<const double> a, std::span<const double> b, Accuracy accuracy) const {
  return inner_product(a.first(columns_), b.first(columns_)) / (accuracy.columns * accuracy.columns) +
         inner_product(a.subspan(columns_), b.subspan(columns_)) / (accuracy.rows * accuracy.rows);
}

double Refinement::solve(KktSystem& system, std::span<const double> rhs, Accuracy accuracy,
                         std::span<double> solution) {
  system.solve(rhs, solution, residual_);
  double error = std::sqrt(weighted_product(residual_, residual_, accuracy));
  int slow_steps = 0;
  for (int k = 0; k < kMostSteps && error > 1.0 && slow_steps < kMostSlowSteps; ++k) {
    if (k == size_of(searches_)) searches_.push_back({residual_, residual_});
    Search& search = searches_[k];
    system.solve(residual_, search.direction, search.image);
    for (std::size_t i = 0; i < residual_.size(); ++i) search.image[i] = residual_[i] - search.image[i];
    for (const Search& earlier : std::span(searches_).first(k)) {
      const double overlap = weighted_product(search.image, earlier.image, accuracy) / earlier.squared_norm;
      add_multiple(search.image, -overlap, earlier.image);
      add_multiple(search.direction, -overlap, earlier.direction);
    }
    search.squared_norm = weighted_product(search.image, search.image, accuracy);
    const double step = weighted_product(residual_, search.image, accuracy) / search.squared_norm;
    // A long step for little gain follows rounding errors along a direction in which the system is singular.
    const double gain = step * step * search.squared_norm / (error * error);
    if (!(gain > 1e-2) || !std::isfinite(gain)) break;
    add_multiple(solution, step, search.direction);
    add_multiple(residual_, -step, search.image);
    error = std::sqrt(weighted_product(residual_, residual_, accuracy));
    slow_steps += static_cast<int>(gain < 0.5);
  }
  return error;
}

}  // namespace farkas
