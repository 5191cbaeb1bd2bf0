#include "mip/symmetry/symmetry.h"

#include <algorithm>

#include "base/random.h"
#include "mip/symmetry/generators.h"

namespace farkas {

Symmetry Symmetry::detect(const MipProblem& problem, Work budget, Deadline& deadline) {
  DetectionEffort effort{budget, deadline};
  Symmetry symmetry;
  symmetry.other_generators_ = find_generators(problem, effort);
  symmetry.generator_count_ = size_of(symmetry.other_generators_);
  if (!symmetry.empty()) {
    symmetry.number_points(problem);
    effort.budget = effort.spent + budget / 4;
    symmetry.families_ = extract_block_families(symmetry.other_generators_, size_of(symmetry.column_of_point_), effort);
  }
  symmetry.work_ = effort.spent;
  return symmetry;
}

void Symmetry::number_points(const MipProblem& problem) {
  std::vector<std::uint8_t> is_moved(problem.columns(), 0);
  for (const Permutation& generator : other_generators_) {
    for (const Move move : generator) is_moved[move.from] = 1;
  }
  point_of_column_.assign(problem.columns(), -1);
  for (const bool binary : {true, false}) {
    for (int j = 0; j < problem.columns(); ++j) {
      if (is_moved[j] == 0 || problem.is_binary(j) != binary) continue;
      point_of_column_[j] = size_of(column_of_point_);
      column_of_point_.push_back(j);
    }
    if (binary) binaries_ = size_of(column_of_point_);
  }
  for (Permutation& generator : other_generators_) {
    for (Move& move : generator) move = {point_of_column_[move.from], point_of_column_[move.to]};
    std::ranges::sort(generator, {}, &Move::from);
  }
}

void Symmetry::mark(std::span<const BoundChange> decisions) {
  marks_.assign(column_of_point_.size(), Mark::none);
  for (const BoundChange& decision : decisions) {
    const int point = point_of_column_[decision.column];
    if (point >= binaries_) {
      marks_[point] = Mark::pinned;
    } else if (point >= 0 && !decision.is_upper && decision.value > 0.0) {
      marks_[point] = Mark::one;
    }
  }
}

void Symmetry::join_by_generator(const Permutation& generator) {
  const auto breach = std::ranges::find_if(
      generator, [&](Move move) { return marks_[move.from] == Mark::pinned || marks_[move.from] != marks_[move.to]; });
  work_ += 1 + (breach - generator.begin());
  if (breach != generator.end()) return;
  for (const Move move : generator) {
    if (move.from >= binaries_) break;
    orbits_.join(move.from, move.to);
  }
  work_ += size_of(generator);
}

// Blocks with the same marks can be exchanged, whichever generators led to them.
void Symmetry::join_by_family(const BlockFamily& family) {
  patterns_.clear();
  for (int b = 0, blocks = family.blocks(); b < blocks; ++b) {
    const std::span<const int> block = family.block(b);
    std::uint64_t hash = 0;
    bool is_pinned = false;
    for (int k = 0; k < family.length; ++k) {
      if (marks_[block[k]] == Mark::none) continue;
      hash += Random::mix(k + 1);
      is_pinned = is_pinned || marks_[block[k]] == Mark::pinned;
    }
    if (!is_pinned) patterns_.emplace_back(hash, b);
  }
  std::sort(patterns_.begin(), patterns_.end());
  for (int p = 1; p < size_of(patterns_); ++p) {
    if (patterns_[p - 1].first != patterns_[p].first) continue;
    const std::span<const int> first = family.block(patterns_[p - 1].second);
    const std::span<const int> second = family.block(patterns_[p].second);
    if (!std::ranges::equal(first, second, [&](int a, int b) { return marks_[a] == marks_[b]; })) continue;
    for (int k = 0; k < family.length; ++k) {
      if (first[k] < binaries_) orbits_.join(first[k], second[k]);
    }
  }
  work_ += 2 * Work{size_of(family.points)};
}

void Symmetry::orbital_fixing(std::span<const BoundChange> decisions, std::span<const double> lower,
                              std::span<const double> upper, std::vector<BoundChange>& fixings) {
  if (empty()) return;
  mark(decisions);
  orbits_.reset(binaries_);
  for (const BlockFamily& family : families_) join_by_family(family);
  for (const Permutation& generator : other_generators_) join_by_generator(generator);
  work_ += size_of(decisions) + 2 * Work{binaries_};

  orbit_has_zero_.assign(binaries_, 0);
  for (int point = 0; point < binaries_; ++point) {
    if (upper[column_of_point_[point]] < 0.5) orbit_has_zero_[orbits_.find(point)] = 1;
  }
  for (int point = 0; point < binaries_; ++point) {
    const int j = column_of_point_[point];
    if (upper[j] < 0.5 || orbit_has_zero_[orbits_.find(point)] == 0) continue;
    fixings.push_back({j, true, 0.0});
    if (lower[j] > 0.5) return;
  }
}

}  // namespace farkas
