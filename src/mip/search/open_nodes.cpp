#include "mip/search/open_nodes.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace farkas {

// Ties go to the older node, so that a search over unbounded integers reaches every node in the end.
bool OpenNodes::precedes(int heap, int a, int b) const {
  const Slot& first = slots_[a];
  const Slot& second = slots_[b];
  if (heap == 0) return std::tie(first.node.bound, first.node.number) < std::tie(second.node.bound, second.node.number);
  return std::tie(first.rank, first.node.bound, first.node.number) <
         std::tie(second.rank, second.node.bound, second.node.number);
}

// Puts `slot` into the hole at `place`, and moves it up or down to where it belongs.
void OpenNodes::settle(int heap, int place, int slot) {
  std::vector<int>& order = heaps_[heap];
  const auto fill_from = [&](int from) {
    order[place] = order[from];
    slots_[order[place]].place[heap] = place;
    place = from;
  };
  while (place > 0 && precedes(heap, slot, order[(place - 1) / 2])) fill_from((place - 1) / 2);
  for (int child = 2 * place + 1; child < size_of(order); child = 2 * place + 1) {
    if (child + 1 < size_of(order) && precedes(heap, order[child + 1], order[child])) ++child;
    if (!precedes(heap, order[child], slot)) break;
    fill_from(child);
  }
  order[place] = slot;
  slots_[slot].place[heap] = place;
}

OpenNodes::Handle OpenNodes::push(Node node, double rank) {
  if (free_slots_.empty()) {
    free_slots_.push_back(size_of(slots_));
    slots_.emplace_back();
  }
  const int slot = free_slots_.back();
  free_slots_.pop_back();
  slots_[slot].node = std::move(node);
  slots_[slot].rank = rank;
  for (int heap = 0; heap < 2; ++heap) {
    heaps_[heap].push_back(slot);
    settle(heap, size_of(heaps_[heap]) - 1, slot);
  }
  return handle_of(slot);
}

Node OpenNodes::take(Handle handle) {
  for (int heap = 0; heap < 2; ++heap) {
    const int last = heaps_[heap].back();
    heaps_[heap].pop_back();
    if (last != handle.slot) settle(heap, slots_[handle.slot].place[heap], last);
  }
  free_slots_.push_back(handle.slot);
  return std::exchange(slots_[handle.slot].node, Node());
}

void OpenNodes::set_rank(Handle handle, double rank) {
  slots_[handle.slot].rank = rank;
  settle(1, slots_[handle.slot].place[1], handle.slot);
}

std::vector<OpenNodes::Handle> OpenNodes::near_best_bound(int count) const {
  std::vector<Handle> handles(std::min(size(), 4 * count));
  std::transform(heaps_[0].begin(), heaps_[0].begin() + size_of(handles), handles.begin(),
                 [&](int slot) { return handle_of(slot); });
  std::ranges::sort(handles, [&](Handle a, Handle b) { return precedes(0, a.slot, b.slot); });
  handles.resize(std::min(size(), count));
  return handles;
}

std::vector<OpenNodes::Handle> OpenNodes::all() const {
  std::vector<Handle> handles;
  handles.reserve(size());
  for (const int slot : heaps_[0]) handles.push_back(handle_of(slot));
  return handles;
}

}  // namespace farkas
