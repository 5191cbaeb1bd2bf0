// What a reader has to say about a line of a file. The caller adds the path.
#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "io/text.h"

namespace farkas::io {

struct LineError : std::runtime_error {
  LineError(std::int64_t line_number, const std::string& cause) : std::runtime_error(cause), line(line_number) {}
  std::int64_t line;
};

inline std::string not_a_number(std::string_view text) {
  const bool has_comma = text.find(',') != std::string_view::npos;
  return fmt::format("{} is not a number{}", in_quotes(text), has_comma ? ": write a decimal point, and no comma" : "");
}

struct LineWarning {
  std::string_view format;
  std::int64_t line = 0;
  std::string text;
  std::int64_t repeats = 0;  ///< How many later lines earned the same kind of warning.
};

/// Keeps the first warning of each kind, and counts the others. Warnings are of a kind if they share their format.
class LineWarnings {
 public:
  template <typename... Args>
  void add(std::int64_t line, std::string_view format, const Args&... args) {
    for (LineWarning& earlier : warnings_) {
      if (earlier.format != format) continue;
      ++earlier.repeats;
      return;
    }
    warnings_.push_back({format, line, fmt::vformat(format, fmt::make_format_args(args...))});
  }

  [[nodiscard]] const std::vector<LineWarning>& all() const { return warnings_; }

 private:
  std::vector<LineWarning> warnings_;
};

}  // namespace farkas::io
