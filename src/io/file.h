// Whole files in and out. Failures throw `InputError` with the path and the system's reason.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "base/deadline.h"

namespace farkas::io {

/// The capacity that `read_file` leaves spare, so that a parser can append sentinels without a copy.
inline constexpr std::size_t kSpareCapacity = 32;

/// Throws `ReadingStopped` once the deadline has expired.
void stop_if_expired(Deadline& deadline);

/// The content of a file or pipe, unpacked if it is gzip.
[[nodiscard]] std::string read_file(const std::string& path, Deadline& deadline);

/// Writes beside `path` and renames, so that `path` holds either the old content or all of the new. A device or a
/// pipe is written to directly.
void replace_file(const std::string& path, std::string_view content);

}  // namespace farkas::io
