#pragma once

#include <deque>
#include <unordered_map>
#include <vector>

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
  };

  /// The number of cut `k` of `cuts`, which is stored without a reference if it is new.
  int find_or_store(const CutRows& cuts, int k) {
    const int fresh = free_.empty() ? size_of(cuts_) : free_.back();
    const int number = cuts.id[k] < 0 ? fresh : number_of_id_.try_emplace(cuts.id[k], fresh).first->second;
    if (number != fresh) return number;
    free_.empty() ? void(cuts_.emplace_back()) : free_.pop_back();
    const SparseView row = slice(cuts.rows, k);
    cuts_[number] = {{{row.indices().begin(), row.indices().end()}, {row.values().begin(), row.values().end()}},
                     cuts.upper[k],
                     cuts.id[k]};
    return number;
  }

  void share(int number) { ++cuts_[number].references; }

  void release(int number) {
    if (--cuts_[number].references > 0) return;
    number_of_id_.erase(cuts_[number].id);
    cuts_[number] = {};
    free_.push_back(number);
  }

  [[nodiscard]] Cut& operator[](int number) { return cuts_[number]; }

 private:
  std::deque<Cut> cuts_;
  std::vector<int> free_;
  std::unordered_map<int, int> number_of_id_;
};

}  // namespace farkas
