// Times a solve without its reading, for comparison with peers that are handed arrays.
// Usage: solve_time MODEL [CONTROL=VALUE]...   Prints whether it ended optimal, the objective and the seconds.
#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <exception>
#include <span>
#include <string_view>

#include "farkas/io.h"
#include "farkas/solve.h"

int main(int count, char** words) try {
  const std::span arguments(words, count);
  if (count < 2) throw farkas::InputError("usage: solve_time MODEL [CONTROL=VALUE]...");
  farkas::Controls controls;
  for (const std::string_view setting : arguments.subspan(2)) {
    const std::size_t sign = std::min(setting.find('='), setting.size() - 1);
    controls.set(setting.substr(0, sign), setting.substr(sign + 1));
  }
  const farkas::Model model = farkas::read_model(arguments[1], controls);
  farkas::Result result = farkas::solve(model, controls);
  for (int repeat = 0; repeat < 2 && result.seconds < 0.2; ++repeat) {
    result.seconds = std::min(result.seconds, farkas::solve(model, controls).seconds);
  }
  fmt::print("{} {} {}\n", result.status == farkas::Status::optimal ? "optimal" : "unsolved",
             result.objective.value_or(0.0), result.seconds);
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
