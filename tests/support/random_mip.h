// Small discrete models that mix every entity and are within reach of `enumerate`.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

#include "base/random.h"
#include "base/sparse.h"
#include "support/model_builder.h"

namespace farkas::testing {

/// Blocks of columns, each with its own rows, are drawn until enumeration would take too long, and then tied together.
/// Rows hold at a planted point, except for some that are pushed off it.
class RandomMip {
 public:
  RandomMip(std::uint64_t seed, bool is_quadratic) : random_(Random::mix(~seed)), is_quadratic_(is_quadratic) {}

  Model build() {
    const bool pure = random_.chance(is_quadratic_ ? 0.2 : 0.35);
    push_ = random_.chance(0.35) ? 0.5 : 0.0;
    for (int count = random_.between(2, pure ? 9 : 4); count > 0; --count) groups_.push_back({binary()});
    while (choices_ < (pure ? 1500 : 60) && builder_.columns() < 14) pure ? add_integer_block() : add_mixed_block();
    for (int count = random_.between(1, 4); count > 0; --count) add_general_row();
    for (int count = random_.between(0, pure ? 4 : 1); count > 0; --count) add_binary_row();
    for (int count = random_.between(-4, 2); count > 0; --count) add_conditional_row();
    const int tied_columns = builder_.columns();
    if (random_.chance(is_quadratic_ ? 0.08 : 0.04)) add_integer_ray();
    if (random_.chance(0.3)) builder_.offset(random_.between(-40, 40) / 4.0);

    Model model = builder_.build();
    if (is_quadratic_) add_hessian(model, tied_columns);
    if (random_.chance(0.3)) {
      model.sense = Sense::maximize;
      for (double& entry : model.cost) entry = -entry;
      for (double& entry : model.hessian.value) entry = -entry;
    }
    return model;
  }

 private:
  double cost() {
    if (random_.chance(0.1)) return 0.0;
    return random_.chance(0.1) ? random_.between(-48, 36) / 4.0 : random_.between(-12, 9);
  }
  double coefficient() {
    const double size = random_.chance(0.3) ? 1 : random_.between(2, 9);
    return random_.chance(0.7) ? size : -size;
  }
  double far_bound() { return random_.chance(0.5) ? kInfinity : std::pow(10.0, random_.between(6, 12)); }
  int some_binary() { return binaries_[random_.below(size_of(binaries_))]; }

  /// `choices` is the number of cases that enumeration tries for the column.
  int plant(int column, double value, double choices) {
    point_.push_back(value);
    choices_ *= choices;
    return column;
  }
  int binary() {
    const int j = builder_.binary(cost());
    return binaries_.emplace_back(plant(j, random_.below(2), 2));
  }

  void add_integer_block() {
    const int kind = random_.below(10);
    if (kind < 4) return groups_.push_back({binary()});
    if (kind < 7) return add_integer();
    if (kind < 8) return add_held_integers();
    add_symmetric_copies();
  }

  void add_mixed_block() {
    const int kind = random_.below(16);
    if (kind < 3) return add_integer_block();
    if (kind < 7) return add_continuous();
    if (kind < 9) return add_switched_flow();
    if (kind < 12) return add_semi();
    if (kind < 14) return add_partial_integer();
    add_ordered_set();
  }

  void add_integer() {
    const int lower = random_.chance(0.6) ? 0 : random_.between(-3, 2);
    const int width = random_.between(0, 4);
    const double fraction = random_.chance(0.1) ? 0.5 : 0.0;
    const int j = builder_.integer(cost(), lower - fraction, lower + width + fraction);
    groups_.push_back({plant(j, lower + random_.between(0, width), width + 1)});
  }

  /// Two integers that only a diamond of rows keeps small, which no single row shows.
  void add_held_integers() {
    for (int count = 0; count < 2; ++count) {
      const double lower = random_.chance(0.3) ? 0.0 : -far_bound();
      const double upper = far_bound();
      groups_.push_back({plant(builder_.integer(cost(), lower, upper), 0.0, 4)});
    }
    const int j = builder_.columns() - 2;
    builder_.row(-2, {{j, 1}, {j + 1, 1}}, random_.between(0, 5) / 2.0);
    builder_.row(-3, {{j, 2}, {j + 1, -1}}, random_.between(1, 4));
  }

