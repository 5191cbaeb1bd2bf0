// A result that is accepted is written and read back.
#include <fmt/core.h>

#include "farkas/io.h"
#include "harness.h"
#include "io/result_format.h"

namespace farkas::fuzz {
namespace {

// Adding zero turns -0 into 0.
std::string as_text(const Result& result) {
  std::string text =
      fmt::format("{} {} {} {} {} {}", static_cast<int>(result.status), result.objective.value_or(kInfinity) + 0.0,
                  result.bound.value_or(kInfinity) + 0.0, result.nodes, result.iterations, result.seconds + 0.0);
  for (const auto [key, member] : io::kResultVectors) {
    text += key;
    for (const double value : result.*member) text += fmt::format(" {}", value + 0.0);
  }
  for (const auto* statuses : {&result.basis.columns, &result.basis.rows}) {
    text += ' ';
    for (const BasisStatus status : *statuses) text += "LBUS"[static_cast<int>(status)];
  }
  return text;
}

void check_result_file(const Input& input) {
  static const Model model = model_with_awkward_names();
  if (input.chooses(0)) accepts(input, [](const std::string& path) { return as_text(read_answer(path, model)); });
  Result result;
  if (!accepts(input, [&](const std::string& path) { return as_text(result = read_result(path)); })) return;
  const MemoryFile file;
  write_result(file.path(), result);
  require_equal(as_text(result), as_text(read_result(file.path())), "a result stays when it is written and read");
}

}  // namespace
}  // namespace farkas::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  farkas::fuzz::check_result_file({data, size});
  return 0;
}
