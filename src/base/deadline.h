#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <utility>

#include "base/memory.h"
#include "farkas/model.h"

namespace farkas {

/// Decides when a solve has to stop: the clock, an interrupt, memory, or a request. It never steers an algorithm.
class Deadline {
 public:
  enum class Cause : std::uint8_t { none, time, interrupt, memory_limit, out_of_memory, request };

  explicit Deadline(double limit_seconds = kInfinity, std::function<bool()> interrupted = {})
      : limit_seconds_(limit_seconds), interrupted_(std::move(interrupted)) {}

  /// One that counts from the same moment, and that only `interrupted` ends.
  [[nodiscard]] Deadline with_same_clock(std::function<bool()> interrupted) const {
    Deadline other(kInfinity, std::move(interrupted));
    other.start_ = start_;
    return other;
  }

  /// Reads the clock (about 30 ns). Once true, stays true.
  [[nodiscard]] bool expired() {
    if (cause_ == Cause::none) {
      if (interrupted_ && interrupted_()) {
        cause_ = Cause::interrupt;
      } else if (limit_seconds_ < kInfinity || limit_bytes_ < kInfinity) {
        check_limits();
      }
    }
    return cause_ != Cause::none;
  }

  /// As `expired`, before a large allocation that would have to fit within the memory limit.
  [[nodiscard]] bool expires_with(double more_bytes) {
    if (limit_bytes_ < kInfinity && resident_bytes() + more_bytes > limit_bytes_) stop(Cause::memory_limit);
    return expired();
  }

  /// The first cause stands.
  void stop(Cause cause) {
    if (cause_ == Cause::none) cause_ = cause;
  }
  void request_stop() { stop(Cause::request); }
  void set_limit(double seconds) { limit_seconds_ = seconds; }
  void set_memory_limit(double bytes) { limit_bytes_ = bytes; }

  [[nodiscard]] Cause cause() const { return cause_; }
  [[nodiscard]] double elapsed() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr double kSecondsBetweenMemoryReadings = 0.002;

  void check_limits() {
    const double now = elapsed();
    if (now >= limit_seconds_) return stop(Cause::time);
    if (limit_bytes_ == kInfinity || now < next_memory_reading_) return;
    next_memory_reading_ = now + kSecondsBetweenMemoryReadings;
    if (resident_bytes() > limit_bytes_) stop(Cause::memory_limit);
  }

  Clock::time_point start_ = Clock::now();
  double limit_seconds_;
  double limit_bytes_ = kInfinity;
  double next_memory_reading_ = 0.0;
  std::function<bool()> interrupted_;
  Cause cause_ = Cause::none;
};

}  // namespace farkas
