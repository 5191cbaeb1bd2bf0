// The limits that `docs/files.md` states. They may rise, but never fall.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace farkas::io {

inline constexpr std::size_t kLongestName = 65535;
inline constexpr int kMostRowsOrColumns = 1'000'000'000;
inline constexpr int kMostEntries = 2'000'000'000;

inline constexpr std::string_view kBinaryData = "the file holds binary data, and is neither text nor gzip";

/// In bytes, after unpacking.
struct SizeLimits {
  std::uint64_t file = std::uint64_t{16} << 30U;
  std::uint64_t line = std::uint64_t{256} << 20U;
};

[[noreturn]] void fail_long_name(std::int64_t line, std::string_view name);
[[noreturn]] void fail_too_many(std::int64_t line, int most, std::string_view things);

/// Throws `LineError` unless a model that has `count` rows or columns can take one more of this name.
inline void require_room(std::int64_t line, std::string_view name, int count, std::string_view things) {
  if (name.size() > kLongestName) fail_long_name(line, name);
  if (count >= kMostRowsOrColumns) fail_too_many(line, kMostRowsOrColumns, things);
}

/// Watches a text while it is read or unpacked, so that one that is endless is refused before it fills the memory.
class SizeGuard {
 public:
  SizeGuard(std::string_view path, SizeLimits limits) : path_(path), limits_(limits) {}

  /// Each throws `InputError`.
  void check_size(std::uint64_t size) const;
  /// `text` is what the last call saw, and one more block. A line that lies within one block is not measured.
  void check_text(std::string_view text);

 private:
  std::string_view path_;
  SizeLimits limits_;
  std::size_t seen_ = 0;
  std::size_t line_start_ = 0;
};

}  // namespace farkas::io
