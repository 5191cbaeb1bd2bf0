#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <new>
#include <nlohmann/json.hpp>
#include <optional>

#include "base/memory.h"
#include "farkas/io.h"
#include "io/diagnostics.h"
#include "io/encoding.h"
#include "io/file.h"
#include "io/result_format.h"
#include "io/stored_answers.h"

namespace farkas {
namespace {

using Json = nlohmann::json;

/// Typed access to the members of a JSON object. A missing key counts as null.
class JsonFields {
 public:
  JsonFields(const Json& object, const std::string& path) : object_(object), path_(path) {}

  [[noreturn]] void fail(const char* key, std::string_view expected) const {
    throw InputError(fmt::format("{}: \"{}\" must be {}", path_, key, expected));
  }

  [[nodiscard]] const Json* find(const char* key) const {
    const auto member = object_.find(key);
    return member == object_.end() || member->is_null() ? nullptr : &*member;
  }

  [[nodiscard]] std::optional<double> number(const char* key) const {
    const Json* value = find(key);
    if (value == nullptr) return std::nullopt;
    if (!value->is_number()) fail(key, "a number or null");
    return value->get<double>();
  }

  [[nodiscard]] std::int64_t count(const char* key) const {
    const double value = number(key).value_or(0.0);
    if (value < 0.0 || value >= 0x1p63) fail(key, "a count");
    return static_cast<std::int64_t>(value);
  }

  /// A null entry is NaN.
  [[nodiscard]] std::vector<double> numbers(const char* key) const {
    const Json* array = find(key);
    if (array == nullptr) return {};
    if (!array->is_array()) fail(key, "an array or null");
    std::vector<double> values;
    values.reserve(array->size());
    for (const Json& item : *array) {
      if (!item.is_number() && !item.is_null()) fail(key, fmt::format("a number at index {}", values.size()));
      values.push_back(item.is_null() ? std::numeric_limits<double>::quiet_NaN() : item.get<double>());
    }
    return values;
  }

  [[nodiscard]] std::vector<BasisStatus> basis_codes(const char* key) const {
    std::vector<BasisStatus> statuses;
    for (const double code : numbers(key)) {
      if (code != 0.0 && code != 1.0 && code != 2.0 && code != 3.0) {
        fail(key, fmt::format("0, 1, 2 or 3 at index {}", statuses.size()));
      }
      statuses.push_back(static_cast<BasisStatus>(static_cast<int>(code)));
    }
    return statuses;
  }

  [[nodiscard]] Status status() const {
    const Json* name = find("status");
    for (std::size_t k = 0; name != nullptr && name->is_string() && k < io::kStatusNames.size(); ++k) {
      if (name->get_ref<const std::string&>() == io::kStatusNames[k]) return static_cast<Status>(k);
    }
    fail("status", "optimal, infeasible, unbounded, limit, interrupted or numerical");
  }

 private:
  const Json& object_;
  const std::string& path_;
};

/// The library allocates even while it destroys a document, so running out of memory within it ends the process.
void require_room_for_document(std::string_view text) {
  constexpr std::size_t kBytesPerItem = 96;
  const auto opens_item = [](char c) { return c == ',' || c == ':' || c == '[' || c == '{'; };
  const auto items = static_cast<std::size_t>(std::ranges::count_if(text, opens_item));
  if (!has_room_for(kBytesPerItem * (items + 1) + text.size())) throw std::bad_alloc();
}

Json parse_json(std::string_view text, const std::string& path) {
  require_room_for_document(text);
  try {
    return Json::parse(text);
  } catch (const Json::exception& error) {
    // The message quotes the last bytes read, which may be part of a character.
    Deadline never;
    const std::string_view cause = error.what();  // It opens with an identifier in brackets.
    throw InputError(
        fmt::format("{}: not valid JSON:{}", path, io::as_plain_utf8(cause.substr(cause.find(']') + 1, 300), never)));
  }
}

}  // namespace

Result io::parse_result(std::string_view text, const std::string& path) {
  const Json document = parse_json(text, path);
  if (!document.is_object()) throw InputError(fmt::format("{}: a result must be a JSON object", path));
  const JsonFields fields(document, path);
  if (fields.number("format_version").value_or(io::kResultFormatVersion) != io::kResultFormatVersion) {
    fields.fail("format_version", fmt::format("{} for this version of Farkas", io::kResultFormatVersion));
  }

  Result result;
  result.status = fields.status();
  result.objective = fields.number("objective");
  result.bound = fields.number("bound");
  result.nodes = fields.count("nodes");
  result.iterations = fields.count("iterations");
  result.seconds = fields.number("seconds").value_or(0.0);
  for (const auto [key, member] : io::kResultVectors) result.*member = fields.numbers(key);
  if (const Json* basis = fields.find("basis")) {
    if (!basis->is_object()) fields.fail("basis", "an object or null");
    const JsonFields parts(*basis, path);
    result.basis = {parts.basis_codes("columns"), parts.basis_codes("rows")};
  }
  return result;
}

Result read_result(const std::string& path) {
  Deadline never;
  io::SizeLimits limits;
  limits.line = limits.file;  // Each array is one line.
  try {
    return io::parse_result(io::decoded(io::read_file(path, never, limits), never), path);
  } catch (const io::LineError& error) {
    throw InputError(fmt::format("{}:{}: {}", path, error.line, error.what()));
  } catch (const std::bad_alloc&) {
    throw InputError(fmt::format("{}: there is not enough memory to read the file", path));
  }
}

}  // namespace farkas
