// The log lines and attributes of a solve as a whole.
#pragma once

#include <span>
#include <string_view>

#include "controls/context.h"
#include "farkas/result.h"
#include "simplex/simplex.h"

namespace farkas {

/// Logs the user's model and sets the attributes that describe it.
void report_model(Context& context, const Model& model);

void log_size(Context& context, std::string_view label, const Model& model);

void report_simplex_progress(Context& context, const SimplexProgress& progress, bool with_heading);
/// Updates the same attributes, and calls `watch`.
void show_simplex_progress(Context& context, const SimplexProgress& progress);

/// Sets PRIMALINFEAS and SUMPRIMALINF for a method that has ended at `x` without a solution.
void report_last_iterate(Context& context, const Model& model, std::span<const double> x);

/// Logs the summary and sets the attributes that describe the outcome. `result` is in the user's sense.
void report_result(Context& context, const Model& model, const Result& result);

}  // namespace farkas
