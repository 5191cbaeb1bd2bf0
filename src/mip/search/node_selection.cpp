#include "mip/search/node_selection.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace farkas {
namespace {

// The values of NODESELECTION.
constexpr int kLocalFirst = 1;
constexpr int kBestFirst = 2;
constexpr int kLocalDepthFirst = 3;
constexpr int kBestThenLocal = 4;
constexpr int kDepthFirst = 5;

constexpr int kMostBacktracks = 50;
constexpr int kMostBacktracksWithoutCutoff = 20;
constexpr int kPlungesForEachToALeaf = 8;
// How far into the gap, from the best bound, a plunge follows a child and any other node.
constexpr double kChildReach = 0.6;
constexpr double kBacktrackReach = 0.4;

}  // namespace

double NodeSelection::rank(const Node& node) const {
  if (ranking_ == Ranking::depth) return -node.depth;
  if (ranking_ == Ranking::estimate || !std::isfinite(node.bound)) return node.estimate;
  // Forrest, Hirst and Tomlin (1974): the share of the way to the target that is expected to be lost.
  return (node.estimate - node.bound) / std::max(target_ - node.bound, 1e-9);
}

void NodeSelection::update_ranking() {
  const Settings& settings = shared_.settings;
  Ranking ranking = Ranking::estimate;
  double target = kInfinity;
  if (settings.nodeselection == kLocalDepthFirst || settings.nodeselection == kDepthFirst) {
    ranking = Ranking::depth;
  } else if (settings.backtrack == 1) {
    target = shared_.incumbent.objective();
    if (const Context* context = shared_.environment.context;
        context != nullptr && std::abs(settings.miptarget) < 1e40) {
      target = std::min(target, context->statistics.objsense * settings.miptarget);
    }
    if (target < kInfinity) ranking = Ranking::promise;
  }
  if (ranking == ranking_ && target == target_) return;
  ranking_ = ranking;
  target_ = target;
  for (const OpenNodes::Handle handle : open_.all()) open_.set_rank(handle, rank(open_[handle]));
}

void NodeSelection::add(Node node) {
  const double node_rank = rank(node);
  plunge_.push_back(open_.push(std::move(node), node_rank));
}

void NodeSelection::add_apart(Node node) {
  const double node_rank = rank(node);
  open_.push(std::move(node), node_rank);
}

bool NodeSelection::continues_plunge(const Node& node) const {
  const bool is_child = node.parent == last_number_;
  const std::int64_t mode = shared_.settings.nodeselection;
  if (mode == kDepthFirst) return true;
  if (mode >= kLocalFirst) return is_child || node.parent == last_parent_;

  if (plunge_nodes_ > 1000 + 2 * size_of(shared_.problem.integers)) return false;
  const double cutoff = shared_.incumbent.cutoff();
  if (cutoff == kInfinity) return is_child || plunge_backtracks_ < kMostBacktracksWithoutCutoff;
  if (work_ > plunge_work_limit_ && plunge_nodes_ > 20) return false;
  const double least = open_.least_bound();
  if (!std::isfinite(least)) return is_child;
  if (!is_child && plunge_backtracks_ >= kMostBacktracks) return false;
  const bool goes_to_leaf = plunges_ % kPlungesForEachToALeaf == 1 && is_child;
  return goes_to_leaf || node.bound - least <= (is_child ? kChildReach : kBacktrackReach) * (cutoff - least);
}

OpenNodes::Handle NodeSelection::start_plunge() {
  const Settings& settings = shared_.settings;
  plunge_.clear();
  plunge_nodes_ = plunge_backtracks_ = 0;
  ++plunges_;
  plunge_work_limit_ = work_ + work_ / 4;
  if (ranking_ == Ranking::depth || settings.backtrack != 3) return open_.best_rank();
  return settings.nodeselection < kLocalFirst && plunges_ % 2 == 1 ? open_.best_rank() : open_.best_bound();
}

NodeSelection::Choice NodeSelection::next(std::int64_t nodes_solved, Work work) {
  work_ = work;
  if (nodes_solved == 0) plunge_work_limit_ = work + work / 2;
  update_ranking();
  const Settings& settings = shared_.settings;
  const bool is_best_first = settings.nodeselection == kBestFirst ||
                             (settings.nodeselection == kBestThenLocal && nodes_solved < settings.breadthfirst);
  if (is_best_first) plunge_.clear();
  while (!plunge_.empty()) {
    const OpenNodes::Handle handle = plunge_.back();
    plunge_.pop_back();
    if (!open_.contains(handle) || !continues_plunge(open_[handle])) continue;
    ++plunge_nodes_;
    plunge_backtracks_ += static_cast<int>(open_[handle].parent != last_number_);
    last_number_ = handle.number;
    last_parent_ = open_[handle].parent;
    return {handle, handle.number == 1};
  }
  const OpenNodes::Handle handle = start_plunge();
  last_number_ = handle.number;
  last_parent_ = open_[handle].parent;
  return {handle, true};
}

}  // namespace farkas
