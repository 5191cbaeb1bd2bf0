// Relaxed supernodes (Ashcraft and Grimes, "The influence of relaxed supernode partitions on the multifrontal method",
// 1989): a child joins its parent where the stored zeros cost less than the scattered update that they save.
#include "linalg/supernodes.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace farkas {
namespace {

/// Both sides are in nanoseconds, roughly: a stored zero is paid for in each solve and in the dense products.
bool merging_pays(double child_width, double child_below, double parent_height) {
  const double zeros = child_width * (parent_height - child_below);
  const double price = zeros * (8.0 + 0.05 * (parent_height + child_below + 2.0 * child_width));
  return price <= 0.5 * child_below * child_below + 20.0;
}

/// For each step, the last step of its supernode.
std::vector<int> amalgamate(const EliminationTree& tree) {
  const int n = size_of(tree.parent);
  std::vector<int> children_start(n + 2, 0);
  for (const int parent : tree.parent) {
    if (parent != kNoParent) ++children_start[parent + 2];
  }
  std::partial_sum(children_start.begin(), children_start.end(), children_start.begin());
  std::vector<int> children(n);
  for (int k = 0; k < n; ++k) {
    if (tree.parent[k] != kNoParent) children[children_start[tree.parent[k] + 1]++] = k;
  }

  std::vector<int> width(n, 1);
  std::vector<int> last(n);
  std::iota(last.begin(), last.end(), 0);
  for (int k = 0; k < n; ++k) {
    const std::span own(children.data() + children_start[k], children.data() + children_start[k + 1]);
    std::sort(own.begin(), own.end(),
              [&](int a, int b) { return std::pair(tree.count[a], a) > std::pair(tree.count[b], b); });
    for (const int child : own) {
      if (!merging_pays(width[child], tree.count[child] - 1, width[k] + tree.count[k] - 1)) continue;
      width[k] += width[child];
      last[child] = k;
    }
  }
  for (int k = n - 1; k >= 0; --k) last[k] = last[last[k]];
  return last;
}

/// Orders the steps so that those of each supernode are consecutive. Sets `first`, `width` and `parent`.
std::vector<Supernode> group_steps(const EliminationTree& tree, std::vector<int>& order) {
  const int n = size_of(tree.parent);
  const std::vector<int> last = amalgamate(tree);
  std::vector<int> number(n);
  std::vector<Supernode> groups;
  for (int k = 0; k < n; ++k) {
    if (last[k] != k) continue;
    number[k] = size_of(groups);
    groups.emplace_back();
  }
  for (int k = 0; k < n; ++k) {
    Supernode& group = groups[number[last[k]]];
    ++group.width;
    if (last[k] == k && tree.parent[k] != kNoParent) group.parent = number[last[tree.parent[k]]];
  }
  std::vector<int> next(groups.size());
  int placed = 0;
  for (int g = 0; g < size_of(groups); ++g) {
    next[g] = groups[g].first = placed;
    placed += groups[g].width;
  }
  order.resize(n);
  for (int k = 0; k < n; ++k) order[next[number[last[k]]]++] = tree.order[k];
  return groups;
}

/// A supernode's rows are those of its columns in the matrix, and those that its children have below it.
std::vector<int> list_rows(const Graph& graph, std::span<const int> order, std::vector<Supernode>& groups) {
  const std::vector<int> step_of = inverse_permutation(order);
  std::vector<int> rows;
  std::vector<int> seen_by(order.size(), -1);
  std::vector<int> first_child(groups.size(), -1);
  std::vector<int> sibling(groups.size(), -1);
  for (int g = 0; g < size_of(groups); ++g) {
    Supernode& group = groups[g];
    group.rows = std::ssize(rows);
    const int end = group.first + group.width;
    for (int k = group.first; k < end; ++k) rows.push_back(k);
    const auto add = [&](int row) {
      if (row >= end && std::exchange(seen_by[row], g) != g) rows.push_back(row);
    };
    for (int child = first_child[g]; child >= 0; child = sibling[child]) {
      for (int k = groups[child].width; k < groups[child].height; ++k) add(rows[groups[child].rows + k]);
    }
    for (int k = group.first; k < end; ++k) {
      for (const int node : graph.neighbours(order[k])) add(step_of[node]);
    }
    std::sort(rows.begin() + group.rows + group.width, rows.end());
    group.height = static_cast<int>(std::ssize(rows) - group.rows);
    if (group.parent != kNoParent) sibling[g] = std::exchange(first_child[group.parent], g);
  }
  rows.shrink_to_fit();
  return rows;
}

/// Wide supernodes become chains of panels, which store less of the unused triangle and can be shared among threads.
std::vector<Supernode> split_wide(const std::vector<Supernode>& groups) {
  std::vector<Supernode> nodes;
  nodes.reserve(groups.size());
  for (const Supernode& group : groups) {
    const int parts = (group.width + Supernodes::kWidest - 1) / Supernodes::kWidest;
    const int step = std::min(Supernodes::kWidest, ((group.width + parts - 1) / parts + 7) / 8 * 8);
    for (int done = 0; done < group.width; done += step) {
      nodes.push_back({.first = group.first + done,
                       .width = std::min(step, group.width - done),
                       .height = group.height - done,
                       .rows = group.rows + done});
    }
  }
  return nodes;
}

}  // namespace

Supernodes::Supernodes(const Graph& graph, const EliminationTree& tree) {
  std::vector<Supernode> groups = group_steps(tree, order);
  rows = list_rows(graph, order, groups);
  nodes = split_wide(groups);

  std::vector<int> owner(order.size());
  for (int s = 0; s < size_of(nodes); ++s) std::fill_n(owner.begin() + nodes[s].first, nodes[s].width, s);
  for (Supernode& node : nodes) {
    if (node.height > node.width) node.parent = owner[rows_of(node)[node.width]];
    node.values = values;
    values += std::int64_t{node.height} * node.width;
    tallest = std::max(tallest, node.height);
  }

  const auto for_each_update = [&](const auto& visit) {
    for (int s = 0; s < size_of(nodes); ++s) {
      const int* list = rows_of(nodes[s]);
      for (int offset = nodes[s].width, end = offset; offset < nodes[s].height; offset = end) {
        const int target = owner[list[offset]];
        while (end < nodes[s].height && owner[list[end]] == target) ++end;
        visit(target, SupernodeUpdate{s, offset, end - offset});
      }
    }
  };
  update_start.assign(nodes.size() + 2, 0);
  for_each_update([&](int target, SupernodeUpdate) { ++update_start[target + 2]; });
  std::partial_sum(update_start.begin(), update_start.end(), update_start.begin());
  updates.resize(update_start.back());
  for_each_update([&](int target, SupernodeUpdate update) { updates[update_start[target + 1]++] = update; });
}

}  // namespace farkas
