// A file of controls: `NAME = VALUE` on each line.
#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <map>
#include <new>

#include "farkas/io.h"
#include "io/diagnostics.h"
#include "io/encoding.h"
#include "io/file.h"
#include "io/text.h"

namespace farkas {
namespace io {
namespace {

/// A `#` within a word belongs to it, as it may in the name of a row.
std::string_view without_comment(std::string_view line) {
  for (std::size_t k = 0; k < line.size(); ++k) {
    if (line[k] == '#' && (k == 0 || is_blank(line[k - 1]))) return line.substr(0, k);
  }
  return line;
}

class ControlsReader {
 public:
  explicit ControlsReader(Controls& controls) : controls_(controls) {}

  void read(std::string_view text) {
    while (!text.empty()) {
      ++line_;
      const std::size_t size = std::ranges::find_if(text, is_line_end) - text.begin();
      const std::string_view entry = trimmed(without_comment(text.substr(0, size)));
      try {
        if (!entry.empty()) read_entry(entry);
      } catch (const InputError& error) {
        throw LineError(line_, error.what());
      }
      text.remove_prefix(std::min(text.size(), size + (text.substr(size).starts_with("\r\n") ? 2 : 1)));
    }
  }

 private:
  void read_entry(std::string_view entry) {
    constexpr std::size_t kLongestControlName = 80;
    const std::size_t end = entry.find_first_of("= \t");
    if (end == 0 || end > kLongestControlName) {
      throw InputError(fmt::format("expected CONTROL = VALUE, but found {}", in_quotes(entry)));
    }
    std::string_view value = trimmed(entry.substr(end));
    if (value.starts_with('=')) value = trimmed(value.substr(1));
    const std::string name = Controls::describe(entry.substr(0, end)).name;
    const auto [earlier, is_new] = line_of_.try_emplace(name, line_);
    if (!is_new) throw InputError(fmt::format("{} is already set on line {}", name, earlier->second));
    controls_.set(name, value);
  }

  Controls& controls_;
  std::map<std::string, std::int64_t> line_of_;
  std::int64_t line_ = 0;
};

}  // namespace
}  // namespace io

Controls read_controls(const std::string& path) {
  Controls controls;
  Deadline never;
  try {
    io::ControlsReader(controls).read(io::decoded(io::read_file(path, never), never));
  } catch (const io::LineError& error) {
    throw InputError(fmt::format("{}:{}: {}", io::input_name(path), error.line, error.what()));
  } catch (const std::bad_alloc&) {
    throw InputError(fmt::format("{}: there is not enough memory to read the file", io::input_name(path)));
  }
  return controls;
}

}  // namespace farkas
