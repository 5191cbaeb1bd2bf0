// Seeded models that need a tree, each with its optimum from dynamic programming or enumeration.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "base/random.h"
#include "support/model_builder.h"

namespace farkas::testing {

struct SolvedModel {
  std::string name;
  Model model;
  double optimum = 0.0;
};

/// Appends a knapsack with two rows and profits close to the weights, and returns its greatest profit.
inline double add_knapsack(ModelBuilder& b, Random& random, int items, int copies) {
  const int capacity = 7 * items;
  const int side = capacity + 1;
  std::vector<int> best(static_cast<std::size_t>(side) * side, 0);
  Terms weights;
  Terms volumes;
  for (int item = 0; item < items; ++item) {
    const int weight = random.between(5, 30);
    const int volume = random.between(5, 30);
    const int profit = 10 * (weight + volume) + random.between(30, 70);
    const int j = b.integer(profit, 0, copies);
    weights.emplace_back(j, weight);
    volumes.emplace_back(j, volume);
    for (int copy = 0; copy < copies; ++copy) {
      for (int w = capacity; w >= weight; --w) {
        for (int v = capacity; v >= volume; --v) {
          best[w * side + v] = std::max(best[w * side + v], best[(w - weight) * side + v - volume] + profit);
        }
      }
    }
  }
  b.at_most(weights, capacity);
  b.at_most(volumes, capacity);
  b.maximize();
  return best.back();
}

/// Maximises. With `copies` above 1 the columns are general integers.
inline SolvedModel knapsack(std::uint64_t seed, int items = 20, int copies = 1) {
  constexpr double kOffset = 100.0;
  Random random(seed);
  ModelBuilder b;
  b.offset(kOffset);
  const double profit = add_knapsack(b, random, items, copies);
  return {"knapsack " + std::to_string(seed), b.build(), kOffset + profit};
}

/// The same problem in the other sense.
inline SolvedModel negated(SolvedModel solved) {
  Model& model = solved.model;
  model.sense = model.sense == Sense::maximize ? Sense::minimize : Sense::maximize;
  for (double& cost : model.cost) cost = -cost;
  model.offset = -model.offset;
  return {"negated " + solved.name, model, -solved.optimum};
}

inline SolvedModel set_cover(std::uint64_t seed) {
  constexpr int kElements = 15;
  Random random(seed);
  ModelBuilder b;
  std::vector<Terms> rows(kElements);
  std::vector<double> cheapest(1U << kElements, kInfinity);  // To cover at least each subset.
  cheapest[0] = 0.0;
  for (int set = 0; set < 45; ++set) {
    unsigned members = 1U << (set % kElements);
    for (int k = 0; k < 3; ++k) members |= 1U << random.below(kElements);
    const double cost = random.between(20, 25);
    const int j = b.binary(cost);
    for (int i = 0; i < kElements; ++i) {
      if ((members >> i & 1U) != 0) rows[i].emplace_back(j, 1.0);
    }
    for (unsigned subset = 1; subset < cheapest.size(); ++subset) {
      cheapest[subset] = std::min(cheapest[subset], cheapest[subset & ~members] + cost);
    }
  }
  for (const Terms& row : rows) b.at_least(row, 1.0);
  return {"set cover " + std::to_string(seed), b.build(), cheapest.back()};
}

/// Each job goes to one agent of limited capacity, and a cheap choice is a heavy one.
inline SolvedModel assignment(std::uint64_t seed) {
  constexpr int kAgents = 3;
  constexpr int kJobs = 10;
  constexpr int kCapacity = 60;
  Random random(seed);
  ModelBuilder b;
  std::vector<Terms> loads(kAgents);
  int choices = 1;
  for (int job = 0; job < kJobs; ++job, choices *= kAgents) {
    Terms once;
    for (Terms& load : loads) {
      const int weight = random.between(8, 30);
      const int j = b.binary(100 - 3 * weight + random.below(10));
      load.emplace_back(j, weight);
      once.emplace_back(j, 1.0);
    }
    b.equal(once, 1.0);
  }
  for (const Terms& load : loads) b.at_most(load, kCapacity);

  SolvedModel solved{"assignment " + std::to_string(seed), b.build(), kInfinity};
  for (int choice = 0; choice < choices; ++choice) {
    std::vector<double> used(kAgents, 0.0);
    double cost = 0.0;
    for (int job = 0, rest = choice; job < kJobs; ++job, rest /= kAgents) {
      const auto [j, weight] = loads[rest % kAgents][job];
      used[rest % kAgents] += weight;
      cost += solved.model.cost[j];
    }
    if (std::ranges::max(used) <= kCapacity) solved.optimum = std::min(solved.optimum, cost);
  }
  return solved;
}

inline constexpr int kDepots = 9;

/// The first `kDepots` columns open a depot, which lets `big_m` units flow. Each of 12 clients needs one unit.
inline SolvedModel fixed_charge(std::uint64_t seed, double big_m = 12.0) {
  constexpr int kClients = 12;
  Random random(seed);
  ModelBuilder b;
  std::vector<Terms> outflows(kDepots);
  for (Terms& outflow : outflows) outflow.emplace_back(b.binary(random.between(30, 60)), -big_m);
  for (int client = 0; client < kClients; ++client) {
    Terms inflow;
    for (Terms& outflow : outflows) {
      outflow.emplace_back(b.column(1.0 + 50.0 * random.uniform()), 1.0);
      inflow.push_back(outflow.back());
    }
    b.equal(inflow, 1.0);
  }
  for (const Terms& outflow : outflows) b.at_most(outflow, 0.0);

  SolvedModel solved{"fixed charge " + std::to_string(seed), b.build(), kInfinity};
  for (unsigned open = 1; open < 1U << kDepots; ++open) {
    double total = 0.0;
    std::vector<double> nearest(kClients, kInfinity);
    for (int depot = 0; depot < kDepots; ++depot) {
      if ((open >> depot & 1U) == 0) continue;
      total += solved.model.cost[depot];
      for (int client = 0; client < kClients; ++client) {
        nearest[client] = std::min(nearest[client], solved.model.cost[outflows[depot][client + 1].first]);
      }
    }
    for (const double cost : nearest) total += cost;
    solved.optimum = std::min(solved.optimum, total);
  }
  return solved;
}

/// The bins are alike, so every permutation of them is a symmetry.
inline SolvedModel bin_packing(std::uint64_t seed) {
  constexpr int kItems = 7;
  constexpr int kCapacity = 100;
  Random random(seed);
  ModelBuilder b;
  std::vector<Terms> bins(kItems);
  for (Terms& bin : bins) bin.emplace_back(b.binary(1.0), -kCapacity);
  std::vector<int> load = {0};  // Of each subset of the items.
  for (int item = 0; item < kItems; ++item) {
    const int size = random.between(30, 62);
    for (int subset = 0; subset < 1 << item; ++subset) load.push_back(load[subset] + size);
    Terms once;
    for (Terms& bin : bins) {
      bin.emplace_back(b.binary(0.0), size);
      once.emplace_back(bin.back().first, 1.0);
    }
    b.equal(once, 1.0);
  }
  for (const Terms& bin : bins) b.at_most(bin, 0.0);

  std::vector<double> fewest(load.size(), kInfinity);
  fewest[0] = 0.0;
  for (unsigned subset = 1; subset < load.size(); ++subset) {
    for (unsigned bin = subset; bin != 0; bin = (bin - 1) & subset) {
      if (load[bin] <= kCapacity) fewest[subset] = std::min(fewest[subset], fewest[subset ^ bin] + 1.0);
    }
  }
  return {"bin packing " + std::to_string(seed), b.build(), fewest.back()};
}

/// One model of each kind.
inline const std::vector<SolvedModel>& assorted_models() {
  static const std::vector<SolvedModel> models = {
      knapsack(1), negated(knapsack(2, 12, 4)), set_cover(3), assignment(4), fixed_charge(5), bin_packing(6)};
  return models;
}

}  // namespace farkas::testing
