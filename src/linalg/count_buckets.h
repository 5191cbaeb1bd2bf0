#pragma once

#include <vector>

namespace farkas {

/// Items `0..n` in doubly linked lists, one for each count `0..n`.
class CountBuckets {
 public:
  static constexpr int kEnd = -1;

  void reset(int items) {
    items_ = items;
    links_.assign(2 * items + 2, {kEnd, kEnd});
  }

  [[nodiscard]] int first(int count) const { return links_[head(count)].next; }
  [[nodiscard]] int next(int item) const { return links_[item + 1].next; }

  void insert(int item, int count) {
    const int follower = links_[head(count)].next;
    links_[item + 1] = {head(count), follower};
    links_[follower + 1].previous = item + 1;
    links_[head(count)].next = item;
  }

  void remove(int item) {
    const Link link = links_[item + 1];
    links_[link.previous].next = link.next;
    links_[link.next + 1].previous = link.previous;
  }

 private:
  // Link 0 absorbs the writes meant for `kEnd`; the items follow, and then the heads.
  struct Link {
    int previous;  ///< A link number.
    int next;      ///< An item.
  };

  [[nodiscard]] int head(int count) const { return items_ + 1 + count; }

  std::vector<Link> links_;
  int items_ = 0;
};

}  // namespace farkas
