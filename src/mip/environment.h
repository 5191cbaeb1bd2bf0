#pragma once

#include <cstdint>
#include <vector>

#include "base/work.h"
#include "controls/context.h"
#include "farkas/callbacks.h"

namespace farkas {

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
};

}  // namespace farkas
