#include <fmt/core.h>

#include <string>
#include <vector>

#include "commands.h"
#include "console.h"
#include "farkas/io.h"
#include "model_facts.h"

namespace farkas::cli {

int run_info(const Options& options) {
  const Model model = read_model(options.model, options.controls, printing_callbacks(options.quiet));
  const auto say = [](const std::string& line) { print(MessageKind::information, line); };
  if (!model.name.empty()) say(fmt::format("{:<11} {}", "Name", model.name));
  for (const auto& [label, text] : sizes_of(model)) say(fmt::format("{:<11} {}", label, text));

  const std::vector<Magnitudes> parts = magnitudes_of(model);
  if (!parts.empty()) say(fmt::format("\n{:<11} {:>9} {:>9}  {}", "Magnitudes", "Least", "Greatest", "Found at"));
  for (const auto& [label, least, greatest] : parts) {
    say(fmt::format("{:<11} {:>9.4g} {:>9.4g}  {}; {}", label, least.magnitude, greatest.magnitude, least.place,
                    greatest.place));
  }
  return kSuccess;
}

}  // namespace farkas::cli
