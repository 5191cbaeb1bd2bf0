#include "mip/distributed/variants.h"

#include <array>

#include "base/index.h"

namespace farkas {
namespace {

struct Change {
  Settings::Integer Settings::*control;
  Settings::Integer value;
};

/// Variant k makes the changes whose bits are set in k.
constexpr std::array kChanges = {
    Change{&Settings::cutstrategy, 3},  // Many cuts.
    Change{&Settings::sbbest, 0},       // Cheap nodes.
    Change{&Settings::miprestart, 0},
    Change{&Settings::backtrack, 1},
};

}  // namespace

Settings variant_of(const Settings& settings, int variant, int rank) {
  const Settings defaults;
  Settings own = settings;
  for (int k = 0; k < size_of(kChanges); ++k) {
    const auto [control, value] = kChanges[k];
    if ((variant >> k & 1) != 0 && own.*control == defaults.*control) own.*control = value;
  }
  own.randomseed += rank;
  return own;
}

}  // namespace farkas
