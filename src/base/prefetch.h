#pragma once

namespace farkas {

/// Starts to bring `item` from memory, for a use a little later.
template <typename Item>
void prefetch(const Item* item) {
  __builtin_prefetch(item);
  asm volatile("");  // GCC drops the calls of a function whose only effect is a prefetch.
}

}  // namespace farkas
