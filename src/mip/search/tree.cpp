#include "mip/search/tree.h"

#include <algorithm>
#include <utility>

namespace farkas {

void Tree::add_root() {
  Node root;
  root.number = next_numbers(1);
  selection.add(std::move(root));
}

void Tree::graft(Node node) {
  node.parent = next_numbers(2);
  node.number = node.parent + 1;
  selection.add_apart(std::move(node));
}

void Tree::clear() {
  for (const OpenNodes::Handle handle : open.all()) paths.release(open.take(handle).path);
}

PortableNode Tree::give(OpenNodes::Handle handle) {
  PortableNode gift{open.take(handle), {}, {}};
  for (PathStore::Path path = gift.node.path; path != PathStore::kRoot; path = paths[path].parent) {
    gift.steps.push_back(paths[path]);
  }
  std::ranges::reverse(gift.steps);
  paths.release(std::exchange(gift.node.path, PathStore::kRoot));
  if (gift.node.basis) gift.basis = worker_.relaxation->export_basis(*std::exchange(gift.node.basis, nullptr));
  worker_.spend(200 + 10 * size_of(gift.steps));
  return gift;
}

void Tree::take(const PortableNode& gift) {
  Node node = gift.node;
  for (const PathStore::Link& step : gift.steps) node.path = paths.extend(node.path, step.bound, step.role);
  if (gift.basis) node.basis = worker_.relaxation->import_basis(*gift.basis);
  worker_.spend(200 + 10 * size_of(gift.steps));
  graft(std::move(node));
}

double Tree::unsolved_bound() const {
  double least = kInfinity;
  for (const Node& node : unsolved) least = std::min(least, node.bound);
  return least;
}

}  // namespace farkas
