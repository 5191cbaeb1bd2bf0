// Solves in which threads and ranks deal with each other after very little work, so that small models need them.
#pragma once

#include <unistd.h>

#include <array>
#include <filesystem>
#include <numeric>
#include <string>

#include "controls/context.h"
#include "mip/search/contracts.h"
#include "solve/way_through.h"
#include "support/enumerate.h"

namespace farkas::testing {

inline Result solve_finely(const Model& model, const Controls& controls, const Callbacks& callbacks = {},
                           Work grain = 2000, Network* network = nullptr) {
  Context context(controls, callbacks);
  context.team_grain = grain;
  context.network = network;
  return solve_valid(model, {}, context, nullptr);
}

/// Columns from 0 to `most` are to meet three equations (Cornuéjols and Dawande). Each unit that is missed costs 10.
inline SolvedModel market_split(std::uint64_t seed, int columns, int most) {
  constexpr int kEquations = 3;
  Random random(seed);
  ModelBuilder b;
  for (int j = 0; j < columns; ++j) b.integer(random.between(0, 3), 0, most);
  std::array<std::vector<int>, kEquations> weights;
  std::array<int, kEquations> miss{};
  for (int i = 0; i < kEquations; ++i) {
    Terms terms = {{b.column(10.0), 1.0}, {b.column(10.0), -1.0}};
    for (int j = 0; j < columns; ++j) terms.emplace_back(j, weights[i].emplace_back(random.between(1, 99)));
    miss[i] = most * std::accumulate(weights[i].begin(), weights[i].end(), 0) / 2;
    b.equal(terms, miss[i]);
  }

  SolvedModel solved{"market split " + std::to_string(seed), b.build(), kInfinity};
  std::vector<int> x(columns, 0);
  double cost = 0.0;
  const auto move = [&](int j, int step) {
    x[j] += step;
    cost += step * solved.model.cost[j];
    for (int i = 0; i < kEquations; ++i) miss[i] -= step * weights[i][j];
  };
  for (int j = 0; j < columns;) {
    double total = cost;
    for (const int units : miss) total += 10.0 * std::abs(units);
    solved.optimum = std::min(solved.optimum, total);
    for (j = 0; j < columns && x[j] == most; ++j) move(j, -most);
    if (j < columns) move(j, 1);
  }
  return solved;
}

/// The first two have trees of some thousands of nodes.
inline const std::vector<SolvedModel>& larger_models() {
  static const std::vector<SolvedModel> models = {negated(market_split(9, 18, 1)),
                                                  market_split(10, 11, 2),
                                                  knapsack(11, 30),
                                                  negated(knapsack(12, 22, 3)),
                                                  assignment(13),
                                                  fixed_charge(14),
                                                  set_cover(15),
                                                  bin_packing(16)};
  return models;
}

inline ::testing::AssertionResult agrees(const Model& model, const Result& result, const Truth& truth) {
  if (result.status != truth.status)
    return ::testing::AssertionFailure() << "status " << static_cast<int>(result.status);
  if (truth.status != Status::optimal) return ::testing::AssertionSuccess();
  const double tolerance = 1e-6 * std::max(1.0, std::abs(truth.objective));
  const double sign = model.sense == Sense::maximize ? -1.0 : 1.0;
  if (std::abs(*result.objective - truth.objective) > kObjectiveTolerance + tolerance ||
      sign * (*result.bound - truth.objective) > tolerance) {
    return ::testing::AssertionFailure() << *result.objective << " with bound " << *result.bound << ", not "
                                         << truth.objective;
  }
  return ::testing::AssertionSuccess();
}

/// A path of the running test's own, which is removed afterwards.
struct ScratchFile {
  explicit ScratchFile(const std::string& name)
      : path(::testing::TempDir() + "farkas-" + std::to_string(::getpid()) + "-" + name) {}
  ScratchFile(const ScratchFile&) = delete;
  ScratchFile& operator=(const ScratchFile&) = delete;
  ~ScratchFile() {
    std::error_code ignored;
    std::filesystem::remove(path, ignored);
  }

  std::string path;
};

inline Controls with_text(Controls controls, const char* name, const std::string& text) {
  controls.set(name, text);
  return controls;
}

}  // namespace farkas::testing
