// Extends each set-packing row greedily in the conflict graph, and drops the set-packing rows that the larger one
// contains (Achterberg et al., 2020). A literal in conflict with all of a set-partitioning row is false.
#include <algorithm>

#include "presolve/core/conflict_cliques.h"
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

constexpr Work kBaseWork = 100'000;
constexpr Work kWorkPerEntry = 20;
constexpr Work kWorkPerSuccess = 20'000;
constexpr Work kMostWork = 100'000'000;

using Kind = ConflictCliques::Kind;

/// A set of small integers that is emptied in constant time.
class Marks {
 public:
  explicit Marks(int size) : stamps_(size, 0) {}
  void clear() { ++now_; }
  [[nodiscard]] bool has(int item) const { return stamps_[item] == now_; }
  /// Returns whether the item is new.
  bool add(int item) { return std::exchange(stamps_[item], now_) != now_; }

 private:
  std::vector<int> stamps_;
  int now_ = 1;
};

class CliqueMerging {
 public:
  explicit CliqueMerging(Problem& problem)
      : problem_(problem),
        cliques_(problem),
        literal_marks_(2 * problem.columns()),
        clique_marks_(cliques_.size()),
        hits_(cliques_.size(), 0),
        is_extended_(cliques_.size(), 0) {}

  void run() {
    std::vector<int> order;
    for (int clique = 0; clique < cliques_.size(); ++clique) {
      if (cliques_[clique].kind != Kind::implied) order.push_back(clique);
    }
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return cliques_[a].size > cliques_[b].size; });
    const Work start = problem_.work();
    budget_ = kBaseWork + kWorkPerEntry * problem_.nonzeros();
    for (const int clique : order) {
      if (problem_.work() - start > std::min(budget_, kMostWork) || problem_.must_stop()) return;
      if (problem_.is_live(cliques_[clique].row)) merge_into(clique);
    }
  }

 private:
  void merge_into(int clique) {
    members_.assign(cliques_.members(clique).begin(), cliques_.members(clique).end());
    find_common_neighbours();
    if (cliques_[clique].kind == Kind::partition) {
      for (const Literal literal : candidates_) make_false(literal);
    } else {
      extend_greedily();
    }
    drop_contained_rows(clique);
  }

  void make_false(Literal literal) {
    const double value = is_complement(literal) ? 1.0 : 0.0;
    if (problem_.is_binary(column_of(literal))) budget_ += kWorkPerSuccess;
    problem_.tighten(column_of(literal), {value, value});
  }

  void find_common_neighbours() {
    const Literal seed = *std::min_element(members_.begin(), members_.end(), [&](Literal a, Literal b) {
      return cliques_.degree(a) < cliques_.degree(b);
    });
    literal_marks_.clear();
    for (const Literal member : members_) {
      literal_marks_.add(member);
      literal_marks_.add(member ^ 1);
    }
    candidates_.clear();
    for (const int clique : cliques_.cliques_of(seed)) {
      for (const Literal literal : cliques_.members(clique)) {
        if (literal_marks_.add(literal)) candidates_.push_back(literal);
      }
    }
    problem_.charge(cliques_.degree(seed) + size_of(members_));
    for (const Literal member : members_) {
      if (member != seed && !candidates_.empty()) keep_neighbours_of(member);
    }
  }

  /// Marks the literal's neighbours or its cliques, whichever makes the test of all candidates cheaper.
  void keep_neighbours_of(Literal literal) {
    Work by_cliques = size_of(cliques_.cliques_of(literal));
    for (const Literal candidate : candidates_) by_cliques += size_of(cliques_.cliques_of(candidate));
    problem_.charge(size_of(candidates_) + std::min(by_cliques, cliques_.degree(literal)));
    if (cliques_.degree(literal) <= by_cliques) {
      literal_marks_.clear();
      for (const int clique : cliques_.cliques_of(literal)) {
        for (const Literal neighbour : cliques_.members(clique)) literal_marks_.add(neighbour);
      }
      std::erase_if(candidates_, [&](Literal candidate) { return !literal_marks_.has(candidate); });
      return;
    }
    clique_marks_.clear();
    for (const int clique : cliques_.cliques_of(literal)) clique_marks_.add(clique);
    std::erase_if(candidates_, [&](Literal candidate) {
      const std::span<const int> holders = cliques_.cliques_of(candidate);
      return std::none_of(holders.begin(), holders.end(), [&](int clique) { return clique_marks_.has(clique); });
    });
  }

  void extend_greedily() {
    std::sort(candidates_.begin(), candidates_.end(), [&](Literal a, Literal b) {
      return std::pair(cliques_.cliques_of(a).size(), b) < std::pair(cliques_.cliques_of(b).size(), a);
    });
    while (!candidates_.empty() && !problem_.must_stop()) {
      const Literal chosen = candidates_.back();
      std::erase_if(candidates_, [&](Literal other) { return column_of(other) == column_of(chosen); });
      members_.push_back(chosen);
      if (!candidates_.empty()) keep_neighbours_of(chosen);
    }
  }

  /// Only the literals of the dropped rows are added, so the matrix never grows.
  void drop_contained_rows(int clique) {
    literal_marks_.clear();
    clique_marks_.clear();
    for (const Literal member : members_) {
      problem_.charge(size_of(cliques_.cliques_of(member)));
      for (const int other : cliques_.cliques_of(member)) {
        hits_[other] = clique_marks_.add(other) ? 1 : hits_[other] + 1;
        if (hits_[other] < cliques_[other].size || other == clique || !can_drop(other)) continue;
        for (const Literal literal : cliques_.members(other)) literal_marks_.add(literal);
        problem_.remove(cliques_[other].row);
        budget_ += kWorkPerSuccess;
      }
    }
    for (int k = cliques_[clique].size; k < size_of(members_); ++k) {
      if (literal_marks_.has(members_[k])) add_literal(clique, members_[k]);
    }
  }

  [[nodiscard]] bool can_drop(int clique) const {
    return cliques_[clique].kind == Kind::packing && is_extended_[clique] == 0 &&
           problem_.is_live(cliques_[clique].row);
  }

  void add_literal(int clique, Literal literal) {
    const Row row = cliques_[clique].row;
    const double weight = std::abs(problem_.cells(row)[0].value) * (problem_.locks(row, 1.0) ? 1.0 : -1.0);
    problem_.set_coefficient(row, column_of(literal), is_complement(literal) ? -weight : weight);
    if (is_complement(literal)) problem_.set_sides(row, problem_.sides(row).plus(-weight));
    is_extended_[clique] = 1;
  }

  Problem& problem_;
  ConflictCliques cliques_;
  Marks literal_marks_;
  Marks clique_marks_;
  std::vector<int> hits_;
  std::vector<std::uint8_t> is_extended_;  ///< Whether the row now holds more than its clique.
  std::vector<Literal> members_;
  std::vector<Literal> candidates_;
  Work budget_ = 0;
};

}  // namespace

void merge_cliques(Problem& problem) {
  if (problem.policy().integer_reductions) CliqueMerging(problem).run();
}

}  // namespace farkas::presolving
