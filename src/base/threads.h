#pragma once

#include <functional>

#include "base/deadline.h"

namespace farkas {

/// How many threads this process may run at once.
[[nodiscard]] int available_cores();

/// Calls `task(0)` on this thread, and meanwhile `task(1)` to `task(count - 1)` on threads of their own. If one of them
/// throws, calls `cancel`, which has to make the others end, and then throws that exception. A thread that cannot be
/// started counts as `std::bad_alloc`.
void run_together(int count, const std::function<void(int)>& task, const std::function<void()>& cancel);

/// Waits for a task that runs on a thread of its own, and throws what it throws. Returns false as soon as `deadline`
/// expires; then the task's own deadline expires too, and it is left to end by itself. So it has to own all that it
/// uses.
[[nodiscard]] bool run_unless_stopped(std::function<void(Deadline&)> task, Deadline& deadline);

}  // namespace farkas
