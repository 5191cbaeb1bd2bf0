#include "mip/saved/translation.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <utility>

namespace farkas {
namespace {

/// The rounding errors of presolve's maps are far below this.
constexpr double kSlack = 1e-6;

double rounded_inward(double value, bool is_upper) {
  return is_upper ? std::floor(value + kSlack) : std::ceil(value - kSlack);
}

bool is_met(Checkpoint::Bound bound, double value) {
  return (bound.is_upper ? value - bound.value : bound.value - value) <= kSlack * std::max(1.0, std::abs(value));
}

}  // namespace

TreeWriter::TreeWriter(const Worker& worker, Checkpoint& checkpoint)
    : worker_(worker),
      checkpoint_(checkpoint),
      images_(worker.shared.incumbent.column_images()),
      origin_(worker.problem.columns(), -1) {
  for (int k = 0; k < worker.problem.stated_model().columns(); ++k) {
    const int j = worker.shared.incumbent.original_column(k);
    if (j >= 0 && images_[j].column == k) origin_[k] = j;
  }
}

std::optional<Checkpoint::Bound> TreeWriter::translated(BoundChange bound) const {
  const int j = origin_[bound.column];
  if (j < 0 || std::isinf(bound.value)) return std::nullopt;
  const bool is_upper = bound.is_upper == (images_[j].scale > 0.0);
  const double value = images_[j].scale * bound.value + images_[j].shift;
  const bool is_integer = worker_.shared.incumbent.model().kind(j) == ColumnKind::integer;
  return Checkpoint::Bound{j, is_upper, is_integer ? rounded_inward(value, is_upper) : value};
}

void TreeWriter::add_box() {
  const Model& model = worker_.shared.incumbent.model();
  for (int j = 0; j < model.columns(); ++j) {
    const ColumnImage image = images_[j];
    if (model.kind(j) != ColumnKind::integer || image.column == ColumnImage::kUnknown) continue;
    for (const bool is_upper : {false, true}) {
      double value = image.shift;
      if (image.column >= 0) {
        if (worker_.problem.is_integer[image.column] == 0) continue;
        value += image.scale * worker_.domain.trail().root_bound(image.column, is_upper == (image.scale > 0.0));
      }
      value = rounded_inward(value, is_upper);
      if (is_upper ? value < model.column_upper[j] : value > model.column_lower[j]) {
        checkpoint_.box.push_back({j, is_upper, value});
      }
    }
  }
}

int TreeWriter::extended(int parent, const PathStore::Link& link) {
  const std::optional<Checkpoint::Bound> bound = translated(link.bound);
  if (!bound) return parent;
  checkpoint_.steps.push_back({parent, link.role == PathStore::Role::first_decision, *bound});
  return size_of(checkpoint_.steps) - 1;
}

void TreeWriter::add_node(const Node& node, int last_step) {
  checkpoint_.open.push_back({last_step, node.depth, node.bound, node.estimate});
}

void TreeWriter::add(const Tree& tree) {
  std::unordered_map<PathStore::Path, int> step_of = {{PathStore::kRoot, Checkpoint::kRoot}};
  std::vector<PathStore::Path> route;
  const auto add_with_path = [&](const Node& node) {
    PathStore::Path path = node.path;
    for (; !step_of.contains(path); path = tree.paths[path].parent) route.push_back(path);
    int step = step_of[path];
    for (; !route.empty(); route.pop_back()) step = step_of[route.back()] = extended(step, tree.paths[route.back()]);
    add_node(node, step);
  };
  for (const OpenNodes::Handle handle : tree.open.all()) add_with_path(tree.open[handle]);
  for (const Node& node : tree.unsolved) add_with_path(node);
}

void TreeWriter::add(const PortableNode& node) {
  int step = Checkpoint::kRoot;
  for (const PathStore::Link& link : node.steps) step = extended(step, link);
  add_node(node.node, step);
}

void graft_nodes(const Checkpoint& checkpoint, Worker& worker, Tree& tree) {
  const std::vector<ColumnImage> images = worker.shared.incumbent.column_images();
  // Each holds a reference. A step has no path if it contradicts a column that presolve has fixed.
  std::vector<std::optional<PathStore::Path>> path_of;
  const auto path_to = [&](int step) { return step == Checkpoint::kRoot ? PathStore::kRoot : path_of[step]; };
  for (const auto& [parent, starts_branch, bound] : checkpoint.steps) {
    const ColumnImage image = images[bound.column];
    const std::optional<PathStore::Path> before = path_to(parent);
    if (!before || (image.column == ColumnImage::kConstant && !is_met(bound, image.shift))) {
      path_of.emplace_back();
      continue;
    }
    PathStore::Path path = tree.paths.share(*before);
    if (image.column >= 0) {
      const bool is_upper = bound.is_upper == (image.scale > 0.0);
      const double exact = (bound.value - image.shift) / image.scale;
      const double value = worker.problem.is_integral[image.column] != 0 ? rounded_inward(exact, is_upper) : exact;
      // Before the first level is open, a bound would hold for the whole tree.
      const bool opens_level = starts_branch || path == PathStore::kRoot;
      path = tree.paths.extend(path, {image.column, is_upper, value},
                               opens_level ? PathStore::Role::first_decision : PathStore::Role::decision);
    }
    path_of.emplace_back(path);
  }

  const std::shared_ptr<const PackedBasis> basis = worker.relaxation->pack_basis();
  for (const auto& [last_step, depth, bound, estimate] : checkpoint.open) {
    const std::optional<PathStore::Path> path = path_to(last_step);
    if (!path) continue;
    tree.graft({.path = tree.paths.share(*path), .depth = depth, .bound = bound, .estimate = estimate, .basis = basis});
  }
  for (const std::optional<PathStore::Path> path : path_of) tree.paths.release(path.value_or(PathStore::kRoot));
}

void impose_box(const Checkpoint& checkpoint, Model& model) {
  for (const auto& [j, is_upper, value] : checkpoint.box) {
    if (model.kind(j) != ColumnKind::integer) continue;
    double& side = (is_upper ? model.column_upper : model.column_lower)[j];
    const double whole = rounded_inward(value, is_upper);
    side = is_upper ? std::min(side, whole) : std::max(side, whole);
  }
}

}  // namespace farkas
