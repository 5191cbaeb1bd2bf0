// Tells a file's format and layout from its content.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/log.h"
#include "controls/internals.h"
#include "controls/settings.h"
#include "farkas/io.h"
#include "io/file.h"
#include "io/lp_reader.h"
#include "io/mps_reader.h"
#include "io/text.h"
#include "io/text_file.h"

namespace farkas {
namespace io {
namespace {

MpsContent read_in_layout(std::string_view text, MpsLayout layout, MpsChoices choices, Deadline& deadline) {
  MpsContent content = MpsReader(text, layout, choices, deadline).read();
  if (content.late_objective.empty()) return content;
  choices.objective = content.late_objective;
  return MpsReader(text, layout, choices, deadline).read();
}

/// In the wrong layout, sound lines are faulty too. So the layout with the fewer faults was meant.
MpsContent read_with_fewest_faults(std::string_view text, MpsChoices choices, Deadline& deadline) {
  const auto read = [&](MpsLayout layout) { return read_in_layout(text, layout, choices, deadline); };
  MpsContent content = read_in_either_layout(MpsLayout::free, read);
  if (content.faults == 0) return content;
  choices.most_faults = content.faults - 1;
  try {
    return read(MpsLayout::fixed);
  } catch (const LineError&) {
    return content;
  }
}

void echo_comments(std::string_view text, const Log& log) {
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    if (line.starts_with('*')) log.info("{}", line);
    text.remove_prefix(std::min(line.size() + 1, text.size()));
  }
}

MpsContent read_mps(std::string_view text, const Settings& settings, Deadline& deadline) {
  const MpsChoices choices{.objective = std::string(trimmed(settings.mpsobjname)),
                           .rhs = std::string(trimmed(settings.mpsrhsname)),
                           .ranges = std::string(trimmed(settings.mpsrangename)),
                           .bounds = std::string(trimmed(settings.mpsboundname)),
                           .keep_free_rows = settings.keepnrows == 1,
                           .most_faults = settings.mpserrignore};
  // A fixed file is also a free one unless a name holds a space, and then it fails as free.
  if (settings.mpsformat < 0) return read_with_fewest_faults(text, choices, deadline);
  return read_in_layout(text, settings.mpsformat == 0 ? MpsLayout::fixed : MpsLayout::free, choices, deadline);
}

}  // namespace
}  // namespace io

Model read_model(const std::string& path, const Controls& controls, const Callbacks& callbacks) {
  const Settings& settings = Internals::of(controls);
  Deadline deadline(settings.timelimit, callbacks.interrupted);
  Model model;
  io::LineWarnings warnings;
  const Log log(callbacks.message);
  io::parse_text_file(path, deadline, [&](std::string_view text) {
    if (io::is_lp_format(text)) {
      model = io::LpReader(text, deadline, warnings).read();
    } else {
      if (settings.mpsecho != 0 && settings.outputlog != 0) io::echo_comments(text, log);
      io::MpsContent content = io::read_mps(text, settings, deadline);
      model = std::move(content.model);
      warnings = std::move(content.warnings);
    }
  });
  for (const io::LineWarning& warning : warnings.all()) {
    log.warn("{}:{}: {}{}", io::input_name(path), warning.line, warning.text,
             warning.repeats > 0 ? fmt::format(" (and {} more like it)", warning.repeats) : "");
  }
  return model;
}

}  // namespace farkas
