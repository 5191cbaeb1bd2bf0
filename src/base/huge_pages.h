// Large arrays that are reached at random.
#pragma once

#include <sys/mman.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <utility>

namespace farkas {

/// As `reserve`, but asks the system to back a large array with huge pages. With small ones, an array of many megabytes
/// pays a page fault for every 4 KiB, and a walk through the page tables for nearly every access at random.
template <typename Array>
void reserve_in_huge_pages(Array& array, std::size_t count) {
  if (count <= array.capacity()) return;
  Array larger;
  larger.reserve(count);
#ifdef MADV_HUGEPAGE
  constexpr std::size_t kHugePage = std::size_t{2} << 20U;
  if (const std::size_t bytes = count * sizeof(*larger.data()); bytes >= 2 * kHugePage) {
    const std::size_t lead = -reinterpret_cast<std::uintptr_t>(larger.data()) % kHugePage;
    ::madvise(reinterpret_cast<char*>(larger.data()) + lead, (bytes - lead) / kHugePage * kHugePage, MADV_HUGEPAGE);
  }
#endif
  larger.insert(larger.end(), std::make_move_iterator(array.begin()), std::make_move_iterator(array.end()));
  array.swap(larger);
}

/// As `assign(count, value)`.
template <typename Array>
void assign_in_huge_pages(Array& array, std::size_t count, const typename Array::value_type& value = {}) {
  array.clear();
  reserve_in_huge_pages(array, count);
  array.assign(count, value);
}

/// As `push_back`.
template <typename Array>
void push_in_huge_pages(Array& array, typename Array::value_type value) {
  if (array.size() == array.capacity()) reserve_in_huge_pages(array, std::max<std::size_t>(16, 2 * array.size()));
  array.push_back(std::move(value));
}

}  // namespace farkas
