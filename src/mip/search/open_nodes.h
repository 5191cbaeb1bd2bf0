#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <memory>
#include <optional>
#include <vector>

#include "mip/relaxation/relaxation.h"
#include "mip/search/path_store.h"

namespace farkas {

struct Node {
  PathStore::Path path = PathStore::kRoot;  ///< The node holds a reference.
  int depth = 0;
  std::int64_t number = 0;  ///< From 1, in order of creation.
  std::int64_t parent = 0;
  double bound = -kInfinity;
  double estimate = -kInfinity;              ///< Of the best solution below it.
  std::shared_ptr<const PackedBasis> basis;  ///< The parent's.

  // The branching that made it, for the pseudocosts.
  double parent_objective = 0.0;
  float distance = 0.0F;  ///< 0 if its gain is not to be recorded.
  int subject = -1;
  bool is_up = false;
};

/// The nodes that wait to be solved, in two heaps: by bound, and by a rank that the node selection defines.
class OpenNodes {
 public:
  /// Names a node for as long as it is open.
  struct Handle {
    int slot;
    std::int64_t number;
  };

  Handle push(Node node, double rank);
  Node take(Handle handle);

  [[nodiscard]] int size() const { return size_of(heaps_[0]); }
  [[nodiscard]] bool empty() const { return heaps_[0].empty(); }
  [[nodiscard]] bool contains(Handle handle) const { return slots_[handle.slot].node.number == handle.number; }
  [[nodiscard]] const Node& operator[](Handle handle) const { return slots_[handle.slot].node; }
  [[nodiscard]] Handle best_bound() const { return handle_of(heaps_[0].front()); }
  [[nodiscard]] Handle best_rank() const { return handle_of(heaps_[1].front()); }
  [[nodiscard]] double least_bound() const { return empty() ? kInfinity : (*this)[best_bound()].bound; }
  [[nodiscard]] std::vector<Handle> all() const;
  /// Up to `count` nodes from the top of the heap by bound, the best first.
  [[nodiscard]] std::vector<Handle> near_best_bound(int count) const;

  void set_rank(Handle handle, double rank);

 private:
  struct Slot {
    Node node;
    double rank = 0.0;
    std::array<int, 2> place{};
  };

  [[nodiscard]] Handle handle_of(int slot) const { return {slot, slots_[slot].node.number}; }
  [[nodiscard]] bool precedes(int heap, int a, int b) const;
  void settle(int heap, int place, int slot);

  std::deque<Slot> slots_;
  std::vector<int> free_slots_;
  std::array<std::vector<int>, 2> heaps_;
};

}  // namespace farkas
