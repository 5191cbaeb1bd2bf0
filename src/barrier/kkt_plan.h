#pragma once

#include <cstdint>
#include <vector>

#include "barrier/standard_form.h"
#include "base/deadline.h"
#include "base/work.h"
#include "controls/settings.h"
#include "linalg/elimination_tree.h"
#include "linalg/graph.h"

namespace farkas {

inline constexpr int kTypicalIterations = 30;

/// Which matrix the barrier factorises, and in which order.
///
/// A column whose part of Q is diagonal can be eliminated beforehand, at the price of a clique among its rows. With all
/// of them eliminated the matrix is that of the normal equations, and with none the augmented system. Dense columns are
/// the case between: they stay as nodes of their own (Vanderbei, "LOQO", 1999). The nodes are the rows, then `kept`.
struct KktPlan {
  std::vector<int> kept;
  int dense_columns = 0;  ///< Those of `kept` that could have been eliminated.
  Graph graph;
  EliminationTree tree;
  double products = 0.0;  ///< To form the matrix.
  bool is_dissected = false;

  /// Of one iteration.
  [[nodiscard]] Work cost() const;
};

/// The cheapest of a few plans, each ordered by minimum degree. DENSECOLLIMIT, if set, leaves only one.
[[nodiscard]] KktPlan plan_kkt_system(const StandardForm& form, const Settings& settings, Deadline& deadline);

/// What the plan's factors would cost over a typical solve, after `improve_order`.
[[nodiscard]] Work expected_factor_work(const KktPlan& plan);

/// Takes a nested dissection in place of the plan's order, as BARORDER says or where that promises to pay.
void improve_order(KktPlan& plan, const Settings& settings, Deadline& deadline);

}  // namespace farkas
