#include "io/limits.h"

#include <fmt/core.h>

#include <algorithm>
#include <string>

#include "farkas/error.h"
#include "io/diagnostics.h"
#include "io/text.h"

namespace farkas::io {
namespace {

std::string in_units(std::uint64_t bytes) {
  return bytes >> 30U > 0 ? fmt::format("{} GiB", bytes >> 30U) : fmt::format("{} MiB", bytes >> 20U);
}

}  // namespace

void fail_long_name(std::int64_t line, std::string_view name) {
  throw LineError(line, fmt::format("the name {} is longer than the limit of {} bytes", in_quotes(name), kLongestName));
}

void fail_too_many(std::int64_t line, int most, std::string_view things) {
  throw LineError(line, fmt::format("the model has more than the limit of {} {}", most, things));
}

void SizeGuard::check_size(std::uint64_t size) const {
  if (size <= limits_.file) return;
  throw InputError(fmt::format("{}: the content is larger than the limit of {}", path_, in_units(limits_.file)));
}

void SizeGuard::check_text(std::string_view text) {
  check_size(text.size());
  const std::string_view block = text.substr(seen_);
  // No encoding of a text has so many zero bytes in a row.
  if (block.starts_with(std::string_view("\0\0\0\0\0\0\0\0", 8))) {
    throw InputError(fmt::format("{}: {}", path_, kBinaryData));
  }
  const auto first_end = static_cast<std::size_t>(std::ranges::find_if(block, is_line_end) - block.begin());
  if (seen_ + first_end - line_start_ > limits_.line) {
    throw InputError(fmt::format("{}:{}: the line is longer than the limit of {}", path_,
                                 line_number_at(text, line_start_), in_units(limits_.line)));
  }
  if (first_end < block.size()) line_start_ = seen_ + block.find_last_of("\r\n") + 1;
  seen_ = text.size();
}

}  // namespace farkas::io
