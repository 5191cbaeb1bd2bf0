#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "base/index.h"

namespace farkas {

/// A bit set whose members can be visited in order while the visitor inserts members that lie further on.
///
/// A triangular solve in pivot order needs exactly this. It replaces the depth-first search of Gilbert and Peierls:
/// there is no symbolic pass, and an empty stretch of 512 slots costs one test.
class SlotSet {
 public:
  /// Keeps the members.
  void reserve(int slots) {
    const int words = (slots / (kBlock * 64) + 1) * kBlock;
    if (words > size_of(words_)) words_.resize(words, 0);
  }

  void insert(int slot) { words_[static_cast<unsigned>(slot) / 64] |= bit(static_cast<unsigned>(slot) % 64); }

  /// Visits the members from `first` up to `end`, and keeps them.
  template <typename Visit>
  void ascend(int first, int end, Visit visit) {
    const int first_word = first / 64;
    for (int block = first_word / kBlock * kBlock; block * 64 < end; block += kBlock) {
      if (block_is_empty(block)) continue;
      for (int w = block < first_word ? first_word : block; w < block + kBlock && w * 64 < end; ++w) {
        std::uint64_t ahead = w == first_word ? ~(bit(first % 64) - 1) : ~std::uint64_t{0};
        while (const std::uint64_t pending = words_[w] & ahead) {
          ahead = ~(pending ^ (pending - 1));
          visit(w * 64 + std::countr_zero(pending));
        }
      }
    }
  }

  /// Visits and removes all members, which must lie below `end`, from the highest down.
  template <typename Visit>
  void drain_descending(int end, Visit visit) {
    for (int block = end / 64 / kBlock * kBlock; block >= 0; block -= kBlock) {
      if (block_is_empty(block)) continue;
      for (int w = block + kBlock - 1; w >= block; --w) {
        while (const std::uint64_t pending = words_[w]) {
          const int highest = 63 - std::countl_zero(pending);
          words_[w] = pending ^ bit(highest);
          visit(w * 64 + highest);
        }
      }
    }
  }

 private:
  static constexpr int kBlock = 8;

  static constexpr std::uint64_t bit(unsigned place) { return std::uint64_t{1} << place; }

  [[nodiscard]] bool block_is_empty(int block) const {
    std::uint64_t any = 0;
    for (int w = 0; w < kBlock; ++w) any |= words_[block + w];
    return any == 0;
  }

  std::vector<std::uint64_t> words_;
};

}  // namespace farkas
