// Text and numbers as the program shows them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "farkas/controls.h"

namespace farkas::cli {

/// `text` as valid UTF-8 that cannot command a terminal or turn the direction of writing. What could is spelt out, as
/// in `\x1b` or `\u202e`. Tabs and line feeds stay.
[[nodiscard]] std::string visible(std::string_view text);

/// As `visible`, and so that HTML takes it for text, within an element or an attribute.
[[nodiscard]] std::string as_html(std::string_view text);

/// `text`, or its first `most` characters and an ellipsis.
[[nodiscard]] std::string shortened(std::string_view text, int most);

[[nodiscard]] std::string lower_case(std::string_view text);

/// With commas between the thousands.
[[nodiscard]] std::string grouped(std::int64_t count);

/// The value of a control; text is in quotes.
[[nodiscard]] std::string value_text(const Value& value);

/// The relative gap as the log gives it: a percentage, or a dash if either value is missing.
[[nodiscard]] std::string gap_text(std::optional<double> objective, std::optional<double> bound);

}  // namespace farkas::cli
