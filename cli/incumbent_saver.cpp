#include "incumbent_saver.h"

#include <fmt/core.h>

#include <algorithm>
#include <exception>
#include <utility>

#include "console.h"
#include "farkas/io.h"
#include "process.h"

namespace farkas::cli {

IncumbentSaver::~IncumbentSaver() {
  if (is_waiting_) try_to_save();
}

void IncumbentSaver::offer(Solution solution) {
  latest_ = std::move(solution);
  is_waiting_ = true;
  is_saved_ = false;
  save_if_due();
}

// After one Ctrl-C there is no resting, since the next would end the process.
void IncumbentSaver::save_if_due() {
  if (is_waiting_ && (Clock::now() >= rested_at_ || (was_interrupted() && !is_failing_))) try_to_save();
}

void IncumbentSaver::try_to_save() {
  constexpr Clock::duration kLongRest = std::chrono::seconds(2);
  const Clock::time_point began = Clock::now();
  try {
    write_solution(path_, model_, latest_);
    is_saved_ = true;
    is_waiting_ = is_failing_ = false;
  } catch (const std::exception& error) {
    if (!std::exchange(is_failing_, true)) {
      print(MessageKind::warning, fmt::format("the best solution so far is not saved: {}", error.what()));
    }
  }
  const Clock::duration taken = Clock::now() - began;
  const Clock::duration longest = std::max(kLongRest, taken);
  rested_at_ = began + taken + (is_failing_ ? longest : std::min(9 * taken, longest));
}

void IncumbentSaver::finish(const Solution& solution) {
  is_waiting_ = false;
  if (!is_saved_ || solution.x != latest_.x) write_solution(path_, model_, solution);
}

}  // namespace farkas::cli
