#include <array>

#include "model_properties.h"

namespace farkas::fuzz {
namespace {

Controls chosen_controls(const Input& input) {
  Controls controls;
  if (input.chooses(0)) controls.set("MPSFORMAT", input.chooses(1) ? "1" : "0");
  if (input.chooses(2)) controls.set("MPSERRIGNORE", "3");
  if (input.chooses(3)) controls.set("KEEPNROWS", "1");
  if (input.chooses(3) && input.chooses(1)) controls.set("MPSECHO", "1");
  if (input.chooses(4)) {
    constexpr std::array kNames = {"MPSOBJNAME", "MPSRHSNAME", "MPSRANGENAME", "MPSBOUNDNAME"};
    controls.set(kNames[input.choices % kNames.size()], "other");
  }
  return controls;
}

}  // namespace
}  // namespace farkas::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const farkas::fuzz::Input input(data, size);
  return check_model_file(input, farkas::ModelFormat::mps, farkas::fuzz::chosen_controls(input));
}
