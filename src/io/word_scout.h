#pragma once

#include <algorithm>
#include <string_view>

#include "io/text.h"

namespace farkas::io {

/// Runs a little ahead of a reader, and shows it the words that it will soon meet. A hash table that outgrows the cache
/// costs a trip to memory for each name; a reader that is told early can have many such trips under way at once. What
/// the scout sees is only a hint, so it need not know the grammar.
class WordScout {
 public:
  /// `text` is followed in memory by `kPadding`.
  explicit WordScout(std::string_view text) : next_(text.data()), end_(text.data() + text.size()) {}

  /// Calls `hint(word, its place within its line)` for the words shortly after `reader` that were not yet shown.
  template <typename Hint>
  void look_ahead(const char* reader, const Hint& hint) {
    constexpr std::ptrdiff_t kLead = 512;
    if (next_ < reader) {
      next_ = reader;
      place_ = 0;
    }
    if (next_ - reader > kLead / 2) return;
    for (const char* const stop = reader + std::min(kLead, end_ - reader); next_ < stop;) {
      const char* const start = skip_spaces(next_);
      if (is_blank(*start)) {
        if (is_line_end(*start)) place_ = 0;
        next_ = start + 1;
      } else {
        next_ = skip_to_blank(start);
        hint(std::string_view(start, next_), place_++);
      }
    }
  }

 private:
  const char* next_;
  const char* end_;
  int place_ = 0;
};

}  // namespace farkas::io
