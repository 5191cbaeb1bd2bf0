// What the m-files of private/ ask of the gateway. Each command returns a cell.
#pragma once

#include "argument.h"
#include "inputs.h"

namespace farkas::mex {

/// {outputs from x to glnodes, changes of the globals, iis, sa}. `inputs` are those of `xpress`, with
/// `callback` as 15 flags. `dispatcher` is a handle to run_callback.m, and is not used if no flag is set.
[[nodiscard]] mxArray* solve_command(const mxArray* dispatcher, const Inputs& inputs, Warnings& warnings);

/// {F, A, the model's vectors, what the arrays cannot say}, of a model file.
[[nodiscard]] mxArray* read_command(const Argument& path, const Argument& print_level, const Argument& drops_free_rows);

}  // namespace farkas::mex
