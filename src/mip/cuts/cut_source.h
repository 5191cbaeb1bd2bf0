#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace farkas {

/// The method that made a cut.
enum class CutSource : std::uint8_t {
  gomory,
  lift_and_project,
  mir,
  knapsack_cover,
  flow_cover,
  clique,
  implied_bound,
  zero_half,
  outside,
};

inline constexpr std::array<std::string_view, 9> kCutSourceNames = {
    "gomory", "lift-and-project", "mir", "cover", "flow cover", "clique", "implied bound", "zero-half", "kept"};

}  // namespace farkas
