#pragma once

#include "base/deadline.h"
#include "base/work.h"

namespace farkas {

/// The work that one separator may spend in one round.
class Allowance {
 public:
  Allowance(const Work& counter, Work amount, Deadline& deadline)
      : counter_(counter), end_(counter + amount), next_poll_(counter), deadline_(deadline) {}

  [[nodiscard]] Work left() const { return end_ - counter_; }
  [[nodiscard]] bool is_spent() {
    if (counter_ >= next_poll_) {
      next_poll_ = counter_ + kPollInterval;
      if (deadline_.expired()) end_ = counter_;
    }
    return counter_ >= end_;
  }

 private:
  static constexpr Work kPollInterval = 100000;

  const Work& counter_;
  Work end_;
  Work next_poll_;
  Deadline& deadline_;
};

}  // namespace farkas