  /// Pairs of binaries with a row of their own, which all later rows treat alike.
  void add_symmetric_copies() {
    const double costs[] = {cost(), cost()};
    const double weight = random_.chance(0.5) ? 1.0 : -1.0;
    std::vector<int> firsts;
    std::vector<int> seconds;
    for (int count = random_.between(2, 3); count > 0; --count) {
      firsts.push_back(plant(builder_.binary(costs[0]), 0.0, 1.5));
      seconds.push_back(plant(builder_.binary(costs[1]), count % 2, 2));
      builder_.at_most({{firsts.back(), 1}, {seconds.back(), weight}}, std::max(0.0, weight));
    }
    groups_.push_back(firsts);
    groups_.push_back(seconds);
  }

  void add_continuous() {
    const double value = random_.between(0, 8) / 2.0;
    const double lower = random_.chance(0.7) ? 0.0 : random_.chance(0.5) ? -2.5 : -kInfinity;
    const double upper = random_.chance(0.3) ? kInfinity : value + random_.below(4);
    groups_.push_back({plant(builder_.column(cost(), lower, upper), value, 1.3)});
  }

  /// `flow <= M * open`, with the true capacity in a row of its own.
  void add_switched_flow() {
    const int open = random_.chance(0.5) ? some_binary() : binary();
    const int capacity = random_.between(2, 9);
    const double upper = far_bound();
    const int flow = plant(builder_.column(cost(), 0.0, upper), point_[open] * 1.5, 1.3);
    builder_.at_most({{flow, 1}, {open, random_.chance(0.5) ? -capacity : -std::pow(10.0, random_.between(2, 7))}}, 0);
    builder_.at_most({{flow, 1}, {some_binary(), 1}}, capacity + 1);
    groups_.push_back({flow});
  }

  void add_semi() {
    const bool integer = random_.chance(0.5);
    double lower = random_.between(2, 6) / 2.0;
    double upper = std::ceil(lower) + random_.below(3);
    const bool held = random_.chance(0.35);
    if (held) upper = far_bound();
    const double value = random_.chance(0.5) ? 0.0 : std::ceil(lower);
    const double sign = random_.chance(0.1) ? -1.0 : 1.0;
    if (sign < 0.0) lower = -std::exchange(upper, -lower);
    const ColumnKind kind = integer ? ColumnKind::semi_integer : ColumnKind::semi_continuous;
    const int j = plant(builder_.column(cost(), lower, upper, kind), sign * value, integer ? 4 : 2.5);
    if (held) builder_.at_most({{j, 2 * sign}, {some_binary(), 3}}, 11);
    groups_.push_back({j});
  }

  void add_partial_integer() {
    const int lower = random_.between(-1, 1);
    const double limit = lower + (random_.chance(0.3) ? random_.between(2, 7) / 2.0 : random_.between(1, 3));
    const double upper = random_.chance(0.15) ? kInfinity : limit + random_.between(-1, 6) / 2.0;
    groups_.push_back({plant(builder_.partial_integer(cost(), lower, upper, limit), lower, 4)});
  }

  void add_ordered_set() {
    const int type = random_.between(1, 2);
    std::vector<int> weights = {-1, 2, 3, 7};
    weights.resize(random_.between(type + 1, 4));
    random_.shuffle(weights);
    Terms members;
    Terms sum;
    for (const int weight : weights) {
      const bool integer = random_.chance(0.15);
      const double lower = random_.chance(0.15) ? -2.0 : 0.0;
      const double upper = !integer && random_.chance(0.15) ? kInfinity : random_.between(1, 4);
      const int j = builder_.column(cost(), lower, upper, integer ? ColumnKind::integer : ColumnKind::continuous);
      groups_.push_back({plant(j, members.empty() ? 1.0 : 0.0, 1.5)});
      members.emplace_back(j, weight);
      sum.emplace_back(j, 1.0);
    }
    if (random_.chance(0.4)) builder_.equal(sum, 1.0);
    if (random_.chance(0.2)) members.emplace_back(some_binary(), 2.5);
    builder_.ordered_set(type, members);
  }

  /// Integers that can grow together for ever, so that the model is unbounded if it is feasible.
  void add_integer_ray() {
    const ColumnKind kind = random_.chance(0.3) ? ColumnKind::semi_integer : ColumnKind::integer;
    const int first = builder_.column(-1.0, 1.0, kInfinity, kind);
    const int second = builder_.integer(0.0, 0.0, kInfinity);
    builder_.equal({{first, 2}, {second, -3}, {some_binary(), 1}}, 2.0);
  }

  Terms draw_terms(double density) {
    Terms terms;
    for (const std::vector<int>& group : groups_) {
      if (!random_.chance(density)) continue;
      const double a = coefficient();
      for (const int j : group) terms.emplace_back(j, a);
    }
    return terms;
  }

