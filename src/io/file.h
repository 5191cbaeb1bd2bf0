// Whole files in and out. Failures throw `InputError` with the path and the system's reason.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "base/deadline.h"
#include "io/limits.h"

namespace farkas::io {

/// The capacity that `read_file` leaves spare, so that a parser can append sentinels without a copy.
inline constexpr std::size_t kSpareCapacity = 32;

/// Throws `ReadingStopped` once the deadline has expired.
void stop_if_expired(Deadline& deadline);

/// How messages call the input at `path`.
inline std::string_view input_name(std::string_view path) { return path == "-" ? "standard input" : path; }

/// The content of a file or pipe, or of standard input for `-`, unpacked if it is gzip.
[[nodiscard]] std::string read_file(const std::string& path, Deadline& deadline, SizeLimits limits = {});

/// Waiting for the disk makes the new content outlast a power cut, and takes longer than a small solve.
enum class Flush : std::uint8_t { to_system, to_disk };

/// Writes beside `path` and renames, so that `path` holds either the old content or all of the new. A device or a
/// pipe is written to directly.
void replace_file(const std::string& path, std::string_view content, Flush flush = Flush::to_system);

}  // namespace farkas::io
