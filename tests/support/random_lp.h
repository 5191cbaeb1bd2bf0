// Small LPs with the structure that troubles presolve and the simplex method. All data are exact in binary, so a
// model that is meant to be degenerate or rank-deficient is exactly that.
#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

#include "base/random.h"
#include "support/model_builder.h"

namespace farkas::testing {

/// Rows are laid around a planted point, many of them through it. Costs mostly come from planted duals, which keeps
/// the model bounded. Some models then have a row pushed off the point, or their costs drawn freely.
class RandomLp {
 public:
  explicit RandomLp(std::uint64_t seed) : random_(Random::mix(seed)) {}

  Model build() {
    const int size = random_.chance(0.75) ? 8 : 24;
    columns_ = random_.between(1, size);
    density_ = random_.chance(0.5) ? 0.6 : 2.5 / columns_;
    for (int count = random_.between(0, size); count > 0; --count) rows_.push_back(draw_row());
    for (int j = 1; j < columns_; ++j) {
      if (random_.chance(0.1)) copy_column(random_.below(j), j);
    }

    std::vector<double> point;
    std::vector<Sides> bounds;
    std::vector<double> cost;
    for (int j = 0; j < columns_; ++j) {
      point.push_back(random_.chance(0.4) ? 0.0 : random_.between(-6, 10) / 2.0);
      bounds.push_back(sides_around(point[j]));
      cost.push_back(multiplier_for(bounds[j]));
    }
    ModelBuilder builder;
    const double push = random_.chance(0.35) ? 0.5 : 0.0;
    for (const std::vector<double>& row : rows_) {
      Terms terms;
      double level = random_.chance(push) ? random_.between(-12, 12) : 0.0;
      for (int j = 0; j < columns_; ++j) level += row[j] * point[j];
      const Sides sides = sides_around(level);
      const double dual = multiplier_for(sides);
      for (int j = 0; j < columns_; ++j) {
        terms.emplace_back(j, row[j]);
        cost[j] += dual * row[j];
      }
      builder.row(sides.lower, terms, sides.upper);
    }

    const bool free_costs = random_.chance(0.4);
    const double sign = random_.chance(0.3) ? -1.0 : 1.0;
    for (int j = 0; j < columns_; ++j) {
      builder.column(free_costs ? random_.between(-4, 4) : sign * cost[j], bounds[j].lower, bounds[j].upper);
    }
    if (sign < 0.0) builder.maximize();
    if (random_.chance(0.3)) builder.offset(random_.between(-20, 20));
    return builder.build();
  }

 private:
  struct Sides {
    double lower;
    double upper;
  };

  double either_sign(double size) { return random_.chance(0.5) ? size : -size; }
  double coefficient() { return either_sign(random_.chance(0.5) ? 1 : random_.between(2, 5)); }

  std::vector<double> draw_row() {
    std::vector<double> row(columns_);
    const int shape = random_.below(20);
    if (shape < 4 && !rows_.empty()) {  // A multiple of an earlier row, or a combination of two.
      for (int count = 1 + shape / 2; count > 0; --count) {
        const std::vector<double>& other = rows_[random_.below(size_of(rows_))];
        const double factor = either_sign(random_.between(1, 2));
        for (int j = 0; j < columns_; ++j) row[j] += factor * other[j];
      }
    } else if (shape >= 14) {  // Empty, singleton or doubleton.
      for (int count = shape == 14 ? 0 : shape < 17 ? 1 : 2; count > 0; --count) {
        const int j = random_.below(columns_);
        row[j] = coefficient();
      }
    } else {
      for (double& a : row) a = random_.chance(density_) ? coefficient() : 0.0;
    }
    return row;
  }

  void copy_column(int from, int to) {
    const double factor = random_.chance(0.5) ? 1.0 : random_.chance(0.5) ? -2.0 : 0.5;
    for (std::vector<double>& row : rows_) row[to] = factor * row[from];
  }

  Sides sides_around(double level) {
    const auto room = [&] { return random_.chance(0.5) ? 0 : random_.between(1, 6); };
    const Sides sides{level - room(), level + room()};
    const int shape = random_.below(20);
    if (shape < 7) return {sides.lower, kInfinity};
    if (shape < 11) return {-kInfinity, sides.upper};
    if (shape < 13) return {-kInfinity, kInfinity};
    return shape < 15 ? Sides{level, level} : sides;
  }

  /// Zero, or of a sign that a finite side allows.
  double multiplier_for(Sides sides) {
    if (random_.chance(0.3)) return 0.0;
    return random_.between(std::isfinite(sides.upper) ? -3 : 0, std::isfinite(sides.lower) ? 3 : 0);
  }

  Random random_;
  int columns_ = 0;
  double density_ = 0.0;
  std::vector<std::vector<double>> rows_;
};

/// Multiplies rows and columns by powers of two, which changes neither status nor optimum.
inline void scale_badly(Model& model, Random& random) {
  std::vector<double> row_factor;
  for (int i = 0; i < model.rows(); ++i) {
    row_factor.push_back(std::ldexp(1.0, random.between(-6, 10)));
    model.row_lower[i] *= row_factor[i];
    model.row_upper[i] *= row_factor[i];
  }
  for (int j = 0; j < model.columns(); ++j) {
    const double factor = std::ldexp(1.0, random.between(-7, 7));
    model.cost[j] *= factor;
    model.column_lower[j] /= factor;
    model.column_upper[j] /= factor;
    for (int k = model.matrix.start[j]; k < model.matrix.start[j + 1]; ++k) {
      model.matrix.value[k] *= factor * row_factor[model.matrix.index[k]];
    }
  }
}

/// The model of `random_lp` before any bad scaling. Up to 8 columns it is within reach of `enumerate`.
inline Model well_scaled_random_lp(std::uint64_t seed) { return RandomLp(seed).build(); }

inline Model random_lp(std::uint64_t seed) {
  Model model = well_scaled_random_lp(seed);
  Random random(seed);
  if (random.chance(0.2)) scale_badly(model, random);
  return model;
}

}  // namespace farkas::testing
