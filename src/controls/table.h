// The tables of controls and attributes as data, for access by name and for the reference pages.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <variant>

#include "controls/settings.h"
#include "controls/statistics.h"
#include "farkas/controls.h"

namespace farkas {

/// Whether the solver reads a control, or sets an attribute.
struct Effect {
  enum Kind : std::uint8_t { active, ignored };
  Kind kind = active;
  std::string_view reason = {};            ///< Why it is ignored.
  std::string_view replaced_default = {};  ///< The default in TOMLAB /Xpress, where ours is another.
};

/// One line of a table. `Owner` is `Settings` or `Statistics`.
template <typename Owner>
struct TableEntry {
  std::string_view name;
  std::variant<std::int64_t Owner::*, double Owner::*, std::string Owner::*> field;
  Effect effect;
  std::string_view help;
  double least = 0.0;  ///< The range of a numeric control.
  double greatest = 0.0;

  [[nodiscard]] Value read(const Owner& owner) const {
    return std::visit([&](auto member) { return Value(owner.*member); }, field);
  }
  template <typename Type>
  [[nodiscard]] bool holds() const {
    return std::holds_alternative<Type Owner::*>(field);
  }
};

using ControlEntry = TableEntry<Settings>;
using AttributeEntry = TableEntry<Statistics>;

/// The end of the range of an integer control that counts something. It fits an `int`.
inline constexpr double kMany = 2147483647;

[[nodiscard]] std::span<const ControlEntry> control_table();
[[nodiscard]] std::span<const AttributeEntry> attribute_table();

}  // namespace farkas
