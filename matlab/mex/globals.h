// The values of xpControlVariables and xpProblemAttrib, for private/publish_globals.m.
//
// Octave takes longer to make those two structs than the engine takes to solve a small LP or a node. So the m-file
// keeps them, and is sent only the fields that have changed. The messages are numbered, and if it finds that it has
// missed one, as after `clear`, it asks for all fields.
#pragma once

#include <mex.h>

#include <optional>

#include "farkas/controls.h"

namespace farkas::mex {

/// {number of the message, controls, attributes}, the last two as cells with a name and a value in each column.
/// `infeasible_sets` stands in for the attribute IIS, which a solve does not know.
[[nodiscard]] mxArray* changes_of_globals(const Controls& controls, const Attributes& attributes,
                                          std::optional<int> infeasible_sets = {});

/// The latest message again, with every field.
[[nodiscard]] mxArray* all_of_globals();

}  // namespace farkas::mex
