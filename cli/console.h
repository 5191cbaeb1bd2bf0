// What the program prints: the log on standard output, warnings and errors on standard error.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "farkas/callbacks.h"
#include "farkas/model.h"
#include "farkas/result.h"

namespace farkas::cli {

/// Prints one or more lines, as `visible` makes them.
void print(MessageKind kind, std::string_view line);

/// Prints why the program fails.
void complain(std::string_view cause);

/// Keeps `text` below all that is printed, until the next call. Standard output has to be a terminal, or `text` empty.
void set_bottom_line(std::string text);

/// Throws `InputError` if standard output has lost something, unless its reader or terminal has merely gone away.
void require_printed();

/// Callbacks that print messages; if `quiet`, only warnings and errors.
[[nodiscard]] Callbacks printing_callbacks(bool quiet);

/// The indices of the names that OUTPUTMASK lets through.
[[nodiscard]] std::vector<int> listed(const std::vector<std::string>& names, const Controls& controls);

/// `value`, or zero if it is below `tolerance`, which is OUTPUTTOL. Never minus zero.
[[nodiscard]] double as_printed(double value, double tolerance);

/// Lists the solution if its listed columns are few enough to take in at a glance.
void print_small_solution(const Model& model, const Result& result, const Controls& controls);

}  // namespace farkas::cli
