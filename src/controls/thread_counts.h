// How THREADS, MAXSLAVE and BARTHREADS share out the cores.
#pragma once

#include <algorithm>
#include <cstdint>

#include "base/threads.h"
#include "controls/settings.h"

namespace farkas {

/// `wish` is the control of one part of the solve. THREADS caps it, and stands in for it if it is 0.
[[nodiscard]] inline int thread_count(const Settings& settings, std::int64_t wish = 0) {
  constexpr std::int64_t kMostThreads = 4096;
  if (wish > 0) return static_cast<int>(std::min(wish, settings.threads > 0 ? settings.threads : kMostThreads));
  return settings.threads > 0 ? static_cast<int>(settings.threads) : available_cores();
}

}  // namespace farkas
