// The subcommands of `farkas`. Each returns its exit status, and throws `InputError` for input that is refused.
#pragma once

#include <string>

#include "farkas/controls.h"

namespace farkas::cli {

inline constexpr int kSuccess = 0;
inline constexpr int kRefused = 1;
inline constexpr int kWrongUsage = 2;

/// The command line, parsed. A path that was not given is empty.
struct Options {
  std::string model;
  std::string result;  ///< Read by `check`, written by the others.
  std::string start;
  std::string known_optimum;
  bool quiet = false;
  Controls controls;
};

int run_solve(const Options& options);
int run_check(const Options& options);
int run_iis(const Options& options);
int run_ranges(const Options& options);

}  // namespace farkas::cli
