#pragma once

#include <array>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

#include "base/deadline.h"

namespace farkas::io {

/// What is wrong with a file, and where. `read_model` adds the path.
struct LineError : std::runtime_error {
  LineError(std::int64_t line_number, const std::string& cause) : std::runtime_error(cause), line(line_number) {}
  std::int64_t line;
};

enum class MpsLayout : std::uint8_t { free, fixed };

/// Walks the lines of an MPS text, skipping comments and empty lines, and splits each into its nonempty fields.
class MpsLines {
 public:
  /// What must lie in memory straight after the text: a line end, and room for word-sized loads.
  static constexpr std::string_view kPadding = "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n";

  MpsLines(std::string_view text, MpsLayout layout, Deadline& deadline)
      : next_(text.data()), end_(text.data() + text.size()), layout_(layout), deadline_(deadline) {}

  /// Moves to the next line. Returns false at the end of the text.
  bool advance();

  /// The number of fields. Of more than six, only the first six are kept.
  [[nodiscard]] int size() const { return size_; }
  [[nodiscard]] std::string_view operator[](int field) const { return fields_[field]; }
  [[nodiscard]] bool is_indented() const { return fields_[0].data() != line_.data(); }
  /// The line without its first field.
  [[nodiscard]] std::string_view rest() const;
  [[nodiscard]] std::int64_t number() const { return number_; }
  /// Whether the line holds the last characters of the text.
  [[nodiscard]] bool is_last() const;

  [[noreturn]] void fail(const std::string& cause) const { throw LineError(number_, cause); }

 private:
  static constexpr int kMostFields = 6;

  const char* split_at_blanks(const char* at);
  void split_at_fixed_columns();

  const char* next_;
  const char* end_;
  MpsLayout layout_;
  Deadline& deadline_;
  std::int64_t number_ = 0;
  std::string_view line_;
  std::array<std::string_view, kMostFields> fields_;
  int size_ = 0;
};

}  // namespace farkas::io
