#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "commands.h"
#include "farkas/analysis.h"
#include "farkas/io.h"
#include "run.h"

namespace farkas::cli {
namespace {

/// `multipliers` are the rates at which the objective changes within the ranges.
std::string table(std::string_view noun, std::string_view number, std::string_view rate,
                  const std::vector<std::string>& names, const std::vector<Range>& ranges,
                  const std::vector<double>& multipliers) {
  std::size_t width = noun.size();
  for (const std::string& name : names) width = std::max(width, name.size());
  std::string text = fmt::format("\n{:<{}} {:>17} {:>17} {:>17} {:>17}", noun, width, rate, number, "Lower", "Upper");
  for (std::size_t k = 0; k < ranges.size(); ++k) {
    // Adding zero turns -0 into 0.
    text += fmt::format("\n{:<{}} {:>17.10g} {:>17.10g} {:>17.10g} {:>17.10g}", names[k], width, multipliers[k] + 0.0,
                        ranges[k].value + 0.0, ranges[k].lower, ranges[k].upper);
  }
  return text;
}

std::string_view why_no_ranges(Status status) {
  if (status == Status::infeasible) return "the model is infeasible; `farkas iis` says why";
  if (status == Status::unbounded) return "the model is unbounded";
  if (status == Status::limit) return "a limit was reached";
  return status == Status::interrupted ? "interrupted" : "no basic optimum passed the check";
}

void print_ranges(const Run& run, const Model& model, const Ranges& ranges) {
  const Result& result = ranges.result;
  if (result.status != Status::optimal) return run.say(fmt::format("No ranges: {}.", why_no_ranges(result.status)));
  run.say(fmt::format("Objective   {:.12g}", *result.objective));
  run.say(table("Column", "Cost", "Value", model.column_names, ranges.costs, result.x));
  run.say(table("Row", "Side", "Dual", model.row_names, ranges.sides, result.duals));
}

}  // namespace

int run_ranges(const Options& options) {
  const Run run(options);
  Model model;
  Ranges ranges;
  try {
    model = read_model(options.model, options.controls, run.callbacks());
    const Basis basis = options.start.empty() ? Basis() : read_earlier_result(options.start, model).basis;
    ranges = find_ranges(model, run.remaining_controls(), run.callbacks(), basis);
    if (!run.is_quiet()) print_ranges(run, model, ranges);
  } catch (const ReadingStopped& stop) {
    ranges.result.status = stop.status();
    run.say(fmt::format("Stopped: {}.", stop.what()));
  }
  if (!options.result.empty()) write_ranges(options.result, model, ranges);
  return kSuccess;
}

}  // namespace farkas::cli
