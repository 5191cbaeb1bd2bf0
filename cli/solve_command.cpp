#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <filesystem>
#include <system_error>
#include <utility>

#include "commands.h"
#include "console.h"
#include "farkas/io.h"
#include "farkas/solve.h"
#include "process.h"

namespace farkas::cli {
namespace {

using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point start) { return std::chrono::duration<double>(Clock::now() - start).count(); }

/// Finds out before the solve, not hours later, that the result has nowhere to go.
void require_writable_result(const Options& options) {
  namespace fs = std::filesystem;
  const auto refuse = [&](std::string_view cause) {
    throw InputError(fmt::format("{}: cannot write: {}", options.result, cause));
  };
  const fs::path path = options.result;
  std::error_code ignored;
  const fs::file_status status = fs::status(path, ignored);
  if (fs::is_directory(status)) refuse("it is a directory");
  if (fs::is_regular_file(status) && fs::equivalent(path, options.model, ignored)) refuse("it is the model file");
  const fs::path needed = fs::exists(status) ? path : path.parent_path() / ".";
  if (::access(needed.c_str(), W_OK) != 0) refuse(std::generic_category().message(errno));
}

void require_size(const std::string& path, std::string_view what, std::size_t size, int expected) {
  if (std::cmp_equal(size, expected)) return;
  throw InputError(fmt::format("{}: {} has {} entries, but the model needs {}", path, what, size, expected));
}

Start read_start(const Options& options, const Model& model) {
  Start start;
  if (!options.start.empty()) {
    Result earlier = read_result(options.start);
    const bool has_basis = !earlier.basis.columns.empty() || !earlier.basis.rows.empty();
    if (earlier.x.empty() && !has_basis) {
      print(MessageKind::warning, fmt::format("{}: there is no solution or basis to start from", options.start));
    }
    if (!earlier.x.empty()) require_size(options.start, "x", earlier.x.size(), model.columns());
    if (has_basis) {
      require_size(options.start, "basis.columns", earlier.basis.columns.size(), model.columns());
      require_size(options.start, "basis.rows", earlier.basis.rows.size(), model.rows());
    }
    start.x = std::move(earlier.x);
    start.basis = std::move(earlier.basis);
  }
  if (!options.known_optimum.empty()) {
    start.known_optimum = read_result(options.known_optimum).x;
    require_size(options.known_optimum, "x", start.known_optimum.size(), model.columns());
  }
  return start;
}

}  // namespace

int run_solve(const Options& options) {
  const Clock::time_point began = Clock::now();
  if (!options.result.empty()) require_writable_result(options);
  const bool quiet = options.quiet || std::get<std::int64_t>(options.controls.get("OUTPUTLOG")) == 0;
  Callbacks callbacks = printing_callbacks(quiet);
  callbacks.interrupted = was_interrupted;
  catch_signals();

  Model model;
  Result result;
  try {
    model = read_model(options.model, options.controls, callbacks);
    const Start start = read_start(options, model);
    Controls controls = options.controls;
    controls.set("TIMELIMIT", std::max(0.0, std::get<double>(controls.get("TIMELIMIT")) - seconds_since(began)));
    result = solve(model, controls, callbacks, start);
  } catch (const ReadingStopped& stop) {
    result.status = stop.status();
    callbacks.message(MessageKind::information, fmt::format("Stopped: {}.", stop.what()));
  }
  result.seconds = seconds_since(began);

  if (!quiet) print_small_solution(model, result);
  if (!options.result.empty()) write_result(options.result, result);
  return kSuccess;
}

}  // namespace farkas::cli
