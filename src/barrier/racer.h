#pragma once

#include <atomic>
#include <future>
#include <mutex>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "barrier/route.h"

namespace farkas {

/// A `BarrierRoute` on a thread of its own, while the caller's runs the simplex method. Nothing that it does shows
/// before `finish`, and how far it has come is never told, so that the clock cannot decide the race.
class BarrierRacer {
 public:
  /// Throws `std::system_error` if no thread can be started.
  BarrierRacer(const Model& model, Context& caller);
  BarrierRacer(const BarrierRacer&) = delete;
  BarrierRacer& operator=(const BarrierRacer&) = delete;
  ~BarrierRacer() { is_cancelled_ = true; }

  /// Waits until it is known. 0 if the caller's deadline expires first.
  [[nodiscard]] Work expected_work();
  /// Lends it the caller's core, and hands on its log and attributes.
  [[nodiscard]] BarrierRoute::Outcome finish();

 private:
  [[nodiscard]] Callbacks own_callbacks();
  BarrierRoute::Outcome run(const Model& model);
  void hand_on_progress();

  Context& caller_;
  std::mutex progress_mutex_;
  std::vector<std::pair<MessageKind, std::string>> log_;
  std::optional<Statistics> unwatched_;
  Callbacks callbacks_ = own_callbacks();
  Context context_{caller_.controls(), callbacks_};
  std::atomic<bool> is_cancelled_ = false;
  std::atomic<int> busy_threads_ = 1;
  std::atomic<Work> expected_work_ = -1;
  std::future<BarrierRoute::Outcome> outcome_;  ///< Last, since its destructor waits for the thread.
};

}  // namespace farkas
