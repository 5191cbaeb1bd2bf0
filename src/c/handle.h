// What is behind a `farkas_solver*`, and how every function of the C interface turns exceptions into codes.
#pragma once

#include <fmt/core.h>

#include <array>
#include <cstdint>
#include <exception>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "farkas/analysis.h"
#include "farkas/farkas.h"
#include "farkas/solver.h"

namespace farkas::c {

/// The latest result, with what the C interface gives beside it.
struct Outcome {
  Result result;
  std::vector<double> activities = {};
  std::vector<Range> cost_ranges = {};
  std::vector<Range> side_ranges = {};
};

struct DescribedIis {
  std::vector<InfeasibleSet> sets;
  std::string text;
};

/// The callback that is running, and what it has decided so far.
struct Visit {
  int event;
  Progress& progress;
  std::int64_t next_node = 0;
  bool discards_node = false;
  BranchChoice branch = {};
  std::vector<LinearRow> lazy_rows = {};
  std::exception_ptr lost_row = nullptr;  ///< Why a lazy row could not be taken.
};

}  // namespace farkas::c

struct farkas_solver {
  farkas::Solver solver;
  std::optional<farkas::c::Outcome> outcome;
  std::optional<farkas::c::DescribedIis> iis;
  farkas::Attributes attributes;

  bool is_busy = false;  ///< In a call that may run callbacks.
  farkas::c::Visit* visit = nullptr;

  std::string text;                     ///< What was last returned as text.
  std::array<char, 8192> message = {};  ///< Of fixed size, so that a lack of memory can be reported too.
};

namespace farkas::c {

/// A failure that knows its return code.
class Failure : public std::runtime_error {
 public:
  Failure(int code, const std::string& message) : std::runtime_error(message), code_(code) {}
  [[nodiscard]] int code() const { return code_; }

 private:
  int code_;
};

template <typename... Args>
[[noreturn]] void fail(int code, fmt::format_string<Args...> format, Args&&... args) {
  throw Failure(code, fmt::format(format, std::forward<Args>(args)...));
}

/// Stores the message of the exception that is being handled, and gives its code.
int record_failure(farkas_solver& handle, const char* function, int code_of_input_error) noexcept;

/// The body of a function that may be called at any time.
template <typename Action>
int guarded(farkas_solver* handle, const char* function, Action action, int code_of_input_error = FARKAS_BAD_INPUT) {
  if (handle == nullptr) return FARKAS_BAD_ARGUMENT;
  try {
    action();
    return FARKAS_OK;
  } catch (...) {
    return record_failure(*handle, function, code_of_input_error);
  }
}

/// The body of a function that changes or solves the model, and so is closed to callbacks.
template <typename Action>
int exclusive(farkas_solver* handle, const char* function, Action action, int code_of_input_error = FARKAS_BAD_INPUT) {
  if (handle == nullptr || handle->is_busy) {
    return guarded(handle, function, [] { fail(FARKAS_BAD_USE, "a callback cannot make this call"); });
  }
  handle->is_busy = true;
  const int code = guarded(handle, function, action, code_of_input_error);
  handle->is_busy = false;
  return code;
}

/// Makes `result`, which is of the present model, the one that is read from now on.
Outcome& keep_result(farkas_solver& handle, Result result);

}  // namespace farkas::c
