#include "presolve/core/conflict_cliques.h"

#include <algorithm>
#include <numeric>

namespace farkas::presolving {

ConflictCliques::ConflictCliques(const Problem& problem) {
  std::vector<Entry> weights;
  for (Row row{0}; row < problem.rows(); ++row) {
    if (problem.size(row) < 2) continue;
    for (const double sign : {-1.0, 1.0}) extract(problem, row, sign, weights);
  }
  index_literals(2 * problem.columns());
  problem.charge(2 * Work{problem.nonzeros()});
}

void ConflictCliques::extract(const Problem& problem, Row row, double sign, std::vector<Entry>& weights) {
  const double slack = sign * (problem.sides(row).end(sign) - problem.activity(row).end(-sign));
  if (slack > kLargeValue) return;
  const double capacity = slack + problem.tolerance_at(slack);
  if (2.0 * problem.swing_limit(row) <= capacity) return;
  problem.look_ahead(row);
  weights.clear();
  Entry heaviest_light{-1, 0.0};
  double lightest_heavy = kInfinity;
  bool is_exact = true;
  for (const Cell<Col>& cell : problem.cells(row)) {
    const Entry literal{2 * cell.index + (sign * cell.value < 0.0 ? 1 : 0), std::abs(cell.value)};
    is_exact = is_exact && problem.is_binary(cell.index) && nearly_equal(literal.value, slack);
    if (!problem.is_binary(cell.index)) continue;
    if (2.0 * literal.value > capacity) {
      weights.push_back(literal);
      lightest_heavy = std::min(lightest_heavy, literal.value);
    } else if (literal.value > heaviest_light.value) {
      heaviest_light = literal;
    }
  }
  // Any two above half the capacity conflict, and at most one below it can join them.
  if (heaviest_light.index >= 0 && heaviest_light.value + lightest_heavy > capacity) weights.push_back(heaviest_light);
  if (weights.size() < 2) return;

  Kind kind = Kind::implied;
  if (is_exact && size_of(weights) == problem.size(row)) {
    if (problem.is_equation(row)) kind = Kind::partition;
    if (!problem.locks(row, -sign)) kind = Kind::packing;
  }
  cliques_.push_back({row, kind, size_of(members_), size_of(weights)});
  for (const Entry& literal : weights) members_.push_back(literal.index);
}

void ConflictCliques::index_literals(int count) {
  start_.assign(count + 1, 0);
  degrees_.assign(count, 0);
  for (const Literal literal : members_) ++start_[literal];
  std::partial_sum(start_.begin(), start_.end(), start_.begin());
  holders_.resize(members_.size());
  for (int clique = size() - 1; clique >= 0; --clique) {
    for (const Literal literal : members(clique)) {
      holders_[--start_[literal]] = clique;
      degrees_[literal] += cliques_[clique].size;
    }
  }
}

}  // namespace farkas::presolving
