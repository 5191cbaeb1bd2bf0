#pragma once

#include <cstdint>
#include <vector>

#include "mip/search/open_nodes.h"
#include "mip/shared.h"

namespace farkas {

/// Decides which open node is solved next, under NODESELECTION and BACKTRACK.
///
/// The automatic rule plunges: it takes children, and then the nodes left along the way, while their bounds stay near
/// the best one, because a neighbour's relaxation is the cheapest to solve and leaves are where solutions are. Between
/// plunges it takes the best bound and the best estimate in turn.
class NodeSelection {
 public:
  struct Choice {
    OpenNodes::Handle handle;
    bool starts_plunge;
  };

  NodeSelection(const SharedSearch& shared, OpenNodes& open) : shared_(shared), open_(open) {}

  /// Of two children, the one added last is taken first.
  void add(Node node);
  /// For a node that is no part of the present plunge.
  void add_apart(Node node);
  /// Needs an open node. `work` is the search's total so far.
  Choice next(std::int64_t nodes_solved, Work work);

 private:
  enum class Ranking : std::uint8_t { estimate, promise, depth };

  [[nodiscard]] double rank(const Node& node) const;
  void update_ranking();
  [[nodiscard]] bool continues_plunge(const Node& node) const;
  OpenNodes::Handle start_plunge();

  const SharedSearch& shared_;
  OpenNodes& open_;
  std::vector<OpenNodes::Handle> plunge_;
  Ranking ranking_ = Ranking::estimate;
  double target_ = kInfinity;
  std::int64_t last_number_ = 0;
  std::int64_t last_parent_ = 0;
  std::int64_t plunges_ = 0;
  Work work_ = 0;
  Work plunge_work_limit_ = kUnlimitedWork;
  int plunge_nodes_ = 0;
  int plunge_backtracks_ = 0;
};

}  // namespace farkas
