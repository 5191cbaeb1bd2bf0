// `docs/checkpoints.md` describes the format.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "model/checkpoint.h"

namespace farkas::io {

/// What tells one model from another. Names, priorities and the order of a column's entries do not count.
struct ModelIdentity {
  explicit ModelIdentity(const Model& model);

  std::uint64_t hash = 0;
  int columns = 0;
};

[[nodiscard]] std::string checkpoint_text(const Checkpoint& checkpoint, ModelIdentity model);
/// Throws `LineError`.
[[nodiscard]] Checkpoint parse_checkpoint(std::string_view text, ModelIdentity model);

/// Throws `InputError` for a file that is damaged, of a later version, or of another model.
[[nodiscard]] Checkpoint read_checkpoint(const std::string& path, ModelIdentity model);

}  // namespace farkas::io
