#pragma once

#include <atomic>
#include <deque>
#include <exception>
#include <functional>
#include <memory>
#include <mutex>
#include <thread>

#include "mip/parallel/helper.h"

namespace farkas {

/// The helpers of the worker on the caller's thread, for the root or for the tree. They run until it is destroyed.
class Team {
 public:
  /// Throws `std::system_error` if a thread cannot be started.
  Team(Search& search, int members, const TeamRules& rules, Work lag);
  Team(const Team&) = delete;
  Team& operator=(const Team&) = delete;
  ~Team() { dismiss(); }

  /// As `Member::exchange_if_due`. Throws what a helper has thrown.
  bool exchange_if_due();
  [[nodiscard]] WorkerStatus reported() const { return leader_.others(); }

  // What follows depends on how far the threads have come, so it must not steer a search that is to repeat.

  /// Holds the helpers still between two nodes, and shows each one's search and each node that is on its way. Shows
  /// nothing, and returns false, if the deadline expires first.
  bool inspect(const std::function<void(Search&)>& show_search,
               const std::function<void(const PortableNode&)>& show_node);
  /// Ends the helpers' threads. Their searches can still be inspected.
  void dismiss();
  /// After `dismiss`.
  [[nodiscard]] WorkerStatus final_status() const;

 private:
  struct Seat {
    std::mutex busy;
    std::unique_ptr<Helper> helper;
    std::exception_ptr failure;
    std::thread thread;
  };

  void serve(int index);

  Deadline& deadline_;
  Briefing briefing_;
  Post post_;
  Member leader_;
  std::atomic<bool> is_dismissed_ = false;
  std::atomic<int> failed_seat_ = -1;
  std::deque<Seat> seats_;
};

}  // namespace farkas
