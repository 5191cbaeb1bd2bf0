#pragma once

#include <optional>

#include "mip/saved/checkpointer.h"

namespace farkas {

/// RESUMEFILE and CHECKPOINTFILE, for one solve.
struct SearchFiles {
  /// `model` is the user's. Throws `InputError` for a file that is refused or cannot be written.
  SearchFiles(const Model& model, bool is_discrete, Context& context);

  std::optional<Checkpoint> resumed;
  std::optional<Checkpointer> checkpointer;
};

}  // namespace farkas
