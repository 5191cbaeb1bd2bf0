// The words that open the sections of an LP file, in both dialects.
#pragma once

#include <cstdint>
#include <string_view>

namespace farkas::io {

/// The sections from `generals` to `partial_integers` are lists of columns.
enum class LpSection : std::uint8_t {
  none,
  minimize,
  maximize,
  rows,
  special_rows,  ///< Lazy rows and cuts.
  bounds,
  generals,
  integers,
  binaries,
  semi_continuous,
  semi_integers,
  partial_integers,
  sets,
  unsupported,
  end,
};

struct LpKeyword {
  LpSection section = LpSection::none;
  std::string_view text;  ///< As the file spells it.
};

/// The longest keyword that the text from `at` opens with. The text must end in a line end or a zero byte.
[[nodiscard]] LpKeyword lp_keyword_at(const char* at);

/// The comment that marks a row as the upper side of the row before it. Many readers take no `lo <= terms <= hi`,
/// so a range is written as two rows, which ours joins again.
inline constexpr std::string_view kUpperSideComment = "upper side of the row above";

/// What opens the comment that names the model.
inline constexpr std::string_view kModelNameComment = "Problem name:";

}  // namespace farkas::io
