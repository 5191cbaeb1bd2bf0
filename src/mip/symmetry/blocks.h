#pragma once

#include <span>
#include <vector>

#include "base/index.h"
#include "mip/symmetry/effort.h"
#include "mip/symmetry/permutation.h"

namespace farkas {

/// Disjoint lists of points, all of one length, such that exchanging any two lists entry by entry is a symmetry: the
/// bins of a packing, or the colours of a colouring.
struct BlockFamily {
  int length = 0;
  std::vector<int> points;  ///< Block after block.

  [[nodiscard]] int blocks() const { return size_of(points) / length; }
  [[nodiscard]] std::span<const int> block(int b) const { return std::span(points).subspan(b * length, length); }
};

/// Finds families of three or more blocks in the group that `generators` generate on `0..points`, and removes the
/// generators that only permute the blocks of a family. Every exchange is a product of generators.
[[nodiscard]] std::vector<BlockFamily> extract_block_families(std::vector<Permutation>& generators, int points,
                                                              DetectionEffort& effort);

}  // namespace farkas
