#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <utility>

#include "farkas/model.h"

namespace farkas {

/// Decides when a solve has to stop: the clock, an interrupt, or a request. It never steers an algorithm.
class Deadline {
 public:
  enum class Cause : std::uint8_t { none, time, interrupt, request };

  explicit Deadline(double limit_seconds = kInfinity, std::function<bool()> interrupted = {})
      : limit_seconds_(limit_seconds), interrupted_(std::move(interrupted)) {}

  /// Reads the clock (about 30 ns). Once true, stays true.
  [[nodiscard]] bool expired() {
    if (cause_ == Cause::none) {
      if (interrupted_ && interrupted_()) {
        cause_ = Cause::interrupt;
      } else if (limit_seconds_ < kInfinity && elapsed() >= limit_seconds_) {
        cause_ = Cause::time;
      }
    }
    return cause_ != Cause::none;
  }

  void request_stop() {
    if (cause_ == Cause::none) cause_ = Cause::request;
  }
  void set_limit(double seconds) { limit_seconds_ = seconds; }

  [[nodiscard]] Cause cause() const { return cause_; }
  [[nodiscard]] double elapsed() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

 private:
  using Clock = std::chrono::steady_clock;

  Clock::time_point start_ = Clock::now();
  double limit_seconds_;
  std::function<bool()> interrupted_;
  Cause cause_ = Cause::none;
};

}  // namespace farkas
