// Watching and steering a solve. Indices and values are those of the user's model, whatever presolve did.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "farkas/controls.h"
#include "farkas/export.h"
#include "farkas/model.h"

namespace farkas {

enum class MessageKind : std::uint8_t { information, warning, error };

/// The row `lower <= sum of values[k] * x[columns[k]] <= upper`.
struct LinearRow {
  std::vector<int> columns;
  std::vector<double> values;
  double lower = -kInfinity;
  double upper = kInfinity;
};

/// What the search is about to branch on.
struct BranchChoice {
  bool is_set = false;    ///< Whether `index` counts ordered sets or columns.
  int index = 0;          ///< One that the node's relaxation does not violate is ignored.
  bool up_first = false;  ///< Which child is solved first.
  double estimate = 0.0;  ///< By how much that child is expected to worsen the objective.
};

/// The running solve, valid for the length of one call.
class FARKAS_API Progress {
 public:
  virtual ~Progress() = default;
  [[nodiscard]] virtual const Attributes& attributes() = 0;
  /// Changes take effect when the callback returns.
  [[nodiscard]] virtual Controls& controls() = 0;
  /// The point in question: the new solution, the candidate, or the node's relaxed optimum. Empty if there is none.
  [[nodiscard]] virtual std::vector<double> x() = 0;
  /// Ends the solve with status `limit`.
  virtual void stop() = 0;
};

/// Each may be left empty. All run on the thread that called `solve`, and an exception passes out of `solve`.
struct Callbacks {
  using Event = std::function<void(Progress&)>;
  /// Returns true to discard the node, with any solution at it.
  using NodeFilter = std::function<bool(Progress&)>;
  /// Returns rows to add. An integer candidate that breaks one of them is rejected.
  using Separator = std::function<std::vector<LinearRow>(Progress&)>;

  std::function<void(MessageKind, std::string_view line)> message;  ///< The log, line by line.
  std::function<bool()> interrupted;                                ///< Polled often, in every phase.

  Event simplex_log;  ///< Every LPLOG iterations of a continuous model.
  Event search_log;   ///< As MIPLOG says.

  Event search_started;
  Event search_ended;
  /// Is offered the number of the next node, and returns the number of any open node.
  std::function<std::int64_t(Progress&, std::int64_t node)> select_node;
  NodeFilter before_node;
  NodeFilter node_solved;
  Event node_infeasible;
  Event node_cut_off;
  Event solution_found;
  std::function<void(Progress&, BranchChoice&)> choose_branch;
  Separator separate;       ///< After each node's relaxation, and on every integer candidate.
  Separator separate_root;  ///< Likewise, at the root only.

  Event barrier_log;  ///< After each barrier iteration.

  /// For a display of progress; it cannot steer. Is shown the attributes at intervals of the simplex method on a
  /// continuous model, and after each barrier iteration, round at the root, node and new solution, whatever is logged.
  std::function<void(const Attributes&)> watch;
};

}  // namespace farkas
