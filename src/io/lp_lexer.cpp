#include "io/lp_lexer.h"

#include <array>
#include <limits>

#include "io/file.h"
#include "io/number.h"
#include "io/text.h"

namespace farkas::io {
namespace {

constexpr std::array<bool, 256> kNameCharacters = [] {
  std::array<bool, 256> allowed{};
  for (int c = '!'; c < 256; ++c) allowed[c] = true;
  for (const char c : std::string_view("+-*^<>=:[]\\\x7f")) allowed[static_cast<unsigned char>(c)] = false;
  return allowed;
}();

const char* skip_digits(const char* at) {
  while (is_digit(*at)) ++at;
  return at;
}

/// Past the subscript that opens at `at`, as in `x[1,-2]`. Just `at` if it does not close within the word.
const char* skip_subscript(const char* at) {
  int depth = 0;
  for (const char* c = at; !is_blank(*c) && *c != '\\'; ++c) {
    depth += *c == '[' ? 1 : *c == ']' ? -1 : 0;
    if (depth == 0) return c + 1;
  }
  return at;
}

}  // namespace

bool is_lp_name_character(char c) { return kNameCharacters[static_cast<unsigned char>(c)]; }

LpLexer::LpLexer(std::string_view text, Deadline& deadline)
    : next_(text.data()), end_(text.data() + text.size()), line_start_(text.data()), deadline_(&deadline) {
  advance();
  token_.starts_line = true;
}

void LpLexer::advance() {
  count_step();
  skip_blanks_and_comments();
  const char* const start = next_;
  if (start >= end_) {
    token_.symbol = LpSymbol::end_of_text;
    token_.starts_line = true;
  } else {
    token_.starts_line = token_.line != line_;
    token_.line = line_;
    token_.indentation = start - line_start_;
    if (is_digit(*start) || (*start == '.' && is_digit(start[1]))) {
      scan_number();
    } else if (is_lp_name_character(*start) && *start != '/' && *start != ',' && *start != ';') {
      scan_name();
    } else {
      scan_operator();
    }
  }
  token_.text = {start, next_};
}

void LpLexer::resume_at(const char* at) {
  next_ = at;
  advance();
}

LpToken LpLexer::peek() const {
  LpLexer ahead = *this;
  ahead.advance();
  return ahead.token_;
}

std::string_view LpLexer::label() const {
  const char* const start = token_.text.data();
  const char* stop = start;
  while (!is_blank(*stop) && *stop != ':' && *stop != '\\' && *stop != '<' && *stop != '>' && *stop != '=') ++stop;
  const char* const colon = skip_indentation(stop);
  return colon[0] == ':' && colon[1] != ':' ? std::string_view(start, stop) : std::string_view();
}

std::string_view LpLexer::take_label() {
  const std::string_view name = label();
  if (!name.empty()) resume_at(skip_indentation(name.data() + name.size()) + 1);
  return name;
}

void LpLexer::count_step() {
  constexpr std::uint32_t kStepsPerPoll = 16384;
  if (++steps_ % kStepsPerPoll == 0) stop_if_expired(*deadline_);
}

void LpLexer::skip_blanks_and_comments() {
  token_.comment = {};
  while (next_ < end_) {
    if (is_line_end(*next_)) {
      next_ += next_[0] == '\r' && next_[1] == '\n' ? 2 : 1;
      line_start_ = next_;
      ++line_;
      count_step();
    } else if (is_blank(*next_)) {
      ++next_;
    } else if (*next_ == '\\') {
      const char* const start = ++next_;
      while (!is_line_end(*next_)) ++next_;
      token_.comment = {start, next_};
    } else {
      return;
    }
  }
}

// A name may follow without a space: `2e3x` is 2000 x, and `2ex` is 2 ex.
void LpLexer::scan_number() {
  const char* const start = next_;
  next_ = skip_digits(next_);
  if (*next_ == '.') next_ = skip_digits(next_ + 1);
  if (*next_ == 'e' || *next_ == 'E') {
    const char* const exponent = next_ + (next_[1] == '+' || next_[1] == '-' ? 2 : 1);
    if (is_digit(*exponent)) next_ = skip_digits(exponent);
  }
  // A decimal comma or a mark between thousands would otherwise start a name.
  while (*next_ == ',' || *next_ == '.' || (*next_ == '\'' && is_digit(next_[1]))) next_ = skip_digits(next_ + 1);
  token_.symbol = LpSymbol::number;
  token_.value = parse_number({start, next_});
}

void LpLexer::scan_name() {
  const char* const start = next_;
  for (const char* before = nullptr; before != next_;) {
    while (is_lp_name_character(*next_)) ++next_;
    before = next_;
    if (*next_ == '[') next_ = skip_subscript(next_);
  }
  const std::string_view word(start, next_);
  const bool is_infinity = is_keyword(word, "INF") || is_keyword(word, "INFINITY");
  token_.symbol = is_infinity || is_keyword(word, "NAN") ? LpSymbol::number : LpSymbol::name;
  token_.value = is_infinity ? kInfinity : std::numeric_limits<double>::quiet_NaN();
}

void LpLexer::scan_operator() {
  using enum LpSymbol;
  const auto then = [&](char c) {
    const bool follows = *next_ == c;
    if (follows) ++next_;
    return follows;
  };
  const auto symbol = [&] {
    switch (*next_++) {
      case '+':
        return plus;
      case '-':
        return then('>') ? arrow : minus;
      case '<':
        then('=');
        return at_most;
      case '>':
        then('=');
        return at_least;
      case '=':
        if (then('=')) return equal;
        return then('<') ? at_most : then('>') ? at_least : equal;
      case ':':
        return then(':') ? double_colon : colon;
      case '[':
        return open_bracket;
      case ']':
        return close_bracket;
      case '*':
        return times;
      case '^':
        return power;
      case '/':
        return slash;
      default:
        return other;
    }
  };
  token_.symbol = symbol();
}

}  // namespace farkas::io
