// Writes the reference pages of the controls and the attributes, or with --check compares them with the tables.
#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <fstream>
#include <sstream>

#include "controls/table.h"

namespace farkas {
namespace {

constexpr std::string_view kControlsHead = R"(# Controls

<!-- Made from src/controls/controls.def by `build/release/bin/write_reference docs`. -->

A name may be in any letter case, with or without the prefix `XPRS_`. An unknown name or a value out of range is
refused. Where an integer counts something, infinity stands for its largest value. Defaults are those of TOMLAB
/Xpress, except where a control's entry gives that product's.

| from | example |
|---|---|
| command line | `farkas solve model.mps --set MAXNODE=1000` |
| [a file](files.md#control-files) | `MAXNODE = 1000` |
| C++ | `controls.set("MAXNODE", 1000);` |
| Octave | `xpcontrol.MAXNODE = 1000;` |
)";

constexpr std::string_view kAttributesHead = R"(# Attributes

<!-- Made from src/controls/attributes.def by `build/release/bin/write_reference docs`. -->

Attributes are facts about a solve. In C++ read them with `result.attributes.get("NODES")`, and in Octave from the
global `xpProblemAttrib`. One that does not apply is zero or empty.
)";

/// A line of a table: either the heading of a group or the name of an entry.
struct Line {
  std::string_view heading;
  std::string_view name;
};

constexpr Line kControlLines[] = {
#define GROUP(heading) {heading, {}},
#define CONTROL(name, ...) {{}, #name},
#include "controls/controls.def"
};

constexpr Line kAttributeLines[] = {
#define GROUP(heading) {heading, {}},
#define ATTRIBUTE(name, ...) {{}, #name},
#include "controls/attributes.def"
};

template <typename Entry>
std::string_view type_of(const Entry& entry) {
  if (entry.template holds<std::string>()) return "text";
  return entry.template holds<double>() ? "real" : "integer";
}

template <typename Entry>
std::string meaning_of(const Entry& entry, std::string_view unused) {
  if (!entry.effect.replaced_default.empty()) {
    return fmt::format("{} *The default in TOMLAB /Xpress is {}.*", entry.help, entry.effect.replaced_default);
  }
  if (entry.effect.kind == Effect::active) return std::string(entry.help);
  return fmt::format("{} **{}.** {}", entry.help, unused, entry.effect.reason);
}

std::string default_of(const ControlEntry& control) {
  const Value value = control.read(Settings());
  if (const auto* integer = std::get_if<std::int64_t>(&value)) return fmt::format("{}", *integer);
  if (const auto* real = std::get_if<double>(&value)) return fmt::format("{}", *real);
  const auto& text = std::get<std::string>(value);
  if (text.empty()) return "empty";
  const bool repeats = text.find_first_not_of(text[0]) == std::string::npos;
  return repeats ? fmt::format("{} times `{}`", text.size(), text[0]) : fmt::format("`{}`", text);
}

std::string range_of(const ControlEntry& control) {
  if (control.holds<std::string>()) return "";
  if (control.least <= -kMany && control.greatest >= kMany) return "any";
  if (control.greatest >= kMany) return fmt::format("from {}", control.least);
  if (control.least <= -kMany) return fmt::format("up to {}", control.greatest);
  return fmt::format("{} to {}", control.least, control.greatest);
}

std::string row_of(const ControlEntry& control) {
  return fmt::format("| `{}` | {} | {} | {} | {} |\n", control.name, type_of(control), default_of(control),
                     range_of(control), meaning_of(control, "No effect"));
}

std::string row_of(const AttributeEntry& attribute) {
  const std::string_view unused = attribute.effect.kind == Effect::ignored ? "Always 0" : "Not set";
  return fmt::format("| `{}` | {} | {} |\n", attribute.name, type_of(attribute), meaning_of(attribute, unused));
}

template <typename Entry>
std::string page(std::string_view head, std::string_view columns, std::span<const Line> lines,
                 std::span<const Entry> table) {
  std::string text(head);
  for (const Line& line : lines) {
    text += line.name.empty() ? fmt::format("\n## {}\n\n{}\n", line.heading, columns)
                              : row_of(*std::ranges::find(table, line.name, &Entry::name));
  }
  return text;
}

std::string controls_page() {
  return page(kControlsHead, "| name | type | default | range | meaning |\n|---|---|---|---|---|", kControlLines,
              control_table());
}

std::string attributes_page() {
  return page(kAttributesHead, "| name | type | meaning |\n|---|---|---|", kAttributeLines, attribute_table());
}

bool write(const std::string& path, const std::string& text) {
  std::ofstream file(path);
  if (file << text << std::flush) return true;
  fmt::print(stderr, "cannot write {}\n", path);
  return false;
}

bool compare(const std::string& path, const std::string& text) {
  std::ostringstream found;
  found << std::ifstream(path).rdbuf();
  if (found.str() == text) return true;
  fmt::print(stderr, "{} differs from its table: run build/release/bin/write_reference docs\n", path);
  return false;
}

}  // namespace
}  // namespace farkas

int main(int argc, char** argv) {
  const bool check = argc > 1 && std::string_view(argv[1]) == "--check";
  if (argc != (check ? 3 : 2)) {
    std::fputs("usage: write_reference [--check] DOCS_FOLDER\n", stderr);
    return 2;
  }
  const std::string folder = argv[argc - 1];
  const auto handle = check ? farkas::compare : farkas::write;
  const bool controls = handle(folder + "/controls.md", farkas::controls_page());
  const bool attributes = handle(folder + "/attributes.md", farkas::attributes_page());
  return controls && attributes ? 0 : 1;
}
