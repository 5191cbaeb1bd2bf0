#pragma once

#include <cstdint>
#include <optional>

#include "mip/search/node_selection.h"
#include "mip/search/node_solver.h"

namespace farkas {

/// Branch and cut on one presolved model.
class Search {
 public:
  enum class End : std::uint8_t { complete, stopped, restart, unbounded };

  Search(SharedSearch& shared, Heuristics::History& heuristic_history, SeparationLoop::History& cut_history,
         Monitor& monitor);
  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;
  /// Adds its effort to the environment's totals.
  ~Search();

  End run(bool may_restart);

  [[nodiscard]] Worker& worker() { return worker_; }
  [[nodiscard]] const NodeSolver& node_solver() const { return node_solver_; }
  /// The least bound of the nodes that numerical trouble left unsolved.
  [[nodiscard]] double unsolved_bound() const { return unsolved_bound_; }

 private:
  End search_tree(bool may_restart);
  void detect_symmetry();
  [[nodiscard]] bool is_at_limit();
  std::optional<End> between_plunges(bool may_restart);
  [[nodiscard]] bool is_restart_due() const;
  [[nodiscard]] bool is_proving_hard() const;
  void drop_cut_off_nodes();
  OpenNodes::Handle let_user_select(OpenNodes::Handle proposed);
  NodeSolver::End process(Node& node, bool starts_plunge);
  void branch(const Node& node);
  void close(const Node& node);
  [[nodiscard]] bool holds_known_optimum(PathStore::Path path) const;

  SharedSearch& shared_;
  Monitor& monitor_;
  Worker worker_{shared_};
  PathStore paths_;
  OpenNodes open_;
  NodeSelection selection_{shared_, open_};
  Position position_{worker_, paths_};
  SeparationLoop separation_;
  Heuristics heuristics_;
  NodeSolver node_solver_{worker_, position_, separation_, heuristics_, monitor_};

  std::int64_t nodes_ = 0;
  std::int64_t last_number_ = 0;
  std::int64_t basis_is_of_ = 0;  ///< The node whose optimal basis the relaxation holds; 0 for none.
  std::int64_t last_parent_ = 0;
  double closed_weight_ = 0.0;  ///< The share of the tree that is closed, a node at depth d counting 2^-d.
  double swept_cutoff_ = kInfinity;
  double unsolved_bound_ = kInfinity;
  Work root_work_ = 0;
  double root_bound_ = -kInfinity;
  std::vector<BoundChange> child_;
};

}  // namespace farkas
