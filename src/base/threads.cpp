#include "base/threads.h"

#include <sched.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <future>
#include <memory>
#include <new>
#include <system_error>
#include <thread>
#include <vector>

namespace farkas {

int available_cores() {
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof(allowed), &allowed) == 0) return CPU_COUNT(&allowed);
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

void run_together(int count, const std::function<void(int)>& task, const std::function<void()>& cancel) {
  std::atomic<bool> has_failed = false;
  std::exception_ptr first_failure;
  const auto guard = [&](const auto& step) {
    try {
      step();
    } catch (...) {
      if (!has_failed.exchange(true)) first_failure = std::current_exception();
      cancel();
    }
  };
  {
    std::vector<std::jthread> others;
    guard([&] {
      try {
        for (int t = 1; t < count; ++t) others.emplace_back([&, t] { guard([&] { task(t); }); });
      } catch (const std::system_error&) {
        throw std::bad_alloc();
      }
      task(0);
    });
  }
  if (first_failure) std::rethrow_exception(first_failure);
}

bool run_unless_stopped(std::function<void(Deadline&)> task, Deadline& deadline) {
  // The task goes on for as long as someone holds this.
  const auto interest = std::make_shared<bool>();
  std::packaged_task<void()> job([task = std::move(task), watched = std::weak_ptr(interest)] {
    Deadline own(kInfinity, [&] { return watched.expired(); });
    task(own);
  });
  std::future<void> end = job.get_future();
  try {
    std::thread(std::move(job)).detach();
  } catch (const std::system_error&) {
    throw std::bad_alloc();
  }
  while (end.wait_for(std::chrono::milliseconds(2)) != std::future_status::ready) {
    if (deadline.expired()) return false;
  }
  end.get();
  return true;
}

}  // namespace farkas
