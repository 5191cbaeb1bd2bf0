#include "linalg/sparse_ldl.h"

#include <algorithm>
#include <atomic>
#include <numeric>
#include <thread>

#include "base/threads.h"

namespace farkas {
namespace {

/// Below this, starting a thread takes longer than its share.
constexpr double kLeastFlopsPerThread = 2e6;
constexpr double kTasksPerThread = 16.0;
constexpr std::int64_t kFlopsBetweenPolls = 1'000'000;

}  // namespace

/// One numeric factorisation. Threads take tasks in turn. Whole subtrees come first and need nothing of each other;
/// above them each supernode waits for one source at a time, so that a chain of panels runs as a pipeline (Schenk and
/// Gärtner, "Two-level dynamic scheduling in PARDISO", 2002).
class SparseLdl::Run {
 public:
  Run(SparseLdl& factor, const Assembler& assemble, double tolerance)
      : factor_(factor),
        assemble_(assemble),
        tolerance_(tolerance),
        finished_(factor.workers_.size() > 1 ? factor.structure_.nodes.size() : 0) {}

  /// Only the calling thread has a deadline to poll, since that may call the user.
  void work(Worker& worker, Deadline* deadline) {
    std::int64_t flops = 0;
    for (int t = next_task_++; t < size_of(factor_.tasks_); t = next_task_++) {
      for (int s = factor_.tasks_[t].begin; s < factor_.tasks_[t].end; ++s) {
        if (!factorize_supernode(s, worker, deadline, flops)) return;
      }
    }
  }

  std::atomic<bool> is_stopped = false;
  std::atomic<int> replaced_pivots = 0;

 private:
  bool factorize_supernode(int s, Worker& worker, Deadline* deadline, std::int64_t& flops) {
    const Supernodes& structure = factor_.structure_;
    const Supernode& node = structure.nodes[s];
    const Block panel = factor_.panel(node);
    const int* rows = structure.rows_of(node);
    for (int i = 0; i < node.height; ++i) worker.place[rows[i]] = i;
    std::fill(panel.data, panel.column(node.width), 0.0);
    assemble_(node.first, worker.place.data(), panel);
    for (int j = 0; j < node.width; ++j) worker.diagonal[j] = panel.column(j)[j];

    for (const auto [from, offset, count] : structure.updates_of(s)) {
      if (!finished_.empty() && !await(from)) return false;
      const Supernode& source = structure.nodes[from];
      const int height = source.height - offset;
      worker.kernels.update(factor_.panel(source).part(offset, 0, height, source.width), &factor_.pivots_[source.first],
                            count, structure.rows_of(source) + offset, worker.place.data(), panel);
      flops += std::int64_t{height} * count * source.width;
      if (flops < kFlopsBetweenPolls) continue;
      flops = 0;
      if (deadline != nullptr && deadline->expired()) is_stopped = true;
      if (is_stopped) return false;
    }
    const int replaced =
        worker.kernels.factorize(panel, {worker.diagonal.data(), tolerance_, &factor_.pivots_[node.first]});
    if (replaced > 0) replaced_pivots += replaced;
    if (!finished_.empty()) finished_[s].store(true, std::memory_order_release);
    return true;
  }

  bool await(int s) {
    while (!finished_[s].load(std::memory_order_acquire)) {
      if (is_stopped) return false;
      std::this_thread::yield();
    }
    return true;
  }

  SparseLdl& factor_;
  const Assembler& assemble_;
  double tolerance_;
  std::atomic<int> next_task_ = 0;
  std::vector<std::atomic<bool>> finished_;  ///< Empty on one thread.
};

SparseLdl::SparseLdl(const Graph& graph, const EliminationTree& tree, int threads)
    : structure_(graph, tree),
      values_(structure_.values),
      pivots_(graph.nodes()),
      gathered_(structure_.tallest),
      most_threads_(threads) {
  threads = static_cast<int>(std::clamp<double>(tree.flops / kLeastFlopsPerThread, 1.0, threads));
  int widest = 0;
  for (const Supernode& node : structure_.nodes) widest = std::max(widest, node.width);
  for (int t = 0; t < threads; ++t) {
    workers_.push_back(
        {PanelKernels(widest, structure_.tallest), std::vector<int>(graph.nodes()), std::vector<double>(widest)});
  }
  plan_tasks(threads);
}

void SparseLdl::plan_tasks(int threads) {
  const std::vector<Supernode>& nodes = structure_.nodes;
  if (threads == 1) return tasks_.push_back({0, size_of(nodes)});
  std::vector<double> cost(nodes.size(), 0.0);  // Of the subtree.
  std::vector<int> members(nodes.size(), 1);
  std::vector<int> lowest(nodes.size());
  std::iota(lowest.begin(), lowest.end(), 0);
  double total = 0.0;
  for (int s = 0; s < size_of(nodes); ++s) {
    const double own = static_cast<double>(nodes[s].width) * nodes[s].height * (nodes[s].height + 100.0);
    cost[s] += own;
    total += own;
    const int parent = nodes[s].parent;
    if (parent == kNoParent) continue;
    cost[parent] += cost[s];
    members[parent] += members[s];
    lowest[parent] = std::min(lowest[parent], lowest[s]);
  }

  const double grain = total / (kTasksPerThread * threads);
  std::vector<Task> above;
  double filled = kInfinity;
  for (int s = size_of(nodes) - 1; s >= 0;) {
    if (cost[s] > grain || s - lowest[s] + 1 != members[s]) {
      above.push_back({s, s + 1});
      filled = kInfinity;
      --s;
      continue;
    }
    if (filled + cost[s] > grain) {
      tasks_.push_back({s + 1, s + 1});
      filled = 0.0;
    }
    filled += cost[s];
    tasks_.back().begin = lowest[s];
    s = lowest[s] - 1;
  }
  tasks_.insert(tasks_.end(), above.rbegin(), above.rend());
}

bool SparseLdl::factorize(const Assembler& assemble, double tolerance, Deadline& deadline) {
  Run run(*this, assemble, tolerance);
  run_together(
      std::min(size_of(workers_), most_threads_), [&](int t) { run.work(workers_[t], t == 0 ? &deadline : nullptr); },
      [&] { run.is_stopped = true; });
  replaced_pivots_ = run.replaced_pivots;
  return !run.is_stopped;
}

}  // namespace farkas
