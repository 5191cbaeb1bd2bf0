#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <string>

#include "farkas/io.h"
#include "io/file.h"
#include "io/result_format.h"

namespace farkas {
namespace {

/// The shortest digits that read back as the same number.
template <typename Number>
void append_digits(std::string& json, Number value) {
  std::array<char, 32> digits;
  const char* const end = std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr;
  json.append(digits.data(), end - digits.data());
}

void append_value(std::string& json, double value) {
  if (value == 0.0) {
    json += '0';
  } else if (std::isfinite(value)) {
    append_digits(json, value);
  } else {
    json += "null";
  }
}

void append_value(std::string& json, BasisStatus status) { json += static_cast<char>('0' + static_cast<int>(status)); }

template <typename Item>
void append_array(std::string& json, const std::vector<Item>& items) {
  json += '[';
  for (const Item item : items) {
    append_value(json, item);
    json += ',';
  }
  if (!items.empty()) json.pop_back();
  json += ']';
}

/// A vector that does not apply is null. One that applies but has no entries, as the duals of a model without rows,
/// is an empty array.
bool applies(const Result& result, std::vector<double> Result::*member) {
  if (!(result.*member).empty()) return true;
  if (member == &Result::x) return result.objective.has_value();
  const bool has_multipliers =
      !result.duals.empty() || !result.reduced_costs.empty() || (result.status == Status::optimal && result.x.empty());
  return has_multipliers && (member == &Result::duals || member == &Result::reduced_costs);
}

}  // namespace

void write_result(const std::string& path, const Result& result) {
  std::string json = "{\n  \"format_version\": ";
  json.reserve(512 + 24 * (2 * result.x.size() + result.duals.size()));
  const auto key = [&](std::string_view name) -> std::string& {
    return json.append(",\n  \"").append(name).append("\": ");
  };
  append_digits(json, io::kResultFormatVersion);
  key("status").append("\"").append(io::kStatusNames[static_cast<int>(result.status)]).append("\"");
  append_value(key("objective"), result.objective.value_or(kInfinity));
  append_value(key("bound"), result.bound.value_or(kInfinity));
  append_digits(key("nodes"), result.nodes);
  append_digits(key("iterations"), result.iterations);
  append_value(key("seconds"), result.seconds);
  for (const auto [name, member] : io::kResultVectors) {
    if (applies(result, member)) {
      append_array(key(name), result.*member);
    } else {
      key(name) += "null";
    }
  }
  if (result.basis.columns.empty() && result.basis.rows.empty()) {
    key("basis") += "null";
  } else {
    append_array(key("basis").append("{\"columns\": "), result.basis.columns);
    append_array(json.append(", \"rows\": "), result.basis.rows);
    json += '}';
  }
  json += "\n}\n";
  io::replace_file(path, json);
}

}  // namespace farkas
