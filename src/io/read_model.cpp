// Tells a file's format and layout from its content.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/log.h"
#include "controls/internals.h"
#include "controls/settings.h"
#include "farkas/io.h"
#include "io/file.h"
#include "io/mps_reader.h"
#include "io/text.h"

namespace farkas {
namespace io {
namespace {

/// An LP file opens with a comment after a backslash, or with the sense of its objective.
bool is_lp_format(std::string_view text) {
  constexpr std::array<std::string_view, 10> kOpenings = {"MIN",      "MINIMIZE", "MINIMISE", "MINIMUM", "MAX",
                                                          "MAXIMIZE", "MAXIMISE", "MAXIMUM",  "SUBJECT", "PROBLEM"};
  const std::string_view word = text.substr(0, text.find_first_of(" \t\r\n:"));
  return text.starts_with('\\') || text.starts_with("/*") ||
         std::any_of(kOpenings.begin(), kOpenings.end(), [&](std::string_view key) { return is_keyword(word, key); });
}

void refuse_other_formats(std::string_view text, const std::string& path) {
  const auto refuse = [&](std::string_view cause) { throw InputError(fmt::format("{}: {}", path, cause)); };
  if (text.starts_with("\xff\xfe") || text.starts_with("\xfe\xff")) refuse("the file is UTF-16; save it as UTF-8");
  if (text.find('\0') != std::string_view::npos) refuse("the file holds binary data, and is neither MPS nor gzip");
  if (trimmed(text).empty()) refuse("the file is empty");
  if (is_lp_format(trimmed(text))) refuse("the file is in LP format, which Farkas does not read; write it as MPS");
}

MpsContent read_in_layout(std::string_view text, MpsLayout layout, MpsChoices choices, Deadline& deadline) {
  MpsContent content = MpsReader(text, layout, choices, deadline).read();
  if (content.late_objective.empty()) return content;
  choices.objective = content.late_objective;
  return MpsReader(text, layout, choices, deadline).read();
}

/// A fixed file is also a free one unless a name holds a space, and then it fails as free. If both layouts fail, the
/// one that got further is the one that was meant.
MpsContent read_in_either_layout(std::string_view text, const MpsChoices& choices, Deadline& deadline) {
  try {
    return read_in_layout(text, MpsLayout::free, choices, deadline);
  } catch (const LineError& as_free) {
    try {
      return read_in_layout(text, MpsLayout::fixed, choices, deadline);
    } catch (const LineError& as_fixed) {
      if (as_fixed.line > as_free.line) throw;
    }
    throw;
  }
}

MpsContent read_mps(std::string_view text, const Settings& settings, Deadline& deadline) {
  const MpsChoices choices{.objective = std::string(trimmed(settings.mpsobjname)),
                           .rhs = std::string(trimmed(settings.mpsrhsname)),
                           .ranges = std::string(trimmed(settings.mpsrangename)),
                           .bounds = std::string(trimmed(settings.mpsboundname)),
                           .keep_free_rows = settings.keepnrows == 1};
  if (settings.mpsformat < 0) return read_in_either_layout(text, choices, deadline);
  return read_in_layout(text, settings.mpsformat == 0 ? MpsLayout::fixed : MpsLayout::free, choices, deadline);
}

}  // namespace
}  // namespace io

Model read_model(const std::string& path, const Controls& controls, const Callbacks& callbacks) {
  const Settings& settings = Internals::of(controls);
  Deadline deadline(settings.timelimit, callbacks.interrupted);
  std::string buffer = io::read_file(path, deadline);
  const std::size_t size = buffer.size();
  buffer += io::MpsLines::kPadding;
  std::string_view text(buffer.data(), size);
  constexpr std::string_view kByteOrderMark = "\xef\xbb\xbf";
  if (text.starts_with(kByteOrderMark)) text.remove_prefix(kByteOrderMark.size());
  io::refuse_other_formats(text, path);

  try {
    io::MpsContent content = io::read_mps(text, settings, deadline);
    const Log log(callbacks.message);
    for (const io::LineWarning& warning : content.warnings) {
      log.warn("{}:{}: {}{}", path, warning.line, warning.text,
               warning.repeats > 0 ? fmt::format(" (and {} more like it)", warning.repeats) : "");
    }
    return std::move(content.model);
  } catch (const io::LineError& error) {
    throw InputError(fmt::format("{}:{}: {}", path, error.line, error.what()));
  }
}

}  // namespace farkas
