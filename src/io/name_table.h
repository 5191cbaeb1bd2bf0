#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/huge_pages.h"
#include "base/index.h"
#include "base/prefetch.h"
#include "io/text.h"

namespace farkas::io {

/// Numbers names in the order of their arrival, by open addressing with linear probing.
///
/// Names are views into a text that outlives the table, holds no zero byte, and can be read for eight bytes past any
/// name. A slot holds the first eight bytes of its name, so finding a short name touches one cache line.
class NameTable {
 public:
  static constexpr int kAbsent = -1;

  [[nodiscard]] int size() const { return size_of(names_); }
  [[nodiscard]] std::string_view operator[](int number) const { return names_[number]; }
  [[nodiscard]] const std::vector<std::string_view>& names() const { return names_; }

  /// Gives up the memory for finding names. After that, they can only be had by number.
  void stop_finding() { slots_ = std::vector<Slot>(); }
  [[nodiscard]] std::vector<std::string> copy_of_names() const {
    std::vector<std::string> copy;
    reserve_in_huge_pages(copy, names_.size());
    copy.assign(names_.begin(), names_.end());
    return copy;
  }

  [[nodiscard]] int find(std::string_view name) const { return slots_[position(key_of(name), name)].number; }

  /// Whether the slots are too many for the nearer caches, so that `prefetch` pays.
  [[nodiscard]] bool is_large() const { return slots_.size() > kCachedSlots; }
  void prefetch(std::string_view name) const { farkas::prefetch(&slots_[home(key_of(name))]); }

  /// Gives `name` the next number. Returns false, and changes nothing, if it already has one.
  bool add(std::string_view name) {
    if (2 * names_.size() >= slots_.size()) grow();
    const Slot key = key_of(name);
    Slot& slot = slots_[position(key, name)];
    if (slot.number != kAbsent) return false;
    slot = {key.head, key.tail, size()};
    push_in_huge_pages(names_, name);
    return true;
  }

 private:
  static constexpr std::size_t kCachedSlots = std::size_t{1} << 16U;

  struct Slot {
    std::uint64_t head = 0;
    std::uint32_t tail = 0;  ///< Zero for a name of up to eight bytes, else an odd hash of the rest.
    int number = kAbsent;
  };

  static std::uint64_t scrambled(std::uint64_t word) {
    word *= 0x9e3779b97f4a7c15ULL;
    return (word ^ (word >> 32U)) * 0xbf58476d1ce4e5b9ULL;
  }

  static Slot key_of(std::string_view name) {
    const std::uint64_t head = load_word(name.data());
    if (name.size() < 8) return {head & ((std::uint64_t{1} << (8 * name.size())) - 1), 0};
    if (name.size() == 8) return {head, 0};
    std::uint64_t hash = name.size();
    for (std::size_t k = 8; k + 8 < name.size(); k += 8) hash = scrambled(hash ^ load_word(name.data() + k));
    hash = scrambled(hash ^ load_word(name.data() + name.size() - 8));
    return {head, static_cast<std::uint32_t>(hash >> 32U) | 1U};
  }

  [[nodiscard]] std::size_t home(const Slot& key) const { return scrambled(key.head + key.tail) >> shift_; }
  [[nodiscard]] std::size_t after(std::size_t at) const { return (at + 1) & (slots_.size() - 1); }

  /// The slot that holds `name`, or else the empty one where it belongs.
  [[nodiscard]] std::size_t position(const Slot& key, std::string_view name) const {
    for (std::size_t at = home(key);; at = after(at)) {
      const Slot& slot = slots_[at];
      if (slot.number == kAbsent) return at;
      if (slot.head == key.head && slot.tail == key.tail && (key.tail == 0 || names_[slot.number] == name)) return at;
    }
  }

  void grow() {
    // A small table grows fast, to save time, and a large one slowly, to save memory.
    const unsigned doublings = is_large() ? 1 : 2;
    std::vector<Slot> old;
    assign_in_huge_pages(old, slots_.size() << doublings);
    old.swap(slots_);
    shift_ -= doublings;
    for (const Slot& slot : old) {
      if (slot.number == kAbsent) continue;
      std::size_t at = home(slot);
      while (slots_[at].number != kAbsent) at = after(at);
      slots_[at] = slot;
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(256);
  unsigned shift_ = 56;  ///< 64 less the logarithm of the number of slots.
  std::vector<std::string_view> names_;
};

}  // namespace farkas::io
