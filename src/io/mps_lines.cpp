#include "io/mps_lines.h"

#include <fmt/core.h>

#include <algorithm>

#include "io/encoding.h"
#include "io/file.h"
#include "io/text.h"

namespace farkas::io {

bool MpsLines::advance() {
  constexpr std::int64_t kLinesPerPoll = 8192;
  while (next_ < end_) {
    if (++number_ % kLinesPerPoll == 0) stop_if_expired(deadline_);
    const char* const start = next_;
    const char* const stop = split_at_blanks(start);
    next_ = stop + (stop[0] == '\r' && stop[1] == '\n' ? 2 : 1);
    if (size_ == 0 || *start == '*') continue;
    line_ = {start, stop};
    if (layout_ == MpsLayout::fixed && is_indented()) split_at_fixed_columns();
    if (size_ > 0) return true;
  }
  return false;
}

// Returns the end of the line.
const char* MpsLines::split_at_blanks(const char* at) {
  int count = 0;
  while (!is_line_end(*at)) {
    at = skip_spaces(at);
    if (!is_blank(*at)) {
      const char* const stop = skip_to_blank(at);
      if (count < kMostFields) fields_[count] = {at, stop};
      ++count;
      at = stop;
    } else if (!is_line_end(*at)) {
      ++at;
    }
  }
  size_ = count;
  return at;
}

// Editors align accented names by characters, and programs by bytes.
void MpsLines::split_at_fixed_columns() {
  if (!is_ascii(line_) && try_fixed_columns(true).empty()) return;
  if (const std::string fault = try_fixed_columns(false); !fault.empty()) fail(fault);
}

// Returns what is wrong, if anything.
//
// Text between the fields is refused, or a faulty free file could pass for a different fixed one. Numbers may spill
// into the gaps around them, and the columns from 73 on, which numbered punched cards, are ignored.
std::string MpsLines::try_fixed_columns(bool counts_characters) {
  struct Span {
    std::size_t first;
    std::size_t last;
  };
  constexpr std::array<Span, kMostFields> kFields = {{{1, 3}, {4, 12}, {14, 22}, {23, 38}, {39, 47}, {48, 72}}};
  size_ = 0;
  std::size_t column = 0;
  std::size_t at = 0;
  const auto take_until = [&](std::size_t stop) {
    const std::size_t start = at;
    if (!counts_characters) at = column = std::min(stop, line_.size());
    for (; column < stop && at < line_.size(); ++column) {
      ++at;
      while (at < line_.size() && continues_character(line_[at])) ++at;
    }
    return line_.substr(start, at - start);
  };
  for (const auto [first, last] : kFields) {
    while (column < first && at < line_.size()) {
      if (take_until(column + 1) != " ") return fmt::format("column {} must be blank in fixed MPS", column);
    }
    const std::string_view field = trimmed(take_until(last));
    if (!field.empty()) fields_[size_++] = field;
  }
  return at < line_.size() && !is_blank(line_[at - 1]) ? "a number runs past column 72 of fixed MPS" : "";
}

std::string_view MpsLines::rest() const {
  return trimmed({fields_[0].data() + fields_[0].size(), line_.data() + line_.size()});
}

bool MpsLines::is_last() const { return next_ >= end_ || std::all_of(next_, end_, is_blank); }

std::string_view MpsLines::next_word() const {
  const char* const start = std::find_if_not(std::min(next_, end_), end_, is_blank);
  return {start, std::find_if(start, end_, is_blank)};
}

void append_mps_line(std::string& text, std::initializer_list<std::string_view> fields) {
  constexpr std::array<std::size_t, 6> kStarts = {1, 4, 14, 24, 39, 49};
  const std::size_t line_start = text.size();
  const std::size_t* start = kStarts.data();
  for (const std::string_view field : fields) {
    const std::size_t place = std::max(line_start + *start++, text.size() + 1);
    if (!field.empty()) text.append(place - text.size(), ' ').append(field);
  }
  text += '\n';
}

}  // namespace farkas::io
