#pragma once

#include <bit>
#include <cstdint>
#include <deque>
#include <unordered_map>
#include <utility>

#include "base/random.h"
#include "mip/cuts/separation.h"

namespace farkas {

/// The cuts that are rows of the relaxation or that a stored basis will need again. Each is a counted reference.
class CutArchive {
 public:
  struct Cut {
    SparseVector row;
    double upper = 0.0;
    std::uint64_t hash = 0;  ///< 0 for a row that is never removed.
    int id = 0;
    int references = 0;
    int place = -1;  ///< Among the relaxation's cuts, if it is one.
    int next_free = -1;
  };

  /// The number of cut `k` of `cuts`, which is stored without a reference if it is new.
  int find_or_store(const CutRows& cuts, int k) {
    const int fresh = first_free_ < 0 ? size_of(cuts_) : first_free_;
    const SparseView row = slice(cuts.rows, k);
    const std::uint64_t hash = cuts.id[k] < 0 ? 0 : hash_of(row, cuts.upper[k]);
    const int number = hash == 0 ? fresh : number_of_hash_.try_emplace(hash, fresh).first->second;
    if (number != fresh) return number;
    first_free_ = (first_free_ < 0 ? cuts_.emplace_back() : cuts_[number]).next_free;
    cuts_[number] = {{{row.indices().begin(), row.indices().end()}, {row.values().begin(), row.values().end()}},
                     cuts.upper[k],
                     hash,
                     cuts.id[k]};
    return number;
  }

  void share(int number) { ++cuts_[number].references; }

  /// Allocates nothing, since destructors call it when memory has run out.
  void release(int number) {
    if (--cuts_[number].references > 0) return;
    number_of_hash_.erase(cuts_[number].hash);
    cuts_[number] = {};
    cuts_[number].next_free = std::exchange(first_free_, number);
  }

  [[nodiscard]] Cut& operator[](int number) { return cuts_[number]; }

 private:
  /// Of the exact numbers, so that a cut is known again when it comes back from another worker.
  static std::uint64_t hash_of(SparseView row, double upper) {
    std::uint64_t hash = Random::mix(std::bit_cast<std::uint64_t>(upper) + 1);
    for (const auto [j, a] : row) hash = Random::mix(hash + j) + std::bit_cast<std::uint64_t>(a);
    return hash;
  }

  std::deque<Cut> cuts_;
  int first_free_ = -1;
  std::unordered_map<std::uint64_t, int> number_of_hash_;
};

}  // namespace farkas
