// What the program prints: the log on standard output, warnings and errors on standard error.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "farkas/callbacks.h"
#include "farkas/model.h"
#include "farkas/result.h"

namespace farkas::cli {

void print(MessageKind kind, std::string_view line);

/// Callbacks that print messages; if `quiet`, only warnings and errors.
[[nodiscard]] Callbacks printing_callbacks(bool quiet);

/// The indices of the names that OUTPUTMASK lets through.
[[nodiscard]] std::vector<int> listed(const std::vector<std::string>& names, const Controls& controls);

/// `value`, or zero if it is below `tolerance`, which is OUTPUTTOL. Never minus zero.
[[nodiscard]] double as_printed(double value, double tolerance);

/// Lists the solution if its listed columns are few enough to take in at a glance.
void print_small_solution(const Model& model, const Result& result, const Controls& controls);

}  // namespace farkas::cli
