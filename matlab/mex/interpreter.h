// What the gateway asks of Octave or MATLAB while the engine runs.
#pragma once

#include <mex.h>

#include <exception>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

namespace farkas::mex {

struct DestroyArray {
  void operator()(mxArray* array) const { mxDestroyArray(array); }
};
/// The interpreter frees other arrays only when the gateway returns, which may be a million callbacks later.
using OwnedArray = std::unique_ptr<mxArray, DestroyArray>;

/// The interpreter is unwinding, after Ctrl-C or `exit` in a callback. The gateway throws `cause` again.
struct Unwinding {
  std::exception_ptr cause;
};

/// A callback has raised an error. The gateway returns `error`, a struct for `rethrow`.
struct CallbackFailure {
  mxArray* error;
};

/// Calls a function handle. Throws `Unwinding`.
[[nodiscard]] std::vector<OwnedArray> call_function(const mxArray* function, std::span<const OwnedArray> inputs,
                                                    int output_count);

void print_line(std::string_view line);

/// Whether Ctrl-C has been pressed. Octave acts on it once the gateway has returned. MATLAB has no documented way to
/// ask.
[[nodiscard]] bool is_interrupt_pending();

}  // namespace farkas::mex
