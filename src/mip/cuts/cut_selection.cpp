#include "mip/cuts/cut_selection.h"

#include <algorithm>
#include <cmath>

#include "mip/cuts/cut_finisher.h"

namespace farkas {
namespace {

constexpr double kLargestCosine = 0.5;
constexpr double kLeastShareOfBest = 0.02;
constexpr double kObjectiveWeight = 0.2;

}  // namespace

std::span<const int> CutSelection::select() {
  if (first_link_.empty()) {
    first_link_.assign(point_.columns(), -1);
    for (const double cost : point_.problem.model.cost) cost_norm_ += cost * cost;
    cost_norm_ = std::sqrt(cost_norm_) + 1e-30;
  }
  score_violated_cuts();
  const SeparationRound& round = point_.round();
  const int matrix = point_.problem.by_rows.nonzeros();
  int entries_left = round.is_root ? 2000 + matrix / 2 : 500 + matrix / 10;
  chosen_.clear();
  links_.clear();
  for (const Candidate& candidate : candidates_) {
    if (size_of(chosen_) >= round.most_cuts || candidate.score < kLeastShareOfBest * candidates_[0].score) break;
    const int length = pool_.row(candidate.position).size();
    if (length > entries_left && !chosen_.empty()) continue;
    if (largest_cosine(candidate.position) > kLargestCosine) continue;
    choose(candidate.position);
    entries_left -= length;
  }
  for (const int position : chosen_) {
    for (const int j : pool_.row(position).indices()) first_link_[j] = -1;
  }
  return chosen_;
}

// Columns that a bound keeps from easing the violation count little in the norm; the length of a cut is charged
// separately.
void CutSelection::score_violated_cuts() {
  const std::span<const double> x = point_.round().lp.primal();
  const std::vector<double>& cost = point_.problem.model.cost;
  candidates_.clear();
  for (int k = 0; k < pool_.size(); ++k) {
    const CutPool::Cut& cut = pool_[k];
    if (cut.is_in_lp) continue;
    const SparseView row = pool_.row(k);
    const double violation = dot(row, x) - cut.upper;
    point_.work += 4 + row.size();
    if (violation <= kLeastEfficacy * cut.norm) continue;
    double inner_norm = 0.05 * cut.norm * cut.norm;
    double along_cost = 0.0;
    for (const auto [j, a] : row) {
      const double room = a > 0.0 ? x[j] - point_[j].lower : point_[j].upper - x[j];
      if (room > kAtBound) inner_norm += a * a;
      along_cost += a * cost[j];
    }
    point_.work += 40 + 3 * Work{row.size()};
    const double parallelism = std::abs(along_cost) / (cut.norm * cost_norm_);
    const double efficacy = violation / std::sqrt(inner_norm);
    candidates_.push_back({efficacy * (1.0 + kObjectiveWeight * parallelism) / std::cbrt(5.0 + row.size()), k});
  }
  std::sort(candidates_.begin(), candidates_.end(), [](const Candidate& a, const Candidate& b) {
    return a.score != b.score ? a.score > b.score : a.position < b.position;
  });
}

double CutSelection::largest_cosine(int position) {
  products_.assign(chosen_.size(), 0.0);
  Work touched = pool_.row(position).size() + size_of(chosen_) / 2;
  for (const auto [j, a] : pool_.row(position)) {
    for (int at = first_link_[j]; at >= 0; at = links_[at].next, touched += 2) {
      products_[links_[at].chosen] += a * links_[at].value;
    }
  }
  point_.work += touched;
  double largest = 0.0;
  for (const double product : products_) largest = std::max(largest, product);
  return largest / pool_[position].norm;
}

void CutSelection::choose(int position) {
  for (const auto [j, a] : pool_.row(position)) {
    links_.push_back({a / pool_[position].norm, size_of(chosen_), first_link_[j]});
    first_link_[j] = size_of(links_) - 1;
  }
  chosen_.push_back(position);
}

}  // namespace farkas
