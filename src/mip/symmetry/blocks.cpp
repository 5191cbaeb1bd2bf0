#include "mip/symmetry/blocks.h"

#include <algorithm>
#include <cstdint>
#include <utility>

namespace farkas {
namespace {

/// Grows a family from an involution by conjugation: if `t` exchanges the blocks A and B, then `h t h^-1` exchanges
/// h(A) and h(B). Where h(A) is a block of the family and h(B) lies outside it, h(B) is a new block.
class FamilyFinder {
 public:
  FamilyFinder(const std::vector<Permutation>& generators, int points, DetectionEffort& effort)
      : generators_(generators), effort_(effort), movers_(points), place_(points, -1), absorbed_(generators.size(), 0) {
    for (int g = 0; g < size_of(generators); ++g) {
      for (const Move move : generators[g]) movers_[move.from].push_back(g);
    }
  }

  [[nodiscard]] bool is_absorbed(int g) const { return absorbed_[g] != 0; }

  BlockFamily grow_from(const Permutation& seed) {
    family_ = {size_of(seed) / 2, {}};
    if (!orient(seed)) return {};
    for (int b = 0; b < family_.blocks() && !effort_.exhausted(); ++b) {
      for (const int g : movers_[family_.block(b).front()]) extend(b, generators_[g]);
    }
    for (int b = 0; b < family_.blocks(); ++b) {
      for (const int g : movers_[family_.block(b).front()]) {
        if (!is_absorbed(g) && permutes_blocks(generators_[g])) absorbed_[g] = 1;
      }
    }
    for (const int point : family_.points) place_[point] = -1;
    return std::move(family_);
  }

 private:
  void add_block(const std::vector<int>& block) {
    for (const int point : block) {
      place_[point] = size_of(family_.points);
      family_.points.push_back(point);
    }
  }

  /// An involution does not say which point of each pair belongs to which block. A conjugate that shares just one
  /// point of every pair does, and brings the third block.
  bool orient(const Permutation& seed) {
    Permutation pairs;
    for (const Move move : seed) {
      if (image(seed, move.to) != move.from) return false;
      if (move.from < move.to) pairs.push_back(move);
    }
    effort_.spent += 4 * Work{size_of(seed)};
    for (const int point : {pairs.front().from, pairs.front().to}) {
      for (const int g : movers_[point]) {
        if (orient_by(seed, pairs, generators_[g])) return true;
      }
    }
    return false;
  }

  bool orient_by(const Permutation& seed, const Permutation& pairs, const Permutation& h) {
    std::vector<int> shared;
    std::vector<int> partners;
    std::vector<int> outside;
    for (const Move pair : pairs) {
      effort_.spent += 16;
      int p = image(h, pair.from);
      int q = image(h, pair.to);
      if (image(seed, p) == p) std::swap(p, q);
      if (image(seed, p) == p || image(seed, q) != q) return false;
      shared.push_back(p);
      partners.push_back(image(seed, p));
      outside.push_back(q);
    }
    add_block(shared);
    if (std::ranges::any_of(partners, [&](int point) { return place_[point] >= 0; })) {
      for (const int point : shared) place_[point] = -1;
      family_.points.clear();
      return false;
    }
    add_block(partners);
    add_block(outside);
    return true;
  }

  void extend(int b, const Permutation& h) {
    effort_.spent += 4;
    if (place_[image(h, family_.block(b).front())] >= 0) return;
    std::vector<int> block(family_.length);
    for (int a = 0; a < 3; ++a) {
      if (a != b && conjugate(a, b, h, block)) return add_block(block);
    }
  }

  /// Whether `h` takes block `a` onto a block and block `b` out of the family; if so, `block` is the latter's image.
  bool conjugate(int a, int b, const Permutation& h, std::vector<int>& block) {
    const int length = family_.length;
    const int target = place_[image(h, family_.block(a).front())] / length;
    for (int k = 0; k < length; ++k) {
      effort_.spent += 8;
      const int inside = place_[image(h, family_.block(a)[k])];
      const int outside = image(h, family_.block(b)[k]);
      if (inside < 0 || inside / length != target || place_[outside] >= 0) return false;
      block[inside % length] = outside;
    }
    return true;
  }

  bool permutes_blocks(const Permutation& h) {
    const int length = family_.length;
    int moved_heads = 0;
    for (const Move move : h) {
      effort_.spent += 4;
      const int from = place_[move.from];
      if (from < 0) return false;
      const int k = from % length;
      const int head = place_[image(h, family_.points[from - k])];
      if (head < 0 || head % length != 0 || place_[move.to] != head + k) return false;
      moved_heads += static_cast<int>(k == 0);
    }
    return moved_heads * length == size_of(h);
  }

  const std::vector<Permutation>& generators_;
  DetectionEffort& effort_;
  std::vector<std::vector<int>> movers_;  ///< The generators that move each point.
  std::vector<int> place_;                ///< In `family_.points`; -1 outside.
  std::vector<std::uint8_t> absorbed_;
  BlockFamily family_;
};

}  // namespace

std::vector<BlockFamily> extract_block_families(std::vector<Permutation>& generators, int points,
                                                DetectionEffort& effort) {
  std::vector<BlockFamily> families;
  FamilyFinder finder(generators, points, effort);
  for (int g = 0; g < size_of(generators) && !effort.exhausted(); ++g) {
    if (finder.is_absorbed(g)) continue;
    BlockFamily family = finder.grow_from(generators[g]);
    if (!family.points.empty()) families.push_back(std::move(family));
  }
  std::vector<Permutation> others;
  for (int g = 0; g < size_of(generators); ++g) {
    if (!finder.is_absorbed(g)) others.push_back(std::move(generators[g]));
  }
  generators = std::move(others);
  return families;
}

}  // namespace farkas
