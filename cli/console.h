// What the program prints: the log on standard output, warnings and errors on standard error.
#pragma once

#include <string_view>

#include "farkas/callbacks.h"
#include "farkas/model.h"
#include "farkas/result.h"

namespace farkas::cli {

void print(MessageKind kind, std::string_view line);

/// Callbacks that print messages; if `quiet`, only warnings and errors.
[[nodiscard]] Callbacks printing_callbacks(bool quiet);

/// Lists the solution of a model that is small enough to take in at a glance.
void print_small_solution(const Model& model, const Result& result);

}  // namespace farkas::cli
