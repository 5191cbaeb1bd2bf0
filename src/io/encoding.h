// From the bytes that an editor saved to the one form of text that the readers take.
#pragma once

#include <string>
#include <string_view>

#include "base/deadline.h"

namespace farkas::io {

[[nodiscard]] bool is_ascii(std::string_view text);

/// `text` as valid UTF-8. A byte that is no part of a UTF-8 character is taken as Windows-1252, which includes
/// Latin-1. Typographic spaces and the minus sign become their ASCII twins, and invisible marks are dropped.
[[nodiscard]] std::string as_plain_utf8(std::string_view text, Deadline& deadline);

/// As `as_plain_utf8`, for a whole file, which may also be UTF-16 or UTF-32. Throws `LineError` if those are damaged.
[[nodiscard]] std::string decoded(std::string bytes, Deadline& deadline);

}  // namespace farkas::io
