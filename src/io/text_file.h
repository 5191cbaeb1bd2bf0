// The one way in, and the one way out, for model, solution and basis files.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "base/deadline.h"
#include "io/limits.h"

namespace farkas::io {

/// What lies in memory straight after the text that a reader gets: a line end, and room for word-sized loads.
inline constexpr std::string_view kPadding = "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n";

/// Unpacks and decodes a file, and hands `parse` its text: UTF-8, not all blank, and without a zero byte. A
/// `LineError` or a lack of memory comes out as an `InputError` that names the file.
void parse_text_file(const std::string& path, Deadline& deadline, const std::function<void(std::string_view)>& parse,
                     SizeLimits limits = {});

/// Replaces the file in one step, once `text` is on the disk. A path that ends in `.gz` gets it packed.
void write_text_file(const std::string& path, std::string_view text);

}  // namespace farkas::io
