#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "commands.h"
#include "console.h"
#include "farkas/error.h"
#include "text.h"

namespace farkas::cli {
namespace {

bool holds_all(std::string_view text, const std::vector<std::string>& words) {
  const std::string lower = lower_case(text);
  return std::ranges::all_of(words, [&](std::string_view word) {
    std::string wanted = lower_case(word);
    if (wanted.starts_with("xprs_")) wanted.erase(0, wanted.find('_') + 1);
    return lower.find(wanted) != std::string::npos;
  });
}

std::string indented(std::string_view text) {
  constexpr std::size_t kWidth = 76;
  std::string lines;
  while (!text.empty()) {
    const std::size_t size = text.size() <= kWidth ? text.size() : std::min(text.rfind(' ', kWidth), text.size());
    lines.append("\n    ").append(text.substr(0, size));
    text.remove_prefix(std::min(size + 1, text.size()));
  }
  return lines;
}

std::string entry(const ControlDescription& control) {
  const Value& value = control.default_value;
  std::string facts = fmt::format("default {}", value_text(value));
  if (!std::holds_alternative<std::string>(value))
    facts += fmt::format(", from {} to {}", control.least, control.greatest);
  const char* const type = std::holds_alternative<std::string>(value)
                               ? "text"
                               : (std::holds_alternative<double>(value) ? "real" : "integer");
  return fmt::format("{}: {}, {}{}", control.name, type, facts, indented(control.help));
}

}  // namespace

int run_controls(const Options& options) {
  std::vector<ControlDescription> found;
  for (const std::string& name : Controls::names()) {
    const ControlDescription control = Controls::describe(name);
    if (holds_all(name + ' ' + control.help, options.words)) found.push_back(control);
  }
  if (found.empty()) {
    if (options.words.size() == 1) (void)Controls::describe(options.words[0]);  // Its refusal names the nearest.
    throw InputError("no control has all these words in its name or meaning");
  }
  std::ranges::stable_partition(found, [&](const auto& control) { return holds_all(control.name, options.words); });
  for (const ControlDescription& control : found) print(MessageKind::information, entry(control));
  return kSuccess;
}

}  // namespace farkas::cli
