// Infeasible sets and ranges as JSON, one member or range to a line.
#include <fmt/core.h>

#include <array>
#include <cmath>
#include <string>
#include <string_view>

#include "analysis/conditions.h"
#include "analysis/names.h"
#include "base/index.h"
#include "farkas/analysis.h"
#include "io/file.h"
#include "io/result_format.h"
#include "model/bounds.h"
#include "model/normalize.h"

namespace farkas {
namespace {

/// In the order of `Condition::Kind`.
constexpr std::array<std::string_view, 6> kKindNames = {"row_lower",    "row_upper",   "column_lower",
                                                        "column_upper", "integrality", "ordered_set"};

/// The length of the well-formed UTF-8 character of several bytes that `text` starts with, or 0.
std::size_t wide_character_length(std::string_view text) {
  const auto byte = [&](std::size_t k) { return k < text.size() ? static_cast<unsigned char>(text[k]) : 0; };
  const int lead = byte(0);
  if (lead < 0xC2 || lead > 0xF4) return 0;
  const std::size_t length = lead < 0xE0 ? 2 : (lead < 0xF0 ? 3 : 4);
  // These limits on the second byte rule out overlong forms, surrogates and values beyond Unicode.
  if (byte(1) < (lead == 0xE0 ? 0xA0 : (lead == 0xF0 ? 0x90 : 0x80))) return 0;
  if (byte(1) > (lead == 0xED ? 0x9F : (lead == 0xF4 ? 0x8F : 0xBF))) return 0;
  for (std::size_t k = 2; k < length; ++k) {
    if ((byte(k) & 0xC0) != 0x80) return 0;
  }
  return length;
}

/// A byte that is not part of a UTF-8 character is read as Latin-1.
std::string json_string(std::string_view text) {
  std::string json = "\"";
  while (!text.empty()) {
    const auto letter = static_cast<unsigned char>(text.front());
    const std::size_t wide = wide_character_length(text);
    if (wide > 0) {
      json += text.substr(0, wide);
    } else if (letter < ' ' || letter > '~') {
      json += fmt::format("\\u{:04x}", letter);
    } else {
      json.append(letter == '"' || letter == '\\' ? "\\" : "") += text.front();
    }
    text.remove_prefix(wide > 0 ? wide : 1);
  }
  return json + '"';
}

std::string json_number(double value) { return std::isfinite(value) ? fmt::format("{}", value + 0.0) : "null"; }

/// The array of `item(0)` up to `item(count - 1)`, whose brackets are indented by `indent`.
template <typename Item>
std::string json_array(int count, int indent, const Item& item) {
  std::string json = "[";
  for (int k = 0; k < count; ++k) json.append(k > 0 ? ",\n" : "\n").append(indent + 2, ' ').append(item(k));
  if (count > 0) json.append("\n").append(indent, ' ');
  return json + ']';
}

void write_object(const std::string& path, std::string_view status, const std::string& other_keys) {
  io::replace_file(path,
                   fmt::format("{{\n  \"format_version\": 1,\n  \"status\": \"{}\",\n  {}\n}}\n", status, other_keys));
}

std::string member_json(const Model& model, Condition member) {
  const bool is_set = member.kind == Condition::Kind::ordered_set;
  const auto name_of = is_side(member) ? reported_row_name : (is_set ? reported_set_name : reported_column_name);
  const double value = is_side(member) || is_bound(member) ? as_bound(limit_of(model, member)) : kInfinity;
  return fmt::format(R"({{"kind": "{}", "index": {}, "name": {}, "value": {}}})",
                     kKindNames[static_cast<int>(member.kind)], member.index, json_string(name_of(model, member.index)),
                     json_number(value));
}

std::string ranges_json(const Model& model, const std::vector<Range>& ranges,
                        std::string (*name_of)(const Model&, int)) {
  return json_array(size_of(ranges), 2, [&](int k) {
    return fmt::format(R"({{"name": {}, "value": {}, "lower": {}, "upper": {}}})", json_string(name_of(model, k)),
                       json_number(ranges[k].value), json_number(ranges[k].lower), json_number(ranges[k].upper));
  });
}

}  // namespace

void write_iis(const std::string& path, const Model& model, const IisResult& found) {
  validate_members(model, found);
  const std::string sets = json_array(size_of(found.sets), 2, [&](int k) {
    const std::vector<Condition>& members = found.sets[k].members;
    return fmt::format(R"({{"irreducible": {}, "members": {}}})", found.sets[k].irreducible,
                       json_array(size_of(members), 4, [&](int at) { return member_json(model, members[at]); }));
  });
  const bool is_feasible = found.status == Status::optimal;
  write_object(path, is_feasible ? "feasible" : io::kStatusNames[static_cast<int>(found.status)], "\"sets\": " + sets);
}

void write_ranges(const std::string& path, const Model& model, const Ranges& ranges) {
  validate(model);
  const bool is_ranged = ranges.result.status == Status::optimal;
  if (is_ranged && (size_of(ranges.costs) != model.columns() || size_of(ranges.sides) != model.rows())) {
    throw InputError(fmt::format("the ranges are of {} rows and {} columns, but the model has {} and {}",
                                 ranges.sides.size(), ranges.costs.size(), model.rows(), model.columns()));
  }
  write_object(path, io::kStatusNames[static_cast<int>(ranges.result.status)],
               fmt::format("\"objective\": {},\n  \"costs\": {},\n  \"sides\": {}",
                           json_number(is_ranged ? ranges.result.objective.value_or(kInfinity) : kInfinity),
                           is_ranged ? ranges_json(model, ranges.costs, reported_column_name) : "null",
                           is_ranged ? ranges_json(model, ranges.sides, reported_row_name) : "null"));
}

}  // namespace farkas
