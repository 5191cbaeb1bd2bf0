// A checkpoint that is accepted refers only to what exists, and is written and read back unchanged.
#include <fmt/core.h>
#include <zlib.h>

#include "base/index.h"
#include "harness.h"
#include "io/checkpoint_file.h"
#include "io/diagnostics.h"

namespace farkas::fuzz {
namespace {

/// No mutation would hit upon the right hash and checksum.
std::string framed(std::string_view content, io::ModelIdentity model) {
  const std::string body = fmt::format("farkas-checkpoint 1\nmodel {:016x}\n{}", model.hash, content);
  return body + fmt::format("crc32 {:08x}\n", crc32_z(0, reinterpret_cast<const Bytef*>(body.data()), body.size()));
}

void check_checkpoint(const Input& input) {
  static const io::ModelIdentity model = [] {
    io::ModelIdentity identity{Model()};
    identity.columns = 2;
    return identity;
  }();
  Checkpoint checkpoint;
  try {
    checkpoint = io::parse_checkpoint(input.chooses(0) ? std::string(input.bytes) : framed(input.bytes, model), model);
  } catch (const io::LineError&) {
    return;
  }
  for (int k = 0; k < size_of(checkpoint.steps); ++k) {
    const Checkpoint::Step& step = checkpoint.steps[k];
    require(step.parent >= Checkpoint::kRoot && step.parent < k, "a step follows an earlier one");
    require(step.bound.column >= 0 && step.bound.column < model.columns, "a step bounds a column");
  }
  for (const Checkpoint::OpenNode& node : checkpoint.open) {
    require(node.last_step >= Checkpoint::kRoot && node.last_step < size_of(checkpoint.steps), "a node has its step");
  }
  const std::string text = io::checkpoint_text(checkpoint, model);
  require_equal(text, io::checkpoint_text(io::parse_checkpoint(text, model), model), "a checkpoint stays the same");
}

}  // namespace
}  // namespace farkas::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  farkas::fuzz::check_checkpoint({data, size});
  return 0;
}
