#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "mip/search/node_solver.h"
#include "mip/search/tree.h"

namespace farkas {

/// Branch and cut on one presolved model, as far as one worker does it. `Director` takes it through its steps.
class Search {
 public:
  enum class End : std::uint8_t { complete, stopped, restart, unbounded };

  Search(SharedSearch& shared, Heuristics::History& heuristic_history, SeparationLoop::History& cut_history,
         Monitor& monitor)
      : shared_(shared),
        monitor_(monitor),
        separation_(worker_, cut_history),
        heuristics_(worker_, heuristic_history) {}
  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;

  // Each step gives nothing if the search is to go on.
  std::optional<End> process_root(bool may_restart, const std::function<void()>& between_steps);
  /// Needs an open node. One that is stopped stays open.
  std::optional<End> solve_next_node(bool may_restart);
  void drop_cut_off_nodes();

  [[nodiscard]] Worker& worker() { return worker_; }
  [[nodiscard]] Tree& tree() { return tree_; }
  [[nodiscard]] SeparationLoop& separation() { return separation_; }
  [[nodiscard]] Heuristics& heuristics() { return heuristics_; }
  [[nodiscard]] NodeSolver& node_solver() { return node_solver_; }
  [[nodiscard]] Work tree_work() const { return worker_.work() - root_work_; }

  /// The share of the tree that other workers have closed.
  double closed_elsewhere = 0.0;

 private:
  void detect_symmetry();
  std::optional<End> between_plunges(bool may_restart);
  [[nodiscard]] double closed_share() const { return tree_.closed_weight + closed_elsewhere; }
  [[nodiscard]] bool is_restart_due() const;
  [[nodiscard]] bool is_proving_hard() const;
  OpenNodes::Handle let_user_select(OpenNodes::Handle proposed);
  NodeSolver::End process(Node& node, bool starts_plunge);
  void branch(const Node& node);
  void close(const Node& node);
  [[nodiscard]] bool holds_known_optimum(PathStore::Path path) const;

  SharedSearch& shared_;
  Monitor& monitor_;
  Worker worker_{shared_};
  Tree tree_{worker_};
  Position position_{worker_, tree_.paths};
  SeparationLoop separation_;
  Heuristics heuristics_;
  NodeSolver node_solver_{worker_, position_, separation_, heuristics_, monitor_};

  std::int64_t basis_is_of_ = 0;  ///< The node whose optimal basis the relaxation holds; 0 for none.
  std::int64_t last_parent_ = 0;
  double swept_cutoff_ = kInfinity;
  Work root_work_ = 0;
  double root_bound_ = -kInfinity;
  std::vector<BoundChange> child_;
};

}  // namespace farkas
