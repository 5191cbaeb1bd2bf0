#include "interpreter.h"

#include <string>

#ifdef HAVE_OCTAVE
#include <quit.h>
#endif

namespace farkas::mex {
namespace {

/// Keeps the interpreter's own exceptions apart from the engine's, with which they share a base class.
template <typename Action>
void in_interpreter(Action action) {
  try {
    action();
  } catch (...) {
    throw Unwinding{std::current_exception()};
  }
}

}  // namespace

std::vector<OwnedArray> call_function(const mxArray* function, std::span<const OwnedArray> inputs, int output_count) {
  std::vector<mxArray*> arguments = {const_cast<mxArray*>(function)};
  for (const OwnedArray& input : inputs) arguments.push_back(input.get());
  std::vector<mxArray*> outputs(output_count);
  in_interpreter([&] {
    mexCallMATLAB(output_count, outputs.data(), static_cast<int>(arguments.size()), arguments.data(), "feval");
  });
  return {outputs.begin(), outputs.end()};
}

void print_line(std::string_view line) {
  const std::string text(line);
  in_interpreter([&] { mexPrintf("%s\n", text.c_str()); });
}

bool is_interrupt_pending() {
#ifdef HAVE_OCTAVE
  return octave_interrupt_state > 0;
#else
  return false;
#endif
}

}  // namespace farkas::mex
