// A solution that is accepted has a finite value for each column, and is written and read back under any names.
#include <fmt/core.h>

#include "farkas/io.h"
#include "harness.h"

namespace farkas::fuzz {
namespace {

void check_round_trip(const Model& model, const std::vector<double>& x) {
  const MemoryFile file;
  write_solution(file.path(), model, {7.0, x});
  require(read_solution(file.path(), model) == x, "a solution keeps its values when it is written and read");
  const Result answer = read_answer(file.path(), model);
  require(answer.x == x && answer.objective == 7.0, "a solution file is known by its content");
}

void check_solution_file(const Input& input) {
  static const Model model = model_with_awkward_names();
  std::vector<double> x;
  const auto read = [&](const std::string& path) {
    x = read_solution(path, model);
    std::string text;
    for (const double value : x) text += fmt::format("{} ", value);
    return text;
  };
  if (accepts(input, read)) check_round_trip(model, x);
  if (input.chooses(0)) check_round_trip(model_named_by(input), {1, 2, 3, 4, 5, 6, 0, -8, 9, 0.1, 1e300, 12});
}

}  // namespace
}  // namespace farkas::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  farkas::fuzz::check_solution_file({data, size});
  return 0;
}
