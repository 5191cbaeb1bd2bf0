#pragma once

#include "farkas/model.h"

namespace farkas {

/// Throws `InputError`, with the position, for mismatched sizes, bad indices, NaN and infinite coefficients.
void validate(const Model& model);

/// The valid `model` in the one form that the algorithms take, with the same rows and columns:
///  - minimised (a maximised objective is negated), and without names;
///  - bounds of magnitude 1e20 or more are infinite, and those of integers are rounded inward;
///  - no matrix entry has magnitude `matrix_tolerance` or less, and the Hessian is symmetric;
///  - `kinds` has one entry for each column, and so has `partial_limit` if there is a partial integer;
///  - the members of each set are in ascending order of weight, and the column of each indicator is a binary.
[[nodiscard]] Model normalized(const Model& model, double matrix_tolerance);

/// Whether the model has a column that is not continuous, an ordered set or an indicator.
[[nodiscard]] bool is_discrete(const Model& model);

}  // namespace farkas
