#include "controls/table.h"

namespace farkas {
namespace {

constexpr Effect kActive{Effect::active, {}};
constexpr Effect ignored(std::string_view reason) { return {Effect::ignored, reason}; }
constexpr Effect default_replaces(std::string_view value) { return {Effect::active, {}, value}; }

constexpr ControlEntry kControls[] = {
#define GROUP(heading)
#define CONTROL(name, field, Type, initial, least, greatest, effect, help) \
  {#name, &Settings::field, effect, help, least, greatest},
#include "controls/controls.def"
};

constexpr AttributeEntry kAttributes[] = {
#define GROUP(heading)
#define ATTRIBUTE(name, field, Type, effect, help) {#name, &Statistics::field, effect, help},
#include "controls/attributes.def"
};

}  // namespace

std::span<const ControlEntry> control_table() { return kControls; }
std::span<const AttributeEntry> attribute_table() { return kAttributes; }

}  // namespace farkas
