#pragma once

#include <string>
#include <string_view>

#include "base/deadline.h"
#include "io/limits.h"

namespace farkas::io {

inline bool is_gzip(std::string_view bytes) { return bytes.starts_with("\x1f\x8b"); }

/// Unpacks every member of a gzip file and verifies its checksum. `path` is for messages.
[[nodiscard]] std::string gunzip(std::string_view packed, std::string_view path, SizeLimits limits, Deadline& deadline);

[[nodiscard]] std::string gzip(std::string_view text);

}  // namespace farkas::io
