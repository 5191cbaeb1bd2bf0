// Small convex QPs on the rows and bounds of `RandomLp`. The Hessian is a sum of squares of small integer vectors, so
// it is exactly semidefinite and exactly of the rank that it is meant to have.
#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

#include "base/random.h"
#include "base/sparse.h"
#include "support/random_lp.h"

namespace farkas::testing {

/// Dense, by rows: diagonal, of low rank, sparse or dense, on all columns or on a few.
inline std::vector<std::vector<double>> random_semidefinite(int n, Random& random) {
  std::vector<std::vector<double>> f(n, std::vector<double>(n, 0.0));
  const double share = random.chance(0.5) ? 1.0 : 0.4;
  std::vector<int> curved = {random.below(n)};
  for (int j = 0; j < n; ++j) {
    if (j != curved.front() && random.chance(share)) curved.push_back(j);
  }
  const int shape = random.below(5);
  if (shape <= 1) {
    for (const int j : curved) f[j][j] = random.between(1, 4);
  }
  if (shape == 0) return f;
  const double density = random.chance(0.5) ? 0.8 : 2.0 / size_of(curved);
  for (int squares = random.between(1, shape == 2 ? 2 : size_of(curved)); squares > 0; --squares) {
    std::vector<double> g(n, 0.0);
    for (const int j : curved) g[j] = random.chance(density) ? random.between(-2, 2) : 0.0;
    g[curved[random.below(size_of(curved))]] = 1.0;
    for (int i = 0; i < n; ++i) {
      for (int j = 0; j < n; ++j) f[i][j] += g[i] * g[j];
    }
  }
  return f;
}

/// Gives a model a Hessian that is convex in its sense. Half the time the squares are centred on a point that lies on
/// many bounds, which makes multipliers vanish there.
inline void add_random_hessian(Model& model, Random& random) {
  const int n = model.columns();
  const std::vector<std::vector<double>> f = random_semidefinite(n, random);
  const double size =
      std::ldexp(model.sense == Sense::maximize ? -1.0 : 1.0, random.chance(0.7) ? 0 : random.between(-5, 5));
  const bool is_centred = random.chance(0.5);
  clear(model.hessian, n);
  for (int j = 0; j < n; ++j) {
    const double bound = random.chance(0.5) ? model.column_lower[j] : model.column_upper[j];
    const double centre = !is_centred ? 0.0 : std::isfinite(bound) ? bound : random.between(-4, 4) / 2.0;
    for (int i = 0; i < n; ++i) {
      if (f[i][j] == 0.0) continue;
      push_entry(model.hessian, i, size * f[i][j]);
      model.cost[i] -= size * f[i][j] * centre;
    }
    close_vector(model.hessian);
  }
}

/// Multiplies rows and columns by powers of two, which changes neither status nor optimum.
inline void scale_qp_badly(Model& model, Random& random) {
  std::vector<double> row_factor;
  std::vector<double> factor;
  for (int i = 0; i < model.rows(); ++i) {
    row_factor.push_back(std::ldexp(1.0, random.between(-5, 7)));
    model.row_lower[i] *= row_factor[i];
    model.row_upper[i] *= row_factor[i];
  }
  for (int j = 0; j < model.columns(); ++j) factor.push_back(std::ldexp(1.0, random.between(-5, 5)));
  for (int j = 0; j < model.columns(); ++j) {
    model.cost[j] *= factor[j];
    model.column_lower[j] /= factor[j];
    model.column_upper[j] /= factor[j];
    for (int k = model.matrix.start[j]; k < model.matrix.start[j + 1]; ++k) {
      model.matrix.value[k] *= factor[j] * row_factor[model.matrix.index[k]];
    }
    for (int k = model.hessian.start[j]; k < model.hessian.start[j + 1]; ++k) {
      model.hessian.value[k] *= factor[j] * factor[model.hessian.index[k]];
    }
  }
}

inline Model random_qp(std::uint64_t seed) {
  Model model = well_scaled_random_lp(seed);
  Random random(~seed);
  add_random_hessian(model, random);
  if (random.chance(0.2)) scale_qp_badly(model, random);
  return model;
}

}  // namespace farkas::testing
