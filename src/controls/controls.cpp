#include "farkas/controls.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numeric>

#include "controls/table.h"
#include "farkas/error.h"

namespace farkas {
namespace {

/// Upper case, without the prefix. Not `toupper`, which follows the locale.
std::string canonical(std::string_view name) {
  constexpr std::string_view kPrefix = "XPRS_";
  std::string upper(name);
  for (char& letter : upper) {
    if (letter >= 'a' && letter <= 'z') letter = static_cast<char>(letter - 'a' + 'A');
  }
  if (upper.starts_with(kPrefix)) upper.erase(0, kPrefix.size());
  return upper;
}

/// The fewest insertions, deletions and replacements that turn one word into the other.
int edit_distance(std::string_view from, std::string_view to) {
  std::vector<int> distance(to.size() + 1);
  std::iota(distance.begin(), distance.end(), 0);
  for (const char letter : from) {
    int diagonal = distance[0]++;
    for (std::size_t k = 1; k <= to.size(); ++k) {
      const int replaced = diagonal + (letter == to[k - 1] ? 0 : 1);
      diagonal = distance[k];
      distance[k] = std::min({replaced, distance[k] + 1, distance[k - 1] + 1});
    }
  }
  return distance.back();
}

template <typename Entry>
const Entry* find(std::span<const Entry> table, std::string_view name) {
  const std::string wanted = canonical(name);
  const auto found = std::ranges::find(table, std::string_view(wanted), &Entry::name);
  return found == table.end() ? nullptr : &*found;
}

template <typename Entry>
const Entry& require(std::span<const Entry> table, std::string_view name, std::string_view noun) {
  if (const Entry* entry = find(table, name)) return *entry;
  const std::string wanted = canonical(name);
  const auto nearest =
      std::ranges::min_element(table, {}, [&](const Entry& entry) { return edit_distance(wanted, entry.name); });
  throw InputError(fmt::format("unknown {} '{}'; the nearest is {}", noun, name, nearest->name));
}

template <typename Entry>
std::vector<std::string> names_of(std::span<const Entry> table) {
  std::vector<std::string> names;
  names.reserve(table.size());
  for (const Entry& entry : table) names.emplace_back(entry.name);
  std::ranges::sort(names);
  return names;
}

void set_number(Settings& settings, const ControlEntry& control, double value) {
  if (control.holds<std::string>()) throw InputError(fmt::format("control {} takes text, not a number", control.name));
  const bool integer = control.holds<std::int64_t>();
  if (integer && value == kInfinity && control.greatest >= kMany) value = control.greatest;
  const bool in_range = value >= control.least && value <= control.greatest;
  if (!in_range || (integer && value != std::floor(value))) {
    throw InputError(fmt::format("control {} takes {} from {} to {}, not {}", control.name,
                                 integer ? "an integer" : "a number", control.least, control.greatest, value));
  }
  if (integer) {
    settings.*std::get<std::int64_t Settings::*>(control.field) = static_cast<std::int64_t>(value);
  } else {
    settings.*std::get<double Settings::*>(control.field) = value;
  }
}

double parse_number(const ControlEntry& control, std::string_view text) {
  const std::string_view digits = text.starts_with('+') && !text.starts_with("+-") ? text.substr(1) : text;
  const char* const last = digits.data() + digits.size();
  double value = 0.0;
  const auto [end, error] = std::from_chars(digits.data(), last, value);
  if (error != std::errc() || end != last) {
    throw InputError(fmt::format("control {} takes a number, not '{}'", control.name, text));
  }
  return value;
}

/// The table's help is Markdown, of which it uses only links and code spans.
std::string plain_help(const ControlEntry& control) {
  std::string help(control.help);
  for (std::size_t target = 0; (target = help.find("](")) != std::string::npos;) {
    help.erase(target, help.find(')', target) + 1 - target);
    help.erase(help.rfind('[', target), 1);
  }
  std::ranges::replace(help, '`', '\'');
  if (control.effect.kind == Effect::ignored) help.append(" No effect. ").append(control.effect.reason);
  return help;
}

}  // namespace

Controls::Controls() : settings_(std::make_unique<Settings>()) {}
Controls::Controls(const Controls& other) : settings_(std::make_unique<Settings>(*other.settings_)) {}
Controls::~Controls() = default;

Controls& Controls::operator=(const Controls& other) {
  if (this != &other) *settings_ = *other.settings_;
  return *this;
}

void Controls::set(std::string_view name, double value) {
  set_number(*settings_, require(control_table(), name, "control"), value);
}

void Controls::set(std::string_view name, std::string_view value) {
  const ControlEntry& control = require(control_table(), name, "control");
  if (control.holds<std::string>()) {
    // Blanks on the right are padding, as they are in a fixed MPS file.
    (*settings_).*std::get<std::string Settings::*>(control.field) = value.substr(0, value.find_last_not_of(' ') + 1);
  } else {
    set_number(*settings_, control, parse_number(control, value));
  }
}

Value Controls::get(std::string_view name) const { return require(control_table(), name, "control").read(*settings_); }
bool Controls::exists(std::string_view name) { return find(control_table(), name) != nullptr; }
std::vector<std::string> Controls::names() { return names_of(control_table()); }

ControlDescription Controls::describe(std::string_view name) {
  const ControlEntry& control = require(control_table(), name, "control");
  return {std::string(control.name), control.read(Settings()), control.least, control.greatest, plain_help(control)};
}

Attributes::Attributes() : statistics_(std::make_unique<Statistics>()) {}
Attributes::Attributes(const Attributes& other) : statistics_(std::make_unique<Statistics>(*other.statistics_)) {}
Attributes::~Attributes() = default;

Attributes& Attributes::operator=(const Attributes& other) {
  if (this != &other) *statistics_ = *other.statistics_;
  return *this;
}

Value Attributes::get(std::string_view name) const {
  return require(attribute_table(), name, "attribute").read(*statistics_);
}
std::vector<std::string> Attributes::names() { return names_of(attribute_table()); }

}  // namespace farkas
