#pragma once

#include <deque>
#include <unordered_map>
#include <utility>

#include "mip/cuts/separation.h"

namespace farkas {

/// The cuts that are rows of the relaxation or that a stored basis will need again. Each is a counted reference.
class CutArchive {
 public:
  struct Cut {
    SparseVector row;
    double upper = 0.0;
    int id = 0;
    int references = 0;
    int place = -1;  ///< Among the relaxation's cuts, if it is one.
    int next_free = -1;
  };

  /// The number of cut `k` of `cuts`, which is stored without a reference if it is new.
  int find_or_store(const CutRows& cuts, int k) {
    const int fresh = first_free_ < 0 ? size_of(cuts_) : first_free_;
    const int number = cuts.id[k] < 0 ? fresh : number_of_id_.try_emplace(cuts.id[k], fresh).first->second;
    if (number != fresh) return number;
    first_free_ = (first_free_ < 0 ? cuts_.emplace_back() : cuts_[number]).next_free;
    const SparseView row = slice(cuts.rows, k);
    cuts_[number] = {{{row.indices().begin(), row.indices().end()}, {row.values().begin(), row.values().end()}},
                     cuts.upper[k],
                     cuts.id[k]};
    return number;
  }

  void share(int number) { ++cuts_[number].references; }

  /// Allocates nothing, since destructors call it when memory has run out.
  void release(int number) {
    if (--cuts_[number].references > 0) return;
    number_of_id_.erase(cuts_[number].id);
    cuts_[number] = {};
    cuts_[number].next_free = std::exchange(first_free_, number);
  }

  [[nodiscard]] Cut& operator[](int number) { return cuts_[number]; }

 private:
  std::deque<Cut> cuts_;
  int first_free_ = -1;
  std::unordered_map<int, int> number_of_id_;
};

}  // namespace farkas
