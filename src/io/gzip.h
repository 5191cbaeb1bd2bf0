#pragma once

#include <string>
#include <string_view>

#include "base/deadline.h"

namespace farkas::io {

inline bool is_gzip(std::string_view bytes) { return bytes.starts_with("\x1f\x8b"); }

/// Unpacks every member of a gzip file and verifies its checksum. `path` is for messages.
[[nodiscard]] std::string gunzip(std::string_view packed, const std::string& path, Deadline& deadline);

}  // namespace farkas::io
