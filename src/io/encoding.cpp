#include "io/encoding.h"

#include <fmt/core.h>

#include <array>
#include <optional>

#include "io/diagnostics.h"
#include "io/file.h"
#include "io/text.h"

namespace farkas::io {
namespace {

constexpr std::size_t kCharactersPerPoll = std::size_t{1} << 20U;
constexpr char32_t kByteOrderMark = 0xfeff;
constexpr char32_t kLastCharacter = 0x10ffff;

bool is_surrogate(char32_t c) { return c >= 0xd800 && c <= 0xdfff; }
bool is_space(char32_t c) { return c == 0xa0 || (c >= 0x2000 && c <= 0x200a) || c == 0x202f || c == 0x3000; }
bool is_invisible(char32_t c) {
  return c == kByteOrderMark || c == 0x200b || c == 0x200e || c == 0x200f || c == 0x2060;
}

void append_plain(std::string& text, char32_t c) {
  constexpr char32_t kMinusSign = 0x2212;
  if (c < 0x80) {
    text += static_cast<char>(c);
  } else if (is_space(c)) {
    text += ' ';
  } else if (c == kMinusSign) {
    text += '-';
  } else if (!is_invisible(c)) {
    const unsigned followers = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    text += static_cast<char>((0xff80U >> followers) | (c >> (6 * followers)));
    for (unsigned k = followers; k-- > 0;) text += static_cast<char>(0x80U | ((c >> (6 * k)) & 0x3fU));
  }
}

char32_t from_windows_1252(unsigned char byte) {
  static constexpr std::array<char16_t, 32> kUnlikeLatin1 = {
      0x20ac, 0x81,   0x201a, 0x192,  0x201e, 0x2026, 0x2020, 0x2021, 0x2c6,  0x2030, 0x160,
      0x2039, 0x152,  0x8d,   0x17d,  0x8f,   0x90,   0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
      0x2013, 0x2014, 0x2dc,  0x2122, 0x161,  0x203a, 0x153,  0x9d,   0x17e,  0x178};
  return byte >= 0x80 && byte < 0xa0 ? kUnlikeLatin1[byte - 0x80] : byte;
}

char32_t take_character(std::string_view& text) {
  static constexpr std::array<char32_t, 4> kLeast = {0, 0x80, 0x800, 0x10000};
  const auto first = static_cast<unsigned char>(text.front());
  text.remove_prefix(1);
  if (first < 0xc0 || first >= 0xf8) return from_windows_1252(first);
  const unsigned followers = first < 0xe0 ? 1 : first < 0xf0 ? 2 : 3;
  char32_t c = first & (0x3fU >> followers);
  for (unsigned k = 0; k < followers; ++k) {
    if (k >= text.size() || !continues_character(text[k])) return from_windows_1252(first);
    c = c << 6U | (static_cast<unsigned char>(text[k]) & 0x3fU);
  }
  if (c < kLeast[followers] || c > kLastCharacter || is_surrogate(c)) return from_windows_1252(first);
  text.remove_prefix(followers);
  return c;
}

struct WideEncoding {
  std::size_t width = 2;
  bool is_big_endian = false;

  [[nodiscard]] char32_t unit(std::string_view bytes, std::size_t at) const {
    char32_t value = 0;
    for (std::size_t k = 0; k < width; ++k) {
      value = value << 8U | static_cast<unsigned char>(bytes[at + (is_big_endian ? k : width - 1 - k)]);
    }
    return value;
  }
};

/// Without a byte order mark, the ASCII character that every format opens with shows the encoding.
std::optional<WideEncoding> wide_encoding(std::string_view bytes) {
  for (const WideEncoding encoding : {WideEncoding{4, false}, {4, true}, {2, false}, {2, true}}) {
    if (bytes.size() < encoding.width) continue;
    const char32_t first = encoding.unit(bytes, 0);
    if (first == kByteOrderMark || (first >= '\t' && first < 0x7f)) return encoding;
  }
  return std::nullopt;
}

std::string from_wide(std::string_view bytes, WideEncoding encoding, Deadline& deadline) {
  std::string text;
  text.reserve(bytes.size() / encoding.width + kSpareCapacity);
  const auto fail = [&](std::string_view how) {
    throw LineError(line_number_at(text, text.size()), fmt::format("the UTF-{} text is {}", 8 * encoding.width, how));
  };
  std::size_t at = 0;
  const auto take_unit = [&] {
    if (at + encoding.width > bytes.size()) fail("truncated");
    at += encoding.width;
    if (at % kCharactersPerPoll == 0) stop_if_expired(deadline);
    return encoding.unit(bytes, at - encoding.width);
  };
  while (at < bytes.size()) {
    char32_t c = take_unit();
    if (encoding.width == 2 && c >= 0xd800 && c < 0xdc00) {
      const char32_t low = take_unit();
      if (low >= 0xdc00 && low <= 0xdfff) c = 0x10000 + ((c - 0xd800) << 10U) + (low - 0xdc00);
    }
    if (is_surrogate(c) || c > kLastCharacter) fail("damaged");
    append_plain(text, c);
  }
  return text;
}

}  // namespace

bool is_ascii(std::string_view text) {
  unsigned char bits = 0;
  for (const char c : text) bits |= static_cast<unsigned char>(c);
  return bits < 0x80;
}

std::string as_plain_utf8(std::string_view text, Deadline& deadline) {
  std::string plain;
  plain.reserve(text.size() + kSpareCapacity);
  for (std::size_t count = 1; !text.empty(); ++count) {
    if (count % kCharactersPerPoll == 0) stop_if_expired(deadline);
    append_plain(plain, take_character(text));
  }
  return plain;
}

std::string decoded(std::string bytes, Deadline& deadline) {
  if (const std::optional<WideEncoding> encoding = wide_encoding(bytes)) return from_wide(bytes, *encoding, deadline);
  if (is_ascii(bytes)) return bytes;
  return as_plain_utf8(bytes, deadline);
}

}  // namespace farkas::io
