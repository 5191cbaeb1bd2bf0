#pragma once

#include <span>

#include "mip/environment.h"

namespace farkas {

/// Shows the user's point `x` to the separating callbacks, and appends the rows that they return to `user_rows`.
/// Throws `InputError` for a row that is malformed.
void ask_for_rows(MipEnvironment& environment, std::span<const double> x, bool is_root);

/// Whether `x` meets every row that the callbacks have returned.
[[nodiscard]] bool meets_user_rows(const MipEnvironment& environment, std::span<const double> x);

}  // namespace farkas
