// The subcommands of `farkas`. Each returns its exit status, and throws `InputError` for input that is refused.
#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "farkas/controls.h"
#include "farkas/solve.h"

namespace farkas::cli {

inline constexpr int kSuccess = 0;
inline constexpr int kRefused = 1;
inline constexpr int kWrongUsage = 2;

/// Ends the program with `kWrongUsage`.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

using SolveFunction = std::function<Result(const Model&, const Controls&, const Callbacks&, const Start&)>;

/// The command line, parsed. A path that was not given is empty.
struct Options {
  // Read.
  std::string model;
  std::string result;  ///< For `check`.
  std::string start;
  std::string known_optimum;
  std::string controls_file;
  std::string resume;

  // Written.
  std::string json;
  std::string solution;
  std::string basis;
  std::string report;
  std::string converted;
  std::string checkpoint;

  std::string format;              ///< For `convert`: `mps`, `lp` or empty.
  std::vector<std::string> words;  ///< For `controls`.
  bool quiet = false;
  Controls controls;
  SolveFunction solve;  ///< For `solve`.
};

/// The program's name and version.
[[nodiscard]] std::string_view signature();

int run_solve(const Options& options);
int run_check(const Options& options);
int run_iis(const Options& options);
int run_ranges(const Options& options);
int run_info(const Options& options);
int run_convert(const Options& options);
int run_controls(const Options& options);

}  // namespace farkas::cli
