#include "mip/search/search.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "mip/search/root.h"

namespace farkas {
namespace {

constexpr Work kLeastWorkOfHardTree = 200'000'000;
// A slack cut slows each iteration, and comes back with any basis in which it is tight. So it leaves after a few nodes,
// and sooner if the basis has to be factorised anyway.
constexpr int kSlackNodesBeforeCutLeaves = 5;
constexpr int kSlackNodesBeforeCutLeavesAtJump = 2;

}  // namespace

std::optional<Search::End> Search::process_root(bool may_restart, const std::function<void()>& between_steps) {
  monitor_.enter_node(1, 0, 0);
  const Root::End root_end = Root(worker_, separation_, heuristics_, monitor_).process(may_restart, between_steps);
  if (root_end == Root::End::restart) return End::restart;
  if (root_end == Root::End::closed) {
    shared_.known_optimum.note_cutoff(shared_.incumbent.cutoff());
    shared_.known_optimum.report("the root relaxation");
    tree_.solved_nodes = static_cast<int>(shared_.environment.nodes == 0);
    const Callbacks& callbacks = shared_.environment.callbacks();
    monitor_.notify(shared_.incumbent.cutoff() < kInfinity ? callbacks.node_cut_off : callbacks.node_infeasible);
    monitor_.finish_node({});
    return End::complete;
  }
  root_work_ = worker_.work();
  root_bound_ = monitor_.bound();
  return std::nullopt;
}

std::optional<Search::End> Search::solve_next_node(bool may_restart) {
  auto [handle, starts_plunge] = tree_.selection.next(tree_.solved_nodes, worker_.work());
  if (starts_plunge && tree_.solved_nodes > 0) {
    if (const std::optional<End> end = between_plunges(may_restart)) return end;
  }
  Node node = tree_.open.take(let_user_select(handle));
  NodeSolver::End end = process(node, starts_plunge);
  if (end == NodeSolver::End::stopped) {
    tree_.selection.add_apart(std::move(node));
    return End::stopped;
  }
  // Only rounding errors can make a part of a bounded relaxation unbounded.
  if (end == NodeSolver::End::unbounded && std::isfinite(node.bound)) end = NodeSolver::End::unsolved;
  if (end == NodeSolver::End::unbounded) return End::unbounded;
  if (end == NodeSolver::End::unsolved) tree_.unsolved.emplace_back(node).path = tree_.paths.share(node.path);
  if (end == NodeSolver::End::branch && node.depth == 0) {
    if (may_restart && fixed_share(worker_) >= kFixedShareForRestart) return End::restart;
    detect_symmetry();
  }
  end == NodeSolver::End::branch ? branch(node) : close(node);
  tree_.paths.release(node.path);
  monitor_.finish_node(node_solver_.x());
  return std::nullopt;
}

void Search::detect_symmetry() {
  const MipEnvironment& environment = shared_.environment;
  if (shared_.settings.symmetry == 0 || !environment.may_choose_among_optima() || environment.depth > 0) return;
  if (!shared_.problem.added_columns.allocations().empty()) return;  // Their costs are not in the rows.
  const Work budget = 200 * (Work{shared_.problem.model.matrix.nonzeros()} + 10000) + worker_.work() / 4;
  Symmetry symmetry = Symmetry::detect(shared_.problem, budget, environment.deadline);
  worker_.spend(symmetry.work());
  if (!symmetry.empty()) monitor_.write_line(fmt::format("{} symmetries", symmetry.generators()));
  node_solver_.set_symmetry(std::move(symmetry));
}

// What needs the domain at the root waits until a plunge has ended.
std::optional<Search::End> Search::between_plunges(bool may_restart) {
  Relaxation& relaxation = *worker_.relaxation;
  relaxation.remove_old_cuts(kSlackNodesBeforeCutLeaves, 1 + relaxation.rows() / 20);
  if (may_restart && is_proving_hard() && separation_.intensify())
    return position_.move_to_root() ? End::restart : End::complete;
  if (heuristics_.is_neighbourhood_search_due()) {
    if (!position_.move_to_root()) return End::complete;
    heuristics_.search_neighbourhood();
  }
  if (!worker_.has_business_at_root()) return std::nullopt;
  if (!position_.move_to_root()) return End::complete;
  return may_restart && is_restart_due() ? std::optional(End::restart) : std::nullopt;
}

// A restart throws the tree away, so the more of it is closed, the more has to be fixed.
bool Search::is_restart_due() const {
  const bool is_young = worker_.work() < 3 * root_work_;
  return closed_share() < 0.5 &&
         fixed_share(worker_) >= (is_young ? 0.6 : 1.0) * kFixedShareForRestart + closed_share();
}

// The first root is kept short, since most models need no more. It was too short if the tree has by now cost more than
// all that came before it, and has little to show.
bool Search::is_proving_hard() const {
  const Work due = std::max(kLeastWorkOfHardTree, shared_.environment.work + root_work_);
  if (tree_work() < due || tree_work() > 4 * due) return false;
  const bool has_halved_gap = monitor_.bound() - root_bound_ > 0.5 * (shared_.incumbent.cutoff() - root_bound_);
  return closed_share() < 0.25 && !has_halved_gap;
}

void Search::drop_cut_off_nodes() {
  const double cutoff = shared_.incumbent.cutoff();
  if (cutoff >= swept_cutoff_) return;
  swept_cutoff_ = cutoff;
  for (const OpenNodes::Handle handle : tree_.open.all()) {
    if (tree_.open[handle].bound <= cutoff) continue;
    const Node node = tree_.open.take(handle);
    close(node);
    tree_.paths.release(node.path);
    monitor_.enter_node(node.number, node.parent, node.depth);
    monitor_.notify(shared_.environment.callbacks().node_cut_off);
  }
}

OpenNodes::Handle Search::let_user_select(OpenNodes::Handle proposed) {
  const auto& select = shared_.environment.callbacks().select_node;
  if (!select) return proposed;
  const std::int64_t number = monitor_.call(select, {}, proposed.number);
  if (number == proposed.number) return proposed;
  for (const OpenNodes::Handle handle : tree_.open.all()) {
    if (handle.number == number) return handle;
  }
  shared_.environment.log().warn("Node {} is not open; taking node {}", number, proposed.number);
  return proposed;
}

NodeSolver::End Search::process(Node& node, bool starts_plunge) {
  const Callbacks& callbacks = shared_.environment.callbacks();
  ++tree_.solved_nodes;
  monitor_.enter_node(node.number, node.parent, node.depth);
  node_solver_.forget_point();
  if (callbacks.before_node && monitor_.call(callbacks.before_node, {})) return NodeSolver::End::discarded;

  NodeSolver::End end =
      node.bound > shared_.incumbent.cutoff() ? NodeSolver::End::cut_off : NodeSolver::End::infeasible;
  if (end == NodeSolver::End::infeasible && position_.move_to(node.path)) {
    const bool is_near = node.parent == basis_is_of_ || node.parent == last_parent_;
    if (node.basis && !is_near) {
      Relaxation& relaxation = *worker_.relaxation;
      relaxation.load_basis(*node.basis);
      relaxation.remove_old_cuts(kSlackNodesBeforeCutLeavesAtJump, 1 + relaxation.rows() / 10);
    }
    end = node_solver_.solve(node, starts_plunge);
    worker_.relaxation->age_cuts();
    basis_is_of_ = node.number;
    last_parent_ = node.parent;
  }
  const bool is_failure = end == NodeSolver::End::infeasible || end == NodeSolver::End::cut_off;
  if (node.subject >= 0)
    shared_.pseudocosts.record_child(node.subject, node.is_up, position_.last_inferences(), is_failure);
  if (is_failure) monitor_.notify(end == NodeSolver::End::cut_off ? callbacks.node_cut_off : callbacks.node_infeasible);
  if (end == NodeSolver::End::discarded) shared_.known_optimum.stop_following();
  return end;
}

void Search::branch(const Node& node) {
  const Branching& branching = node_solver_.branching();
  const Candidate& candidate = branching.candidate;
  const double objective = node_solver_.objective();
  const double other_loss = node_solver_.expected_loss();
  const std::shared_ptr<const PackedBasis> basis = worker_.relaxation->pack_basis();
  if (Context* context = shared_.environment.context) context->statistics.branchvalue = candidate.split;
  if (holds_known_optimum(node.path)) {
    const Trail& trail = worker_.domain.trail();
    shared_.known_optimum.check_box(fmt::format("a bound at node {}", node.number), trail.lowers(), trail.uppers());
  }

  const std::int64_t first_number = tree_.next_numbers(2);
  for (const bool up : {!branching.up_first, branching.up_first}) {
    const int side = up ? 1 : 0;
    Node child;
    child.path = tree_.paths.share(position_.path());
    child_.clear();
    candidate.object->child(candidate, up, child_);
    for (const BoundChange& bound : child_) {
      const bool is_first = &bound == child_.data();
      if (!is_first && worker_.domain.trail().holds(bound)) continue;
      child.path =
          tree_.paths.extend(child.path, bound, is_first ? PathStore::Role::first_decision : PathStore::Role::decision);
    }
    child.depth = node.depth + 1;
    child.number = first_number + (up == branching.up_first ? 0 : 1);
    child.parent = node.number;
    child.bound = std::max(node.bound, branching.bound[side]);
    child.estimate =
        std::max(child.bound, objective + shared_.settings.degradefactor * (other_loss + branching.gain[side]));
    child.basis = basis;
    child.parent_objective = objective;
    child.distance = branching.was_tried || std::isinf(objective) ? 0.0F : static_cast<float>(candidate.distance[side]);
    child.subject = candidate.subject;
    child.is_up = up;
    tree_.selection.add(std::move(child));
  }
}

void Search::close(const Node& node) {
  tree_.closed_weight += std::ldexp(1.0, -node.depth);
  if (holds_known_optimum(node.path)) shared_.known_optimum.report(fmt::format("the closing of node {}", node.number));
}

bool Search::holds_known_optimum(PathStore::Path path) const {
  KnownOptimum& known = shared_.known_optimum;
  if (known.is_active()) known.note_cutoff(shared_.incumbent.cutoff());
  for (; known.is_active() && path != PathStore::kRoot; path = tree_.paths[path].parent) {
    if (!known.satisfies(tree_.paths[path].change())) return false;
  }
  return known.is_active();
}

}  // namespace farkas
