// A basis that is accepted has as many basic variables as rows, and is written and read back under any names.
#include "farkas/io.h"
#include "harness.h"

namespace farkas::fuzz {
namespace {

std::string as_text(const Basis& basis) {
  std::string text;
  for (const auto* statuses : {&basis.columns, &basis.rows}) {
    for (const BasisStatus status : *statuses) text += "LBUS"[static_cast<int>(status)];
    text += ' ';
  }
  return text;
}

/// The writer refuses a basis of the wrong size.
void check_round_trip(const Model& model, const Basis& basis) {
  const MemoryFile file;
  write_basis(file.path(), model, basis);
  require_equal(as_text(basis), as_text(read_basis(file.path(), model)), "a basis stays when it is written and read");
  require_equal(as_text(basis), as_text(read_answer(file.path(), model).basis), "a basis file is known by its content");
}

void check_basis_file(const Input& input) {
  // Only names with spaces bring in the fixed layout.
  static const Model spaced = model_with_awkward_names();
  static const Model unspaced = [] {
    Model model = spaced;
    model.column_names[3] = "one_word";
    model.row_names[3] = "no_side";
    return model;
  }();
  const Model& model = input.chooses(1) ? unspaced : spaced;
  Basis basis;
  if (accepts(input, [&](const std::string& path) { return as_text(basis = read_basis(path, model)); })) {
    check_round_trip(model, basis);
  }
  if (input.chooses(0)) {
    using enum BasisStatus;
    basis.columns = {basic, at_upper, basic, basic, superbasic, basic};
    basis.columns.resize(model.columns(), at_upper);
    basis.rows = {at_upper, at_lower, superbasic, basic, at_lower};
    check_round_trip(model_named_by(input), basis);
  }
}

}  // namespace
}  // namespace farkas::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  farkas::fuzz::check_basis_file({data, size});
  return 0;
}
