#pragma once

#include <algorithm>
#include <vector>

#include "base/index.h"
#include "base/sparse.h"

namespace farkas {

/// Many sparse vectors in one pool. A vector that outgrows its room moves to the end with twice as much, so the pool
/// never holds more than four times the largest sizes that the vectors reached.
template <bool kHasValues>
struct GrowingLists {
  struct Extent {
    int start = 0;
    int size = 0;
    int capacity = 0;
  };

  std::vector<Extent> extent;
  std::vector<int> index;
  std::vector<double> value;
  int used = 0;

  void clear() {
    extent.clear();
    used = 0;
  }

  /// Starts afresh with empty vectors that have room for the given sizes and `spare` entries more.
  void lay_out(const std::vector<int>& sizes, int spare) {
    extent.resize(sizes.size());
    int total = 0;
    for (int list = 0; list < size_of(sizes); ++list) {
      extent[list] = {total, 0, sizes[list] + spare};
      total += sizes[list] + spare;
    }
    used = 0;
    allocate(total);
  }

  /// Appends an empty vector.
  void add_list(int capacity) { extent.push_back({allocate(capacity), 0, capacity}); }

  [[nodiscard]] int size(int list) const { return extent[list].size; }
  [[nodiscard]] int* indices(int list) { return index.data() + extent[list].start; }
  [[nodiscard]] double* values(int list) { return value.data() + extent[list].start; }
  [[nodiscard]] SparseView view(int list) const {
    const Extent& where = extent[list];
    return {index.data() + where.start, value.data() + where.start, where.size};
  }

  /// Makes room for `extra` more entries. Pointers into the pool become invalid.
  void make_room(int list, int extra) {
    if (extent[list].size + extra > extent[list].capacity) relocate(list, 2 * (extent[list].size + extra) + 2);
  }

  void push(int list, int i, double v = 0.0) {
    make_room(list, 1);
    push_into_room(list, i, v);
  }

  void push_into_room(int list, int i, [[maybe_unused]] double v = 0.0) {
    const int at = extent[list].start + extent[list].size++;
    index[at] = i;
    if constexpr (kHasValues) value[at] = v;
  }

  /// Where `i`, which must be present, stands in its vector.
  [[nodiscard]] int find(int list, int i) const {
    const int* entries = index.data() + extent[list].start;
    int k = 0;
    while (entries[k] != i) ++k;
    return k;
  }

  /// The last entry takes the place of entry `k`.
  void erase_at(int list, int k) {
    Extent& where = extent[list];
    const int last = where.start + --where.size;
    index[where.start + k] = index[last];
    if constexpr (kHasValues) value[where.start + k] = value[last];
  }

 private:
  int allocate(int capacity) {
    const int start = used;
    used += capacity;
    if (used > size_of(index)) {
      index.resize(used + used / 2);
      if constexpr (kHasValues) value.resize(index.size());
    }
    return start;
  }

  void relocate(int list, int capacity) {
    const int start = allocate(capacity);
    Extent& where = extent[list];
    std::copy_n(index.begin() + where.start, where.size, index.begin() + start);
    if constexpr (kHasValues) std::copy_n(value.begin() + where.start, where.size, value.begin() + start);
    where.start = start;
    where.capacity = capacity;
  }
};

}  // namespace farkas
