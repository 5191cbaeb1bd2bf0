#include "mip/cuts/clique_cuts.h"

#include <algorithm>

namespace farkas {
namespace {

constexpr int kMostVertices = 2048;
constexpr int kSecondVerticesTried = 4;
constexpr double kLeastWeight = 1.01;

}  // namespace

void CliqueSeparator::separate(Allowance& allowance) {
  if (table_.size() == 0) return;
  collect_vertices();
  build_graph(allowance);
  is_covered_.assign(vertices_.size(), 0);
  for (int first = 0; first < size_of(vertices_) && !allowance.is_spent(); ++first) {
    int second = -1;
    for (int tries = 0; tries < kSecondVerticesTried && is_covered_[first] == 0; ++tries) {
      second = next_bit(adjacent_[first], second + 1);
      if (second < 0) break;
      if (grow(first, second) < kLeastWeight) continue;
      clique_.clear();
      for (const int member : members_) {
        is_covered_[member] = 1;
        clique_.push_back(vertices_[member].literal);
      }
      extend(allowance.left() / 16);
      offer();
    }
  }
}

void CliqueSeparator::collect_vertices() {
  vertices_.clear();
  for (const int j : point_.fractional()) {
    if (!point_[j].is_binary()) continue;
    for (const bool value : {false, true}) {
      const Literal literal = Literal::of(j, value);
      if (!table_.cliques_of(literal).empty())
        vertices_.push_back({literal, value ? point_[j].value : 1 - point_[j].value});
    }
  }
  std::sort(vertices_.begin(), vertices_.end(), [](const Vertex& a, const Vertex& b) {
    return a.value != b.value ? a.value > b.value : a.literal.code < b.literal.code;
  });
  point_.work += 30 * Work{size_of(vertices_)};
  vertices_.resize(std::min(size_of(vertices_), kMostVertices));
}

void CliqueSeparator::build_graph(Allowance& allowance) {
  // The lightest vertices are left out if the table is too large to be read for all.
  incidences_.clear();
  for (int k = 0; k < size_of(vertices_) && 40 * Work{size_of(incidences_)} < allowance.left(); ++k) {
    for (const int clique : table_.cliques_of(vertices_[k].literal)) incidences_.emplace_back(clique, k);
  }
  std::sort(incidences_.begin(), incidences_.end());
  adjacent_.reset(size_of(vertices_), size_of(vertices_));
  const int words = adjacent_.words();
  point_.work += 25 * Work{size_of(incidences_)} + Work{words} * (size_of(incidences_) + size_of(vertices_)) / 2;
  for (int first = 0, end = 0; first < size_of(incidences_); first = end) {
    while (end < size_of(incidences_) && incidences_[end].first == incidences_[first].first) ++end;
    if (end - first < 2) continue;
    scratch_.assign(words, 0);
    for (int k = first; k < end; ++k) flip_bit(scratch_, incidences_[k].second);
    for (int k = first; k < end; ++k) {
      const BitRow row = adjacent_[incidences_[k].second];
      for (int word = 0; word < words; ++word) row[word] |= scratch_[word];
    }
  }
  for (int k = 0; k < size_of(vertices_); ++k) {
    if (has_bit(adjacent_[k], k)) flip_bit(adjacent_[k], k);
  }
}

double CliqueSeparator::grow(int first, int second) {
  scratch_.assign(adjacent_[first].begin(), adjacent_[first].end());
  members_.assign(1, first);
  double weight = vertices_[first].value;
  for (int next = second; next >= 0; next = next_bit(scratch_, 0)) {
    members_.push_back(next);
    weight += vertices_[next].value;
    const BitRow row = adjacent_[next];
    for (int word = 0; word < size_of(row); ++word) scratch_[word] &= row[word];
  }
  point_.work += Work{size_of(members_)} * (4 + adjacent_.words());
  return weight;
}

void CliqueSeparator::extend(Work effort) {
  const Work end = point_.work + effort;
  is_candidate_.resize(2 * static_cast<std::size_t>(point_.columns()));
  is_marked_.resize(table_.size());
  const auto has_fewer_cliques = [&](Literal a, Literal b) {
    return table_.cliques_of(a).size() < table_.cliques_of(b).size();
  };
  std::iter_swap(clique_.begin(), std::min_element(clique_.begin(), clique_.end(), has_fewer_cliques));
  candidates_.clear();
  for (const int clique : table_.cliques_of(clique_.front())) {
    if (point_.work > end) break;
    point_.work += 2 * Work{size_of(table_.members(clique))};
    for (const Literal literal : table_.members(clique)) {
      const LpPoint::Variable& x = point_[literal.column()];
      if (is_candidate_[literal.code] != 0 || !x.is_binary() || x.fractionality() > kAtBound) continue;
      is_candidate_[literal.code] = 1;
      candidates_.push_back(literal);
    }
  }
  for (const Literal literal : candidates_) is_candidate_[literal.code] = 0;

  for (int k = 1; k < size_of(clique_) && !candidates_.empty() && point_.work <= end; ++k) {
    keep_neighbours_of(clique_[k]);
    if (k + 1 < size_of(clique_) || candidates_.empty()) continue;
    clique_.push_back(candidates_.back());
    candidates_.pop_back();
  }
}

void CliqueSeparator::keep_neighbours_of(Literal literal) {
  for (const int clique : table_.cliques_of(literal)) is_marked_[clique] = 1;
  std::erase_if(candidates_, [&](Literal candidate) {
    const std::span<const int> cliques = table_.cliques_of(candidate);
    const auto shared = std::find_if(cliques.begin(), cliques.end(), [&](int c) { return is_marked_[c] != 0; });
    point_.work += 4 + (shared - cliques.begin());
    return shared == cliques.end();
  });
  for (const int clique : table_.cliques_of(literal)) is_marked_[clique] = 0;
  point_.work += size_of(table_.cliques_of(literal));
}

void CliqueSeparator::offer() {
  row_.reset(point_.columns());
  double upper = 1.0;
  for (const Literal literal : clique_) {
    row_.add(literal.column(), literal.value() ? 1.0 : -1.0);
    if (!literal.value()) upper -= 1.0;
  }
  finisher_.offer(row_, upper, CutSource::clique);
}

}  // namespace farkas
