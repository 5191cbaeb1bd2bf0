#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "base/index.h"

namespace farkas {

using BitRow = std::span<std::uint64_t>;

inline bool has_bit(BitRow bits, int k) { return ((bits[k / 64] >> (k % 64)) & 1U) != 0; }
inline void flip_bit(BitRow bits, int k) { bits[k / 64] ^= std::uint64_t{1} << (k % 64); }

/// The first set bit from `from` on, or -1.
inline int next_bit(BitRow bits, int from) {
  std::uint64_t mask = ~std::uint64_t{0} << (from % 64);
  for (int word = from / 64; word < size_of(bits); ++word, mask = ~std::uint64_t{0}) {
    if ((bits[word] & mask) != 0) return 64 * word + std::countr_zero(bits[word] & mask);
  }
  return -1;
}

/// A dense matrix of bits, stored by rows.
class BitMatrix {
 public:
  /// All zero.
  void reset(int rows, int columns) {
    words_ = (columns + 63) / 64;
    bits_.assign(static_cast<std::size_t>(rows) * words_, 0);
  }
  [[nodiscard]] int words() const { return words_; }
  [[nodiscard]] BitRow operator[](int row) {
    return {bits_.data() + static_cast<std::size_t>(row) * words_, static_cast<std::size_t>(words_)};
  }

 private:
  std::vector<std::uint64_t> bits_;
  int words_ = 0;
};

}  // namespace farkas
