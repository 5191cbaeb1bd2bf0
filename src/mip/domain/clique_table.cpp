#include "mip/domain/clique_table.h"

#include <algorithm>
#include <cmath>

namespace farkas {

CliqueTable::CliqueTable(const MipProblem& problem) : cliques_of_(2 * static_cast<std::size_t>(problem.columns())) {
  for (int i = 0; i < problem.rows(); ++i) {
    if (problem.row_upper[i] < kInfinity) extract(problem, problem.row(i), 1.0, problem.row_upper[i]);
    if (problem.row_lower[i] > -kInfinity) extract(problem, problem.row(i), -1.0, -problem.row_lower[i]);
  }
}

void CliqueTable::add(std::span<const Literal> clique) {
  for (const Literal literal : clique) cliques_of_[literal.code].push_back(size());
  members_.insert(members_.end(), clique.begin(), clique.end());
  start_.push_back(size_of(members_));
}

bool CliqueTable::are_adjacent(Literal a, Literal b) const {
  std::span<const int> few = cliques_of(a);
  std::span<const int> many = cliques_of(b);
  if (few.size() > many.size()) std::swap(few, many);
  return std::any_of(few.begin(), few.end(), [&](int c) { return std::binary_search(many.begin(), many.end(), c); });
}

// Two literals conflict when their weights together exceed the row's room. In order of falling weight, the longest
// prefix of pairwise conflicts is a clique, and each later literal forms another with a shorter prefix.
void CliqueTable::extract(const MipProblem& problem, SparseView row, double sign, double side) {
  constexpr int kExtraEntries = 200;
  double room = side;
  double size = std::abs(side);
  double heaviest = 0.0;
  for (const auto [j, a] : row) {
    const double least = sign * a * (sign * a > 0.0 ? problem.lower[j] : problem.upper[j]);
    room -= least;
    size = std::max({size, std::abs(least), std::abs(a)});
    if (problem.is_binary(j)) heaviest = std::max(heaviest, std::abs(a));
  }
  room += 1e-5 * std::max(1.0, size);
  if (!(2.0 * heaviest > room)) return;

  std::vector<std::pair<double, Literal>> weights;
  for (const auto [j, a] : row) {
    if (problem.is_binary(j) && std::abs(a) + heaviest > room)
      weights.emplace_back(std::abs(a), Literal::of(j, sign * a > 0.0));
  }
  std::stable_sort(weights.begin(), weights.end(), [](const auto& a, const auto& b) { return a.first > b.first; });
  std::vector<Literal> clique;
  for (const auto& [weight, literal] : weights) {
    if (!clique.empty() && weights[clique.size() - 1].first + weight <= room) break;
    clique.push_back(literal);
  }
  if (clique.size() < 2) return;
  add(clique);

  int budget = kExtraEntries + 2 * row.size();
  for (int k = size_of(clique); k < size_of(weights) && budget > 0; ++k) {
    clique.pop_back();
    while (!clique.empty() && weights[clique.size() - 1].first + weights[k].first <= room) clique.pop_back();
    if (clique.empty()) break;
    clique.push_back(weights[k].second);
    add(clique);
    budget -= size_of(clique);
  }
}

}  // namespace farkas
