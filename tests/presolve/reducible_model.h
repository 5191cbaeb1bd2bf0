#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "base/random.h"
#include "support/model_builder.h"

namespace farkas::testing {

/// Tiny sparse models full of ties, short rows and copies, in which the rarer reductions meet each other. Integers are
/// bounded and all data are exact, so `enumerate` solves them.
class ReducibleModel {
 public:
  ReducibleModel(std::uint64_t seed, bool discrete) : random_(Random::mix(seed + 77)) {
    const double integers = discrete ? random_.between(2, 5) / 5.0 : 0.0;
    const double binaries = random_.between(1, 4) / 4.0;
    spread_ = random_.between(1, 4);
    for (int count = random_.between(3, 9); count > 0; --count) {
      add_column(random_.chance(integers), random_.chance(binaries));
    }
    for (int count = random_.between(2, 8); count > 0; --count) add_row();
  }

  [[nodiscard]] const ModelBuilder& builder() const { return builder_; }
  [[nodiscard]] Model build() const { return builder_.build(); }

 private:
  double coefficient() { return (random_.chance(0.7) ? 1.0 : -1.0) * random_.between(1, spread_); }

  void add_column(bool integer, bool binary) {
    const int twin = point_.empty() || !random_.chance(0.15) ? -1 : random_.below(size_of(point_));
    const double ratio = coefficient();
    double cost = random_.chance(0.25) ? 0.0 : random_.between(-4, 4);
    if (twin >= 0 && random_.chance(0.5)) cost = ratio * costs_[twin];
    twins_.emplace_back(twin, ratio);
    costs_.push_back(cost);

    const int lower = (integer && binary) || random_.chance(0.6) ? 0 : random_.between(-3, 2);
    const int width = integer && binary ? 1 : random_.between(1, 3);
    point_.push_back(lower + random_.between(0, width));
    if (integer) {
      builder_.integer(cost, lower, lower + width);
    } else {
      builder_.column(cost, random_.chance(0.15) ? -kInfinity : lower, random_.chance(0.4) ? kInfinity : lower + width);
    }
  }

  void add_row() {
    if (row_.empty() || !random_.chance(0.25)) row_.assign(point_.size(), 0.0);
    const bool is_copy = std::any_of(row_.begin(), row_.end(), [](double a) { return a != 0.0; });
    const double factor = random_.chance(0.7) ? 1.0 : random_.chance(0.5) ? -2.0 : 0.5;
    for (double& a : row_) a *= factor;
    for (int count = is_copy ? random_.between(0, 2) : random_.between(2, 4); count > 0; --count) {
      row_[random_.below(size_of(row_))] = coefficient();
    }
    Terms terms;
    double level = random_.chance(0.04) ? random_.between(-4, 4) / 2.0 : 0.0;
    for (int j = 0; j < size_of(row_); ++j) {
      if (twins_[j].first >= 0 && random_.chance(0.9)) row_[j] = twins_[j].second * row_[twins_[j].first];
      terms.emplace_back(j, row_[j]);
      level += row_[j] * point_[j];
    }
    const double room = random_.chance(0.5) ? 0.0 : random_.between(1, 6) / 2.0;
    const int shape = random_.below(10);
    if (shape < 2) builder_.equal(terms, level);
    if (shape == 2) builder_.row(level - random_.below(3), terms, level + room);
    if (shape > 2 && shape < 7) builder_.at_most(terms, level + room);
    if (shape >= 7) builder_.at_least(terms, level - room);
  }

  Random random_;
  ModelBuilder builder_;
  int spread_ = 1;
  std::vector<double> point_;
  std::vector<double> costs_;
  std::vector<double> row_;
  Terms twins_;  ///< For each column, the one that it mostly is a multiple of (or -1), and the factor.
};

}  // namespace farkas::testing
