// After a file that is accepted, controls of each type have values that they can be set to.
#include <fmt/core.h>

#include <variant>

#include "farkas/io.h"
#include "harness.h"

namespace farkas::fuzz {
namespace {

std::string changed_controls(const std::string& path) {
  static const Controls defaults;
  const Controls controls = read_controls(path);
  std::string changes;
  for (const char* name : {"TIMELIMIT", "FEASTOL", "PRESOLVE", "MAXNODE", "KEEPNROWS", "MPSOBJNAME", "MPSRHSNAME"}) {
    const Value value = controls.get(name);
    if (value == defaults.get(name)) continue;
    const std::string text = std::visit([](const auto& held) { return fmt::format("{}", held); }, value);
    Controls again;
    try {
      again.set(name, text);
    } catch (const InputError& error) {
      require(false, error.what());
    }
    require(again.get(name) == value, "a control keeps its value when it is set to it");
    changes += fmt::format("{} = {}\n", name, text);
  }
  return changes;
}

}  // namespace
}  // namespace farkas::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  farkas::fuzz::accepts({data, size}, farkas::fuzz::changed_controls);
  return 0;
}
