#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "mip/branching/selector.h"
#include "mip/heuristics/heuristics.h"
#include "mip/search/monitor.h"
#include "mip/search/open_nodes.h"
#include "mip/search/position.h"
#include "mip/search/separation_loop.h"
#include "mip/symmetry/symmetry.h"

namespace farkas {

/// Solves the node at which the worker stands, up to the point where it is closed or has to be divided.
class NodeSolver {
 public:
  enum class End : std::uint8_t {
    infeasible,
    cut_off,
    solution,   ///< The relaxation's optimum is a solution.
    discarded,  ///< By a callback.
    branch,
    unbounded,  ///< There is a solution at the node, and `ray()` improves it for ever.
    stopped,
    unsolved,  ///< Numerical trouble, and nothing left to branch on.
  };

  NodeSolver(Worker& worker, Position& position, SeparationLoop& separation, Heuristics& heuristics, Monitor& monitor)
      : worker_(worker), position_(position), separation_(separation), heuristics_(heuristics), monitor_(monitor) {}

  void set_symmetry(Symmetry symmetry) { symmetry_ = std::move(symmetry); }

  [[nodiscard]] const Symmetry& symmetry() const { return symmetry_; }

  void forget_point() { x_.clear(); }
  /// Raises `node.bound`.
  End solve(Node& node, bool starts_plunge);

  // After `branch`.
  [[nodiscard]] const Branching& branching() const { return branching_; }
  [[nodiscard]] double objective() const { return objective_; }
  /// By how much the violated conditions, other than the one branched on, are expected to worsen the objective.
  [[nodiscard]] double expected_loss() const;

  /// The relaxation's optimum; empty if it has none.
  [[nodiscard]] std::span<const double> x() const { return x_; }
  [[nodiscard]] const std::vector<double>& ray() const { return ray_; }
  [[nodiscard]] const std::vector<double>& ray_origin() const { return ray_origin_; }

 private:
  /// Nothing means that the relaxation has changed and has to be solved again.
  using Step = std::optional<End>;

  bool fix_by_symmetry();
  Step solve_relaxation(Node& node);
  Step examine_optimum(Node& node, bool starts_plunge);
  Step tighten(std::span<const BoundChange> bounds);
  Step accept_solution();
  void favour_bounded_candidates(const Node& node);
  Step choose_branching(const Node& node);
  Step handle_unbounded();
  End branch_on_undecided(bool rays_only);
  void let_user_choose();

  Worker& worker_;
  Position& position_;
  SeparationLoop& separation_;
  Heuristics& heuristics_;
  Monitor& monitor_;
  BranchSelector selector_{worker_};
  Symmetry symmetry_;

  std::vector<double> x_;
  double objective_ = 0.0;
  bool has_optimum_ = false;
  std::vector<Candidate> candidates_;
  std::vector<BoundChange> bounds_;
  Branching branching_;
  std::vector<double> ray_;
  std::vector<double> ray_origin_;

  // Of the present node.
  int solves_ = 0;
  int cut_rounds_ = 0;
  bool was_just_cut_ = false;
  bool has_started_afresh_ = false;
  bool has_run_heuristics_ = false;
};

}  // namespace farkas
