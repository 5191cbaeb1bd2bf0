// Decimal text to the nearest double and back, whatever the locale.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace farkas::io {

/// As `parse_number`, without its short cut.
[[nodiscard]] double parse_general_number(std::string_view text);

/// The number that all of `text` spells, or NaN. Takes a leading `+`, `D` for `E`, and `inf` or `infinity` in any
/// case. Overflow gives infinity and underflow zero.
[[nodiscard]] inline double parse_number(std::string_view text) {
  // Up to 15 digits and a power of ten up to 10^15 are both exact in a double, so their quotient is correctly
  // rounded (Clinger, 1990).
  static constexpr std::array<double, 16> kPowers = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                     1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
  const bool negative = text.starts_with('-');
  const char* at = text.data() + (negative ? 1 : 0);
  const char* const end = text.data() + text.size();
  if (at == end || end - at > 15) return parse_general_number(text);

  std::int64_t digits = 0;
  const auto take_digits = [&] {
    for (; at != end && static_cast<unsigned>(*at - '0') < 10; ++at) digits = 10 * digits + (*at - '0');
  };
  const char* const first = at;
  take_digits();
  if (at == end) return static_cast<double>(negative ? -digits : digits);
  if (*at != '.' || end - first == 1) return parse_general_number(text);
  const char* const fraction = ++at;
  take_digits();
  if (at != end) return parse_general_number(text);
  return static_cast<double>(negative ? -digits : digits) / kPowers[end - fraction];
}

/// The shortest text that reads back as `value`, or as `value` rounded to 12 digits.
class NumberText {
 public:
  explicit NumberText(double value, bool is_exact = true);
  operator std::string_view() const { return {characters_.data(), size_}; }

 private:
  std::array<char, 32> characters_;
  std::size_t size_;
};

}  // namespace farkas::io
