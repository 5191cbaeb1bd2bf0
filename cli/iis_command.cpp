#include <fmt/core.h>

#include <string>

#include "commands.h"
#include "farkas/analysis.h"
#include "farkas/io.h"
#include "run.h"

namespace farkas::cli {

int run_iis(const Options& options) {
  const Run run(options);
  Model model;
  IisResult found;
  try {
    model = read_model(options.model, options.controls, run.callbacks());
    found = find_iis(model, run.remaining_controls(), run.callbacks());
    std::string text = "\n" + describe(model, found);
    text.pop_back();
    run.say(text);
  } catch (const ReadingStopped& stop) {
    found.status = stop.status();
    run.say(fmt::format("Stopped: {}.", stop.what()));
  }
  if (!options.json.empty()) write_iis(options.json, model, found);
  return kSuccess;
}

}  // namespace farkas::cli
