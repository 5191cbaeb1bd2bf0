#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

#include "base/deadline.h"
#include "io/diagnostics.h"

namespace farkas::io {

enum class MpsLayout : std::uint8_t { free, fixed };

/// Walks the lines of an MPS text, skipping comments and empty lines, and splits each into its nonempty fields.
class MpsLines {
 public:
  /// `text` is followed in memory by `kPadding`.
  MpsLines(std::string_view text, MpsLayout layout, Deadline& deadline)
      : next_(text.data()), end_(text.data() + text.size()), layout_(layout), deadline_(deadline) {}

  /// Moves to the next line. Returns false at the end of the text.
  bool advance();

  /// The number of fields. Of more than six, only the first six are kept.
  [[nodiscard]] int size() const { return size_; }
  [[nodiscard]] std::string_view operator[](int field) const { return fields_[field]; }
  /// Forgets the fields from `field` on if that opens with `$`, the mark of a comment.
  void drop_comment_at(int field) {
    if (field < size_ && fields_[field].front() == '$') size_ = field;
  }
  [[nodiscard]] bool is_indented() const { return fields_[0].data() != line_.data(); }
  /// The line without its first field.
  [[nodiscard]] std::string_view rest() const;
  [[nodiscard]] std::int64_t number() const { return number_; }
  /// Whether the line holds the last characters of the text.
  [[nodiscard]] bool is_last() const;
  /// The first word after the line, if any.
  [[nodiscard]] std::string_view next_word() const;

  [[noreturn]] void fail(const std::string& cause) const { throw LineError(number_, cause); }

 private:
  static constexpr int kMostFields = 6;

  const char* split_at_blanks(const char* at);
  void split_at_fixed_columns();
  [[nodiscard]] std::string try_fixed_columns(bool counts_characters);

  const char* next_;
  const char* end_;
  MpsLayout layout_;
  Deadline& deadline_;
  std::int64_t number_ = 0;
  std::string_view line_;
  std::array<std::string_view, kMostFields> fields_;
  int size_ = 0;
};

/// Returns `read(first)`, or else what the other layout gives. If both fail, the one that got further was meant.
template <typename Read>
auto read_in_either_layout(MpsLayout first, const Read& read) {
  try {
    return read(first);
  } catch (const LineError& in_first) {
    try {
      return read(first == MpsLayout::free ? MpsLayout::fixed : MpsLayout::free);
    } catch (const LineError& in_second) {
      if (in_second.line > in_first.line) throw;
    }
    throw;
  }
}

/// Appends a line of up to six fields, each in its fixed columns unless those before it reach that far.
void append_mps_line(std::string& text, std::initializer_list<std::string_view> fields);

}  // namespace farkas::io
