#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "mip/worker.h"

namespace farkas {

/// How a node is to be divided. Arrays are indexed by direction: down, then up.
struct Branching {
  Candidate candidate;
  std::array<double, 2> gain{};   ///< Expected.
  std::array<double, 2> bound{};  ///< Proved.
  bool up_first = false;
  bool was_tried = false;  ///< Whether strong branching has recorded the gains already.
};

/// Chooses among the candidates of the highest priority by their pseudocosts. Those whose pseudocosts rest on too few
/// observations are tried out first, with propagation and a few dual iterations (Achterberg, Koch and Martin,
/// "Branching rules revisited", 2005; Gamrath, "Improving strong branching by domain propagation", 2014).
class BranchSelector {
 public:
  enum class Outcome : std::uint8_t {
    branch,
    tightened,  ///< Some children have no better solution, so `deductions` hold at the node.
    cut_off,    ///< Both children of some candidate have none.
  };

  explicit BranchSelector(Worker& worker) : worker_(worker) {}

  /// The relaxation has just been solved, with this objective. Reorders `candidates`.
  Outcome select(std::vector<Candidate>& candidates, double objective, int depth);
  /// A branching on a given candidate, from pseudocosts alone.
  [[nodiscard]] Branching describe(const Candidate& candidate, double objective) const;

  [[nodiscard]] const Branching& branching() const { return best_; }
  [[nodiscard]] std::span<const BoundChange> deductions() const { return deductions_; }

  /// Tells what solving a node's own relaxation took, by which the trials are measured.
  void note_node_solve(std::int64_t iterations, Work work);

 private:
  struct Ranked {
    double score;
    int index;
  };

  void keep_highest_priority(std::vector<Candidate>& candidates) const;
  [[nodiscard]] double score(const Branching& branching) const;
  [[nodiscard]] double required_reliability() const;
  [[nodiscard]] bool prefers_up(const Branching& branching) const;
  /// Returns false if the child has no better solution.
  bool try_child(Branching& branching, bool up, double objective, std::int64_t iteration_limit);

  Worker& worker_;
  Branching best_;
  std::vector<Ranked> ranked_;
  std::vector<BoundChange> deductions_;
  std::vector<BoundChange> child_;
  std::vector<Candidate> child_candidates_;
  double mean_node_iterations_ = 10.0;
  Work node_work_ = 0;
  Work trial_work_ = 0;
};

}  // namespace farkas
