// From the library's models and results to the toolbox's conventions.
#pragma once

#include <mex.h>

#include <vector>

#include "farkas/solve.h"

namespace farkas::mex {

/// Empty unless `x` has a value for each column.
[[nodiscard]] std::vector<double> slack_of(const Model& model, const std::vector<double>& x);

/// A cell of the outputs of `xpress` from `x` to `glnodes`.
[[nodiscard]] mxArray* outputs_from(const Model& model, const Controls& controls, const Result& result);

/// {c, b_L, b_U, x_L, x_U, indices of the integer columns}
[[nodiscard]] mxArray* vectors_of(const Model& model);

}  // namespace farkas::mex
