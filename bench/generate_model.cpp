// Writes a seeded model of a given shape and about a given number of nonzeros, in both formats.
//
//   generate_model SHAPE NONZEROS MPS_FILE LP_FILE
//
// A larger model has more of the same parts, so that its rows and columns are as long as those of a smaller one.
#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <exception>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "base/random.h"
#include "base/sparse.h"
#include "farkas/io.h"

namespace farkas {
namespace {

/// An empty name is left to the writer, which gives a short one.
int add_row(Model& model, std::string name, double lower, double upper) {
  model.row_names.push_back(std::move(name));
  model.row_lower.push_back(lower);
  model.row_upper.push_back(upper);
  return model.matrix.rows++;
}

/// The column takes the entries that were pushed since the last one.
void close_column(Model& model, std::string name, double cost, double upper, ColumnKind kind = ColumnKind::continuous) {
  model.column_names.push_back(std::move(name));
  model.cost.push_back(cost);
  model.column_lower.push_back(0.0);
  model.column_upper.push_back(upper);
  model.kinds.push_back(kind);
  close_vector(model.matrix);
}

double price(Random& random) { return random.between(100, 9999) / 100.0; }

/// An LP in staircase form: in each period, products share machines and can be stored for the next.
Model planning(int nonzeros, Random& random) {
  constexpr int kProducts = 100;
  constexpr int kMachineGroups = 5;
  constexpr int kGroupSize = 4;
  constexpr int kRowsPerPeriod = kProducts + kMachineGroups * kGroupSize;
  const int periods = nonzeros / (kProducts * (kMachineGroups + 3));
  Model model;
  for (int t = 0; t < periods; ++t) {
    for (int p = 0; p < kProducts; ++p) {
      const double demand = random.between(1, 50);
      add_row(model, fmt::format("balance({},{})", p, t), demand, demand);
    }
    for (int m = kProducts; m < kRowsPerPeriod; ++m) add_row(model, fmt::format("hours({},{})", m, t), -kInfinity, 6e4);
  }
  for (int t = 0; t < periods; ++t) {
    const int first = t * kRowsPerPeriod;
    for (int p = 0; p < kProducts; ++p) {
      push_entry(model.matrix, first + p, 1.0);
      for (int group = 0; group < kMachineGroups; ++group) {
        push_entry(model.matrix, first + kProducts + group * kGroupSize + random.below(kGroupSize), price(random));
      }
      close_column(model, fmt::format("make({},{})", p, t), price(random), kInfinity);
      push_entry(model.matrix, first + p, -1.0);
      if (t + 1 < periods) push_entry(model.matrix, first + kRowsPerPeriod + p, 0.98);
      close_column(model, fmt::format("store({},{})", p, t), price(random), random.chance(0.1) ? 0.0 : 200.0);
    }
  }
  return model;
}

/// An LP without locality: a flow of least cost along a ring, and along arcs between any two nodes.
Model network(int nonzeros, Random& random) {
  constexpr int kArcsPerNode = 5;
  const int nodes = nonzeros / (4 * kArcsPerNode) * 2;
  Model model;
  for (int i = 0; i < nodes; ++i) add_row(model, "", i % 2 == 0 ? 5.0 : -5.0, i % 2 == 0 ? 5.0 : -5.0);
  for (int i = 0; i < nodes; ++i) {
    for (int arc = 0; arc < kArcsPerNode; ++arc) {
      push_entry(model.matrix, i, 1.0);
      push_entry(model.matrix, (i + 1 + (arc == 0 ? 0 : random.below(nodes - 1))) % nodes, -1.0);
      close_column(model, "", price(random), arc == 0 ? kInfinity : random.between(1, 20));
    }
  }
  return model;
}

/// A MIP with many short rows: each customer is served from nearby sites, which have to be open.
Model location(int nonzeros, Random& random) {
  constexpr int kChoices = 8;
  constexpr int kCustomersPerSite = 10;
  const int sites = nonzeros / (4 * kChoices * kCustomersPerSite + 1);
  Model model;
  for (int s = 0; s < sites; ++s) add_row(model, fmt::format("capacity({})", s), -kInfinity, 0.0);
  std::vector<std::vector<int>> links(sites);
  for (int c = 0; c < sites * kCustomersPerSite; ++c) {
    const int served = add_row(model, fmt::format("served({})", c), 1.0, 1.0);
    const double demand = random.between(5, 35);
    for (int choice = 0; choice < kChoices; ++choice) {
      const int s = (c / kCustomersPerSite + 3 * choice + random.below(3)) % sites;
      links[s].push_back(add_row(model, fmt::format("link({},{})", c, s), -kInfinity, 0.0));
      push_entry(model.matrix, s, demand);
      push_entry(model.matrix, served, 1.0);
      push_entry(model.matrix, links[s].back(), 1.0);
      close_column(model, fmt::format("serve({},{})", c, s), price(random), 1.0);
    }
  }
  for (int s = 0; s < sites; ++s) {
    push_entry(model.matrix, s, -random.between(400, 800));
    for (const int link : links[s]) push_entry(model.matrix, link, -1.0);
    close_column(model, fmt::format("open({})", s), 10 * price(random), 1.0, ColumnKind::integer);
  }
  return model;
}

/// A MIP without locality: each binary covers rows from anywhere.
Model covering(int nonzeros, Random& random) {
  constexpr int kRowsPerColumn = 10;
  const int rows = nonzeros / 100;
  Model model;
  for (int i = 0; i < rows; ++i) add_row(model, "", 1.0, kInfinity);
  for (int j = 0; j < nonzeros / kRowsPerColumn; ++j) {
    std::vector<int> covered;
    while (size_of(covered) < kRowsPerColumn) {
      const int i = random.below(rows);
      if (std::ranges::find(covered, i) == covered.end()) covered.push_back(i);
    }
    std::ranges::sort(covered);
    for (const int i : covered) push_entry(model.matrix, i, 1.0);
    close_column(model, "", random.between(1, 100), 1.0, ColumnKind::integer);
  }
  return model;
}

}  // namespace
}  // namespace farkas

int main(int count, char** words) try {
  using namespace farkas;
  const std::map<std::string, Model (*)(int, Random&)> shapes = {
      {"planning", planning}, {"network", network}, {"location", location}, {"covering", covering}};
  if (count != 5 || !shapes.contains(words[1]) || std::stoi(words[2]) < 10'000) {
    throw InputError("usage: generate_model planning|network|location|covering NONZEROS>=10000 MPS_FILE LP_FILE");
  }
  Random random(1);
  const Model model = shapes.at(words[1])(std::stoi(words[2]), random);
  write_model(words[3], model, {.format = ModelFormat::mps});
  write_model(words[4], model, {.format = ModelFormat::lp});
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
