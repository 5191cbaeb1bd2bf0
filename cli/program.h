#pragma once

#include "commands.h"

namespace farkas::cli {

/// The whole of the `farkas` program, whose `solve` command calls `solve`. Returns the exit status.
[[nodiscard]] int run_program(int argc, char** argv, SolveFunction solve);

}  // namespace farkas::cli
