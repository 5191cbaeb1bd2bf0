#include "io/number.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>
#include <string>

namespace farkas::io {
namespace {

/// For a well-formed number beyond the range of a double: infinity if it is large, else zero.
double saturated(std::string_view text) {
  const std::size_t mark = std::min(text.find_first_of("eE"), text.size());
  const std::string_view mantissa = text.substr(0, mark);
  const double exponent = mark < text.size() ? parse_general_number(text.substr(mark + 1)) : 0.0;
  const auto point = static_cast<double>(std::min(mantissa.find('.'), mark));
  const auto leading_digit = static_cast<double>(mantissa.find_first_of("123456789"));
  const double magnitude = point - leading_digit + exponent > 0.0 ? std::numeric_limits<double>::infinity() : 0.0;
  return text.starts_with('-') ? -magnitude : magnitude;
}

}  // namespace

double parse_general_number(std::string_view text) {
  constexpr double kNotANumber = std::numeric_limits<double>::quiet_NaN();
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  const char* const end = text.data() + text.size();
  double value = 0.0;
  const auto [stop, error] = std::from_chars(text.data(), end, value);
  if (error == std::errc::invalid_argument) return kNotANumber;
  // The sum takes the sign from a zero, as the short cut in `parse_number` does.
  if (stop == end) return (error == std::errc::result_out_of_range ? saturated(text) : value) + 0.0;
  if (*stop != 'D' && *stop != 'd') return kNotANumber;
  std::string respelt(text);
  respelt[stop - text.data()] = 'e';
  return parse_general_number(respelt);
}

NumberText::NumberText(double value, bool is_exact) {
  constexpr int kRoundedDigits = 12;
  char* const first = characters_.data();
  char* const last = first + characters_.size();
  // 100000 is longer than 1e+05, but easier to read.
  const bool is_small_integer = std::abs(value) < 1e9 && value == std::trunc(value);
  const auto written = is_small_integer ? std::to_chars(first, last, static_cast<int>(value))
                       : is_exact       ? std::to_chars(first, last, value)
                                        : std::to_chars(first, last, value, std::chars_format::general, kRoundedDigits);
  size_ = written.ptr - first;
}

}  // namespace farkas::io
