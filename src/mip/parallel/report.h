// What the threads of a search tell each other.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "mip/search/tree.h"

namespace farkas {

/// Where a worker stands, between two nodes.
struct WorkerStatus {
  int open_nodes = 0;
  double least_bound = kInfinity;  ///< Of the open nodes.
  double unsolved_bound = kInfinity;
  double closed_weight = 0.0;
  std::int64_t solved_nodes = 0;
  std::int64_t iterations = 0;
  bool takes_nodes = true;   ///< False once it has solved its share of MAXNODE.
  bool has_stopped = false;  ///< A limit at one of its nodes ends the search.
  Work read_until = 0;       ///< It has read the reports from before this time.

  /// Counts in another worker's tree and effort.
  WorkerStatus& operator+=(const WorkerStatus& other) {
    open_nodes += other.open_nodes;
    least_bound = std::min(least_bound, other.least_bound);
    unsolved_bound = std::min(unsolved_bound, other.unsolved_bound);
    closed_weight += other.closed_weight;
    solved_nodes += other.solved_nodes;
    iterations += other.iterations;
    has_stopped = has_stopped || other.has_stopped;
    return *this;
  }
};

struct Gift {
  int receiver = 0;
  PortableNode node;
};

/// What holds in the whole tree. All of it may rest on the cutoff that follows from `solutions`.
struct News {
  std::vector<Solution> solutions;
  std::vector<BoundChange> bounds;
  Lessons lessons;
  Pseudocosts::Journal pseudocosts;
  std::optional<Settings> settings;  ///< From the worker on whose thread a callback may have changed them.
  double limit = kInfinity;          ///< `Incumbent::user_limit` under `settings`.
};

struct Report {
  int sender = 0;
  Work time = 0;
  WorkerStatus status;
  News news;
  std::vector<Gift> gifts;
};

}  // namespace farkas
