#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "base/work.h"
#include "controls/context.h"
#include "farkas/callbacks.h"

namespace farkas {

class Companion;

/// The surroundings of one discrete solve: the user's, or that of a sub-problem, which is silent and has no callbacks.
struct MipEnvironment {
  Settings& settings;
  Deadline& deadline;
  Context* context = nullptr;  ///< Null in a sub-problem.
  int depth = 0;               ///< How many heuristics' sub-problems this lies within.
  Work work_limit = kUnlimitedWork;

  // Totals of the searches that have ended, their sub-problems included except in `nodes`.
  std::int64_t nodes = 0;
  std::int64_t iterations = 0;
  Work work = 0;

  /// The rows that callbacks have added, in the user's columns.
  std::vector<LinearRow> user_rows = {};

  Companion* companion = nullptr;  ///< Saves the search, or links it to other processes.
  bool is_resumed = false;         ///< Whether the nodes come from another search, which made its own reductions.

  /// Lets other threads go on while this one is in the middle of a long step. Is told the total work so far.
  std::function<void(Work)> on_work = {};
  Work announced_work = 0;

  void announce(Work work_of_worker) {
    if (on_work) on_work(announced_work = work + work_of_worker);
  }

  [[nodiscard]] const Callbacks& callbacks() const {
    static const Callbacks none;
    return context != nullptr ? context->callbacks : none;
  }
  [[nodiscard]] const Log& log() const {
    static const Log silent;
    return context != nullptr && settings.miplog != 0 ? context->log : silent;
  }
  /// False when a callback may reject solutions or add rows.
  [[nodiscard]] bool is_model_complete() const {
    const Callbacks& user = callbacks();
    return !user.separate && !user.separate_root && !user.before_node && !user.node_solved;
  }
  /// Whether a reduction may remove an optimum, as long as it leaves another.
  [[nodiscard]] bool may_choose_among_optima() const { return is_model_complete() && !is_resumed; }
};

}  // namespace farkas
