// Tells a result, a solution and a basis file apart by their content.
#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <utility>

#include "controls/internals.h"
#include "controls/settings.h"
#include "farkas/io.h"
#include "io/file.h"
#include "io/stored_answers.h"
#include "io/text.h"
#include "io/text_file.h"
#include "model/normalize.h"

namespace farkas {
namespace io {
namespace {

enum class Content : std::uint8_t { result, solution, basis, model };

/// A solution file has two fields on every line, and may begin with the name of any column.
Content content_of(std::string_view text, const Model& model) {
  text = trimmed(text);
  const std::string_view first_word(text.begin(), std::ranges::find_if(text, is_blank));
  const bool opens_with_column = std::ranges::find(model.column_names, first_word) != model.column_names.end();
  if (!opens_with_column && (text.starts_with('{') || text.starts_with('['))) return Content::result;
  while (!text.empty()) {
    const std::string_view line = trimmed({text.begin(), std::ranges::find_if(text, is_line_end)});
    if (is_keyword(line, "ROWS") || is_keyword(line, "END")) return Content::model;
    if (is_keyword(line, "ENDATA")) return Content::basis;
    text = trimmed(text.substr(line.size()));
  }
  return !opens_with_column && is_keyword(first_word, "NAME") ? Content::basis : Content::solution;
}

}  // namespace
}  // namespace io

Result read_answer(const std::string& path, const Model& model, const Controls& controls, const Callbacks& callbacks) {
  validate(model);
  Deadline deadline(Internals::of(controls).timelimit, callbacks.interrupted);
  const std::string name(io::input_name(path));
  Result answer;
  answer.status = Status::limit;
  const auto parse = [&](std::string_view text) {
    switch (io::content_of(text, model)) {
      case io::Content::result:
        answer = io::parse_result(text, name);
        break;
      case io::Content::solution: {
        Solution solution = io::parse_solution(text, model);
        answer.objective = solution.objective;
        answer.x = std::move(solution.x);
        break;
      }
      case io::Content::basis:
        answer.basis = io::parse_basis(text, model);
        break;
      case io::Content::model:
        throw InputError(fmt::format("{}: not valid JSON, nor a solution or a basis: it looks like a model", name));
    }
  };
  io::SizeLimits limits;
  limits.line = limits.file;  // In JSON, each array is one line.
  io::parse_text_file(path, deadline, parse, limits);
  return answer;
}

}  // namespace farkas
