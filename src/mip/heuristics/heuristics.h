#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "mip/heuristics/neighbourhood.h"
#include "mip/worker.h"

namespace farkas {

/// Decides which heuristic runs when. Each has a share of the search's work, which grows with its successes and
/// shrinks with its failures.
class Heuristics {
 public:
  /// In the order of the bits of HEURSELECT.
  enum Kind : std::uint8_t { kRounding, kFixAndPropagate, kJump, kPump, kDive, kRens, kRins, kKinds };

  /// Outlives restarts.
  struct History {
    struct Record {
      Work work = 0;
      int calls = 0;
      int successes = 0;
    };
    std::array<Record, kKinds> records;
    NeighbourhoodSearch rens{NeighbourhoodSearch::Kind::rens};
    NeighbourhoodSearch rins{NeighbourhoodSearch::Kind::rins};
    std::int64_t tree_nodes = 0;  ///< Those at which a heuristic ran.
    std::int64_t tree_solutions = 0;
    std::int64_t polished = 0;  ///< The number of the last incumbent that single moves were tried on.
  };

  Heuristics(Worker& worker, History& history) : worker_(worker), history_(history) {}

  [[nodiscard]] const History& history() const { return history_; }

  // At level 0. `x` is the optimum of the relaxation.
  void before_relaxation();
  void after_first_relaxation(std::span<const double> x);
  /// The cheapest ones, for each round of cuts.
  void round(std::span<const double> x);
  /// The costly ones, in stages from 0 on, so that the root can use each new solution at once. Returns false when there
  /// are no more.
  bool at_root(int stage, std::span<const double> x);

  /// At a solved node.
  void at_node(std::span<const double> x, std::span<const Candidate> candidates, int depth, bool starts_plunge);

  [[nodiscard]] bool is_neighbourhood_search_due() const;
  /// At level 0, around the point of a recent node.
  void search_neighbourhood();

 private:
  [[nodiscard]] bool is_enabled(Kind kind) const;
  [[nodiscard]] bool may_run_in_tree() const;
  /// What is left of a kind's share.
  [[nodiscard]] Work allowance(Kind kind) const;
  [[nodiscard]] bool is_due(Kind kind) const;
  [[nodiscard]] Work own_work() const;
  [[nodiscard]] Work pass() const;
  template <typename Run>
  bool attempt(Kind kind, Run run);
  bool next_dive(Work budget);
  bool run_neighbourhood(Kind kind, std::span<const double> x, Work budget);
  void jump(std::span<const double> start, Work budget);

  Worker& worker_;
  History& history_;
  std::vector<double> recent_point_;
  bool last_stage_improved_ = false;
};

}  // namespace farkas
