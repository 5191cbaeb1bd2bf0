// Between the arguments of `xpress` and the library's types.
#pragma once

#include <string>
#include <vector>

#include "argument.h"
#include "farkas/solve.h"

namespace farkas::mex {

[[nodiscard]] Model model_from(const Inputs& inputs);

/// An unknown name adds to `warnings`.
[[nodiscard]] Controls controls_from(const Inputs& inputs, std::vector<std::string>& warnings);

[[nodiscard]] mxArray* cell_of(const std::vector<std::string>& texts);

/// A cell array: the outputs of `xpress` from `x` to `glnodes`, then the values of all controls and all attributes.
[[nodiscard]] mxArray* outputs_from(const Model& model, const Controls& controls, const Result& result);

}  // namespace farkas::mex
