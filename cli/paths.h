// What the paths on the command line mean, and whether they go together.
#pragma once

#include <string>

#include "commands.h"

namespace farkas::cli {

/// Makes an output `-` standard output, which the log then leaves alone. Throws `UsageError` if two inputs are `-`.
void resolve_standard_streams(Options& options);

/// Throws `InputError` if an output has nowhere to go, or would destroy an input or another output: better now than
/// hours later. A solution, basis or result may replace the start.
void require_safe_outputs(const Options& options);

/// Whether the two paths lead to one file, which need not exist yet. Neither is a terminal or the like, and `-` is
/// standard input.
[[nodiscard]] bool is_same_file(const std::string& first, const std::string& second);

/// Whether a second write to `path` would add to the first, and not replace it.
[[nodiscard]] bool is_stream(const std::string& path);

}  // namespace farkas::cli
