#include "barrier/starting_point.h"

#include <algorithm>
#include <cmath>

#include "barrier/vectors.h"

namespace farkas {
namespace {

/// A bound this many times farther away than any value is large stays out of the averages, which it would swamp.
constexpr double kDistant = 1e3;

void solve_least_squares(const StandardForm& form, KktSystem& system, Iterate& point, std::vector<double>& reduced) {
  const int n = form.columns();
  std::vector<double> rhs(n, 0.0);
  for (int j = 0; j < form.bounded; ++j) rhs[j] = -std::max(form.bound[j], 0.0);
  for (int j = 0; j < form.boxed; ++j) rhs[j] = std::max(rhs[j], form.bound[form.bounded + j]);
  rhs.insert(rhs.end(), form.rhs.begin(), form.rhs.end());
  system.solve(rhs, point.xy, {});

  for (int j = 0; j < n; ++j) rhs[j] = form.cost[j] + form.hessian_product(j, point.xy);
  std::fill(rhs.begin() + n, rhs.end(), 0.0);
  reduced.resize(rhs.size());
  system.solve(rhs, reduced, {});
  std::copy(reduced.begin() + n, reduced.end(), point.xy.begin() + n);
  const std::span y = std::span(point.xy).subspan(n);
  for (int j = 0; j < n; ++j) reduced[j] = rhs[j] - dot(slice(form.matrix, j), y);
  reduced.resize(n);
}

}  // namespace

Iterate starting_point(const StandardForm& form, KktSystem& system, StartSize least) {
  Iterate point(form);
  std::vector<double> reduced;
  solve_least_squares(form, system, point, reduced);
  if (form.bounds() == 0) return point;
  std::vector<double>& s = point.slack;
  std::vector<double>& z = point.multiplier;
  spread_to_bounds(form, point.xy, s, [&](int k) { return -form.bound[k]; });
  spread_to_bounds(form, reduced, z, [](int) { return 0.0; });
  for (int j = 0; j < form.boxed; ++j) {
    for (const int k : {j, form.bounded + j}) z[k] = std::max(z[k], 0.0);
  }

  const double distant = kDistant * (1.0 + largest_magnitude(std::span(point.xy).first(form.columns())));
  const double primal_shift = least.slack + std::max(0.0, -1.5 * *std::min_element(s.begin(), s.end()));
  const double dual_shift = least.multiplier + std::max(0.0, -1.5 * *std::min_element(z.begin(), z.end()));
  double products = primal_shift * dual_shift;
  double slacks = primal_shift;
  double multipliers = dual_shift;
  int near = 1;
  for (int k = 0; k < form.bounds(); ++k) {
    if (s[k] > distant) continue;
    products += (s[k] + primal_shift) * (z[k] + dual_shift);
    slacks += s[k] + primal_shift;
    multipliers += z[k] + dual_shift;
    ++near;
  }
  for (int k = 0; k < form.bounds(); ++k) {
    const bool is_distant = s[k] > distant;
    s[k] += primal_shift + 0.5 * products / multipliers;
    z[k] = is_distant ? 2.0 * products / (near * s[k]) : z[k] + dual_shift + 0.5 * products / slacks;
  }
  return point;
}

}  // namespace farkas
