#include <fmt/core.h>

#include <utility>

#include "commands.h"
#include "console.h"
#include "farkas/io.h"
#include "farkas/solve.h"
#include "run.h"

namespace farkas::cli {
namespace {

Start read_start(const Options& options, const Model& model) {
  Start start;
  if (!options.start.empty()) {
    Result earlier = read_earlier_result(options.start, model);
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
  const Run run(options);
  Model model;
  Result result;
  try {
    model = read_model(options.model, options.controls, run.callbacks());
    const Start start = read_start(options, model);
    result = solve(model, run.remaining_controls(), run.callbacks(), start);
  } catch (const ReadingStopped& stop) {
    result.status = stop.status();
    run.say(fmt::format("Stopped: {}.", stop.what()));
  }
  result.seconds = run.seconds();

  if (!run.is_quiet()) print_small_solution(model, result, options.controls);
  if (!options.result.empty()) write_result(options.result, result);
  return kSuccess;
}

}  // namespace farkas::cli
