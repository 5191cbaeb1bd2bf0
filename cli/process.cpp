#include "process.h"

#include <atomic>
#include <csignal>
#include <cstdint>
#include <ctime>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace farkas::cli {
namespace {

/// In nanoseconds on the monotonic clock, or zero before the first signal.
std::atomic<std::int64_t> interrupted_at = 0;
static_assert(std::atomic<std::int64_t>::is_always_lock_free, "a signal handler must not take a lock");

void note_signal(int number) {
  // Programs such as `timeout` send one signal twice, to the process and to its group. No finger is that fast.
  constexpr std::int64_t kShortestPause = 100'000'000;
  timespec time{};
  clock_gettime(CLOCK_MONOTONIC, &time);
  const std::int64_t now = time.tv_sec * std::int64_t{1'000'000'000} + time.tv_nsec;
  std::int64_t first = 0;
  if (interrupted_at.compare_exchange_strong(first, now) || number != SIGINT || now - first < kShortestPause) return;
  std::signal(SIGINT, SIG_DFL);
  std::raise(SIGINT);
}

}  // namespace

void tune_allocator() {
#ifdef __GLIBC__
  constexpr int kMebibyte = 1 << 20;
  mallopt(M_MMAP_THRESHOLD, 32 * kMebibyte);
  mallopt(M_TRIM_THRESHOLD, 512 * kMebibyte);
  mallopt(M_TOP_PAD, 16 * kMebibyte);
#endif
}

void survive_file_size_limit() { std::signal(SIGXFSZ, SIG_IGN); }

void catch_signals() {
  struct sigaction action {};
  action.sa_handler = note_signal;
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, nullptr);
  sigaction(SIGTERM, &action, nullptr);
  std::signal(SIGPIPE, SIG_IGN);
}

bool was_interrupted() { return interrupted_at.load(std::memory_order_relaxed) != 0; }

}  // namespace farkas::cli
