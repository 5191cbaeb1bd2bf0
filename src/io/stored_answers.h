// The parsers of result, solution and basis files, for a text that has been read already.
#pragma once

#include <string>
#include <string_view>

#include "farkas/model.h"
#include "farkas/result.h"

namespace farkas::io {

/// Throws `InputError`, which names `path`.
[[nodiscard]] Result parse_result(std::string_view text, const std::string& path);

// These take the text as `parse_text_file` gives it, and throw `LineError`.

/// The objective is the one that the file states, or else that of the point.
[[nodiscard]] Solution parse_solution(std::string_view text, const Model& model);
[[nodiscard]] Basis parse_basis(std::string_view text, const Model& model);

}  // namespace farkas::io
