// From the arguments of `xpress`, and from what its callbacks return, to the library's types.
#pragma once

#include <string>
#include <vector>

#include "argument.h"
#include "farkas/solve.h"

namespace farkas::mex {

/// One for each unknown name of a control.
using Warnings = std::vector<std::string>;

[[nodiscard]] Model model_from(const Inputs& inputs);
[[nodiscard]] bool has_discrete_part(const Model& model);
[[nodiscard]] Start start_from(const Inputs& inputs, const Model& model);

/// Sets the controls that one struct holds.
void read_controls(const Argument& fields, Controls& controls, Warnings& warnings);
/// Sets those that `Prob` implies, then those that it holds, then those of `xpcontrol`.
void read_all_controls(const Inputs& inputs, const Model& model, Controls& controls, Warnings& warnings);

/// Reads structs with the fields `A`, `b_L` and `b_U`. A side that is left out is infinite.
[[nodiscard]] std::vector<LinearRow> rows_from(const Argument& cuts, int columns);

}  // namespace farkas::mex
