#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "commands.h"
#include "console.h"
#include "farkas/analysis.h"
#include "farkas/io.h"
#include "run.h"

namespace farkas::cli {
namespace {

struct Headings {
  std::string_view name;
  std::string_view rate;
  std::string_view number;
};

/// `rates` are the slopes of the objective within the ranges.
std::string table(Headings headings, const std::vector<std::string>& names, const std::vector<double>& rates,
                  const std::vector<Range>& ranges, const Controls& controls) {
  const std::vector<int> lines = listed(names, controls);
  const double tolerance = std::get<double>(controls.get("OUTPUTTOL"));
  std::size_t width = headings.name.size();
  for (const int k : lines) width = std::max(width, names[k].size());
  std::string text = fmt::format("\n{:<{}} {:>17} {:>17} {:>17} {:>17}", headings.name, width, headings.rate,
                                 headings.number, "Lower", "Upper");
  for (const int k : lines) {
    text += fmt::format("\n{:<{}} {:>17.10g} {:>17.10g} {:>17.10g} {:>17.10g}", names[k], width,
                        as_printed(rates[k], tolerance), as_printed(ranges[k].value, 0.0), ranges[k].lower,
                        ranges[k].upper);
  }
  return text;
}

std::string_view why_no_ranges(Status status) {
  if (status == Status::infeasible) return "the model is infeasible; `farkas iis` says why";
  if (status == Status::unbounded) return "the model is unbounded";
  if (status == Status::limit) return "a limit was reached";
  return status == Status::interrupted ? "interrupted" : "no basic optimum passed the check";
}

void print_ranges(const Run& run, const Model& model, const Ranges& ranges, const Controls& controls) {
  const Result& result = ranges.result;
  if (result.status != Status::optimal) return run.say(fmt::format("No ranges: {}.", why_no_ranges(result.status)));
  run.say(fmt::format("Objective   {:.12g}", *result.objective));
  run.say(table({"Column", "Value", "Cost"}, model.column_names, result.x, ranges.costs, controls));
  run.say(table({"Row", "Dual", "Side"}, model.row_names, result.duals, ranges.sides, controls));
}

}  // namespace

int run_ranges(const Options& options) {
  const Run run(options);
  Model model;
  Ranges ranges;
  try {
    model = read_model(options.model, options.controls, run.callbacks());
    const Basis basis = options.start.empty() ? Basis() : run.read_start(options.start, model).basis;
    ranges = find_ranges(model, run.remaining_controls(), run.callbacks(), basis);
    if (!run.is_quiet()) print_ranges(run, model, ranges, options.controls);
  } catch (const ReadingStopped& stop) {
    ranges.result.status = stop.status();
    run.say(fmt::format("Stopped: {}.", stop.what()));
  }
  if (!options.json.empty()) write_ranges(options.json, model, ranges);
  return kSuccess;
}

}  // namespace farkas::cli
