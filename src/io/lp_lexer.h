#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "base/deadline.h"

namespace farkas::io {

enum class LpSymbol : std::uint8_t {
  name,
  number,  ///< Also `inf`, and what only looks like a number.
  plus,
  minus,
  at_most,
  at_least,
  equal,
  colon,
  double_colon,
  arrow,
  open_bracket,
  close_bracket,
  times,
  power,
  slash,
  other,
  end_of_text,
};

struct LpToken {
  LpSymbol symbol = LpSymbol::other;
  bool starts_line = true;  ///< True of the end of the text, too.
  std::string_view text;
  double value = 0.0;  ///< Of a number; NaN if it is malformed.
  std::int64_t line = 1;
  std::ptrdiff_t indentation = 0;
  std::string_view comment;  ///< The last one since the token before, without its backslash.
};

/// Whether `c` may stand within a name.
[[nodiscard]] bool is_lp_name_character(char c);

/// The first character from `at` on that is neither a space nor a tab.
inline const char* skip_indentation(const char* at) {
  while (*at == ' ' || *at == '\t') ++at;
  return at;
}

/// Splits an LP text into tokens. It refuses nothing, because a label may be spelt like anything. A copy looks ahead.
class LpLexer {
 public:
  /// `text` is followed in memory by `kPadding`.
  LpLexer(std::string_view text, Deadline& deadline);

  [[nodiscard]] const LpToken& token() const { return token_; }
  void advance();
  /// Goes on with the first token from `at`, which is further along the current line.
  void resume_at(const char* at);
  [[nodiscard]] LpToken peek() const;

  /// The label that starts with the current token, without its colon. Empty if there is none.
  [[nodiscard]] std::string_view label() const;
  /// As `label`, and moves past it.
  std::string_view take_label();

 private:
  void skip_blanks_and_comments();
  void count_step();
  void scan_number();
  void scan_name();
  void scan_operator();

  const char* next_;
  const char* end_;
  const char* line_start_;
  Deadline* deadline_;
  std::int64_t line_ = 1;
  std::uint32_t steps_ = 0;
  LpToken token_;
};

}  // namespace farkas::io