  double level_of(const Terms& terms) {
    double level = random_.chance(push_) ? random_.between(-20, 20) / 2.0 : 0.0;
    for (const auto& [j, a] : terms) level += a * point_[j];
    return level;
  }

  void add_general_row() {
    const Terms terms = draw_terms(0.7);
    const double level = level_of(terms);
    const double room = random_.between(0, 10) / 2.0;
    const int shape = random_.below(10);
    if (shape == 0) {
      builder_.equal(terms, level);
    } else {
      builder_.row(shape < 4 ? level - room : -kInfinity, terms, shape == 1 || shape == 2 ? kInfinity : level + room);
    }
  }

  /// A knapsack, packing, covering or partitioning row.
  void add_binary_row() {
    random_.shuffle(binaries_);
    const int shape = random_.below(5);
    Terms terms;
    for (int k = random_.between(2, shape < 2 ? size_of(binaries_) : std::min(4, size_of(binaries_))); k > 0; --k) {
      terms.emplace_back(binaries_[k - 1], shape < 2 ? random_.between(3, 30) : 1);
    }
    const double level = level_of(terms);
    if (shape < 2) builder_.at_most(terms, level + random_.below(12));
    if (shape == 2) builder_.at_most(terms, std::max(1.0, level));
    if (shape == 3) builder_.at_least(terms, std::min(1.0, level));
    if (shape == 4) builder_.equal(terms, level);
  }

  /// A row that a binary switches, by an indicator or a big M. The planted point may break it while it is off.
  void add_conditional_row() {
    Terms terms = draw_terms(0.4);
    const int j = some_binary();
    const bool active_value = random_.chance(0.6);
    const double level = level_of(terms) - ((point_[j] == 1.0) == active_value ? 0 : random_.below(6));
    if (random_.chance(0.7)) {
      const int shape = random_.below(4);
      builder_.indicator(builder_.row(shape < 2 ? level : -kInfinity, terms, shape == 0 ? kInfinity : level), j,
                         active_value);
    } else {
      const double big = std::pow(10.0, random_.between(2, 4));
      terms.emplace_back(j, active_value ? big : -big);
      builder_.at_most(terms, level + (active_value ? big : 0.0));
    }
  }

  /// Squares of columns and of a few forms, which mostly leaves it singular, and at times products with binaries. The
  /// columns of a group are treated alike. An integer ray may get curvature of its own.
  void add_hessian(Model& model, int tied_columns) {
    const int n = model.columns();
    std::vector<std::vector<double>> hessian(n, std::vector<double>(n));
    const double diagonal_density = random_.uniform();
    for (const std::vector<int>& group : groups_) {
      const double entry = random_.chance(diagonal_density) ? random_.between(1, 16) / 2.0 : 0.0;
      for (const int j : group) hessian[j][j] = entry;
    }
    for (int count = random_.between(-1, 3); count > 0; --count) {
      const Terms form = draw_terms(random_.chance(0.5) ? 0.3 : 0.8);
      for (const auto& [i, a] : form) {
        for (const auto& [j, b] : form) hessian[i][j] += a * b / 8.0;
      }
    }
    for (int count = random_.chance(0.45) ? random_.between(1, 8) : 0; count > 0; --count) {
      const int z = some_binary();
      const int j = random_.below(tied_columns);
      const double entry = random_.between(-12, 12) / 2.0;
      const bool is_endless = std::isinf(model.column_upper[j] - model.column_lower[j]);
      if (is_endless) hessian[j][j] += 1.0;
      hessian[z][j] += entry;
      hessian[j][z] += entry;
    }
    if (tied_columns < n && random_.chance(0.4)) hessian[tied_columns][tied_columns] = 1.0;

    model.hessian.rows = n;
    for (const std::vector<double>& column : hessian) {
      for (int i = 0; i < n; ++i) {
        if (column[i] != 0.0) push_entry(model.hessian, i, column[i]);
      }
      close_vector(model.hessian);
    }
  }

  Random random_;
  bool is_quadratic_;
  ModelBuilder builder_;
  std::vector<double> point_;
  std::vector<int> binaries_;
  std::vector<std::vector<int>> groups_;  ///< Columns that share their coefficient in a general row.
  double choices_ = 1.0;
  double push_ = 0.0;
};

inline Model random_mip(std::uint64_t seed) { return RandomMip(seed, false).build(); }
inline Model random_miqp(std::uint64_t seed) { return RandomMip(seed, true).build(); }

}  // namespace farkas::testing
