// Small helpers for scanning text.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>

namespace farkas::io {

/// Eight bytes, the first in the lowest bits.
inline std::uint64_t load_word(const char* at) {
  std::uint64_t word = 0;
  std::memcpy(&word, at, sizeof word);
  return std::endian::native == std::endian::little ? word : __builtin_bswap64(word);
}

inline constexpr std::uint64_t kEachByte = 0x0101010101010101ULL;

/// Both of these read by words, and so need the padding after a text.
inline const char* skip_spaces(const char* at) {
  for (;; at += 8) {
    const std::uint64_t others = load_word(at) ^ (' ' * kEachByte);
    if (others != 0) return at + std::countr_zero(others) / 8;
  }
}

inline const char* skip_to_blank(const char* at) {
  for (;; at += 8) {
    // Subtracting '!' from a smaller byte sets its top bit. A borrow spoils only the bytes after the first such one.
    const std::uint64_t word = load_word(at);
    const std::uint64_t blanks = (word - '!' * kEachByte) & ~word & (0x80 * kEachByte);
    if (blanks != 0) return at + std::countr_zero(blanks) / 8;
  }
}

/// Spaces, tabs, line ends and all other control characters.
inline bool is_blank(char c) { return static_cast<unsigned char>(c) <= ' '; }

inline bool is_line_end(char c) { return c == '\n' || c == '\r'; }
inline bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// Whether `c` is a byte of a UTF-8 character other than its first.
inline bool continues_character(char c) { return (static_cast<unsigned char>(c) & 0xc0U) == 0x80U; }

/// As much of `text` as fits in `size` bytes without splitting a character.
inline std::string_view whole_characters(std::string_view text, std::size_t size) {
  while (size > 0 && size < text.size() && continues_character(text[size])) --size;
  return text.substr(0, size);
}

/// Counted from 1. Lines end in LF, CRLF or CR, and all of a text's in the same.
inline std::int64_t line_number_at(std::string_view text, std::size_t position) {
  text = text.substr(0, position);
  return 1 + std::max(std::ranges::count(text, '\n'), std::ranges::count(text, '\r'));
}

inline std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

inline char upper_case(char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c; }

/// Whether `word`, in any letter case, is `keyword`, which is in capitals.
inline bool is_keyword(std::string_view word, std::string_view keyword) {
  return std::equal(word.begin(), word.end(), keyword.begin(), keyword.end(),
                    [](char a, char b) { return upper_case(a) == b; });
}

/// A piece of a file as a message shows it: in quotes, and cut short if it is long.
inline std::string in_quotes(std::string_view text) {
  constexpr std::size_t kLongest = 80;
  std::string shown(1, '\'');
  shown.append(whole_characters(text, kLongest)).append(text.size() > kLongest ? "...'" : "'");
  return shown;
}

}  // namespace farkas::io
