#include "text.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace farkas::cli {
namespace {

struct Character {
  char32_t code = 0;
  std::size_t size = 0;  ///< In bytes; zero if they are not UTF-8.
};

bool is_continuation(char byte) { return (static_cast<unsigned char>(byte) & 0xc0U) == 0x80U; }

Character first_character(std::string_view text) {
  constexpr std::array<char32_t, 5> kLeastOfSize = {0, 0, 0x80, 0x800, 0x10000};
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1};
  const std::size_t size = lead >= 0xf0 ? 4 : (lead >= 0xe0 ? 3 : 2);
  if (lead < 0xc0 || lead > 0xf4 || text.size() < size) return {};
  char32_t code = lead & (0x7fU >> size);
  for (const char byte : text.substr(1, size - 1)) {
    if (!is_continuation(byte)) return {};
    code = code << 6U | (static_cast<unsigned char>(byte) & 0x3fU);
  }
  const bool is_surrogate = code >= 0xd800 && code <= 0xdfff;
  return code < kLeastOfSize[size] || code > 0x10ffff || is_surrogate ? Character() : Character{code, size};
}

bool is_command(char32_t code) {
  const bool is_control = (code < 0x20 && code != '\t' && code != '\n') || (code >= 0x7f && code < 0xa0);
  return is_control || (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
}

}  // namespace

std::string visible(std::string_view text) {
  if (std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; })) return std::string(text);
  std::string shown;
  while (!text.empty()) {
    const auto [code, size] = first_character(text);
    if (size > 0 && !is_command(code)) {
      shown += text.substr(0, size);
    } else if (size > 1) {
      shown += fmt::format("\\u{:04x}", static_cast<unsigned>(code));
    } else {
      shown += fmt::format("\\x{:02x}", static_cast<unsigned char>(text[0]));
    }
    text.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return shown;
}

std::string as_html(std::string_view text) {
  std::string html;
  for (const char c : visible(text)) {
    if (std::string_view("<>&\"'").find(c) == std::string_view::npos) {
      html += c;
    } else {
      html += c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : c == '"' ? "&quot;" : "&#39;";
    }
  }
  return html;
}

std::string shortened(std::string_view text, int most) {
  for (std::size_t k = 0; k < text.size(); ++k) {
    if (!is_continuation(text[k]) && most-- == 0) return std::string(text.substr(0, k)) + "…";
  }
  return std::string(text);
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

std::string grouped(std::int64_t count) {
  std::string digits = std::to_string(count);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return digits;
}

std::string value_text(const Value& value) {
  if (const auto* text = std::get_if<std::string>(&value)) return "'" + *text + "'";
  return std::visit([](const auto& number) { return fmt::format("{}", number); }, value);
}

std::string gap_text(std::optional<double> objective, std::optional<double> bound) {
  if (!objective || !bound) return "-";
  const double size = std::max({std::abs(*objective), std::abs(*bound), 1e-9});
  return fmt::format("{:.2f}%", 100.0 * std::abs(*objective - *bound) / size);
}

}  // namespace farkas::cli
