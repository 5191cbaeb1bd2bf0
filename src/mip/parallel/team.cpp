#include "mip/parallel/team.h"

#include <chrono>
#include <vector>

namespace farkas {

Team::Team(Search& search, int members, const TeamRules& rules, Work lag)
    : deadline_(search.worker().shared.environment.deadline),
      briefing_(search, rules),
      post_(members, lag),
      leader_(post_, 0, rules, search, {}, nullptr),
      seats_(members - 1) {
  for (int index = 1; index < members; ++index) post_.set_clock(index, briefing_.first_time);
  try {
    for (int index = 1; index < members; ++index) seats_[index - 1].thread = std::thread(&Team::serve, this, index);
  } catch (...) {
    dismiss();
    throw;
  }
}

void Team::serve(int index) {
  Seat& seat = seats_[index - 1];
  const std::scoped_lock lock(seat.busy);
  try {
    seat.helper = std::make_unique<Helper>(briefing_, post_, index, seat.busy, [this] { return is_dismissed_.load(); });
    seat.helper->run();
  } catch (...) {
    seat.failure = std::current_exception();
    failed_seat_ = index - 1;
  }
  post_.set_clock(index, kUnlimitedWork);
}

void Team::dismiss() {
  is_dismissed_ = true;
  for (Seat& seat : seats_) {
    if (seat.thread.joinable()) seat.thread.join();
  }
}

bool Team::exchange_if_due() {
  if (const int seat = failed_seat_; seat >= 0) std::rethrow_exception(seats_[seat].failure);
  return leader_.exchange_if_due();
}

// Since the first worker's clock stands still, each helper soon has to wait for it, and lets go of its mutex.
bool Team::inspect(const std::function<void(Search&)>& show_search,
                   const std::function<void(const PortableNode&)>& show_node) {
  std::vector<std::unique_lock<std::mutex>> locks;
  for (Seat& seat : seats_) {
    for (locks.emplace_back(seat.busy, std::defer_lock); !locks.back().try_lock();) {
      if (deadline_.expired()) return false;
      std::this_thread::sleep_for(std::chrono::microseconds(100));
    }
    if (seat.failure) std::rethrow_exception(seat.failure);
  }
  for (Seat& seat : seats_) {
    if (seat.helper) show_search(seat.helper->search());
  }
  for (int member = 0; member < post_.members(); ++member) {
    for (const Post::Letter& letter : post_.unread(member)) {
      for (const auto& [receiver, node] : letter->gifts) {
        if (receiver == member) show_node(node);
      }
    }
  }
  return true;
}

WorkerStatus Team::final_status() const {
  WorkerStatus sum;
  for (const Seat& seat : seats_) {
    if (seat.helper) sum += seat.helper->status();
  }
  return sum;
}

}  // namespace farkas
