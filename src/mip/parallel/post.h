#pragma once

#include <atomic>
#include <deque>
#include <memory>
#include <mutex>
#include <vector>

#include "mip/parallel/report.h"

namespace farkas {

/// Carries reports between threads, so that what each one reads, and at which point of its work, never depends on their
/// speeds.
///
/// Each member has a clock that counts work (Lamport, "Time, clocks, and the ordering of events in a distributed
/// system", 1978). A report sent at time t is read by each other member the first time that it looks after t + lag. To
/// know that it has them all, a member waits until no clock is more than the lag behind its own, as in conservative
/// simulation (Chandy and Misra, 1979). So the member whose clock is last never waits, and within the lag none does.
class Post {
 public:
  using Letter = std::shared_ptr<const Report>;

  Post(int members, Work lag) : boxes_(members), lag_(lag) {}

  [[nodiscard]] int members() const { return size_of(boxes_); }
  [[nodiscard]] Work lag() const { return lag_; }

  /// Promises that `member` sends nothing more with an earlier time.
  void set_clock(int member, Work time) { boxes_[member].clock.store(time, std::memory_order_release); }
  void send(Report report);

  /// Whether every report from before `time` has been sent.
  [[nodiscard]] bool is_complete_until(Work time) const;
  /// Removes those reports from the member's box, in the order of their times and senders.
  [[nodiscard]] std::vector<Letter> collect(int member, Work time);
  [[nodiscard]] std::vector<Letter> unread(int member);

 private:
  struct Box {
    alignas(64) std::atomic<Work> clock = 0;
    alignas(64) std::mutex mutex;
    std::vector<Letter> letters;
  };

  std::deque<Box> boxes_;
  Work lag_;
};

}  // namespace farkas
