// MIPLIB's layout: `=obj= value`, then `column value` on each line.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "farkas/io.h"
#include "io/diagnostics.h"
#include "io/names.h"
#include "io/number.h"
#include "io/stored_answers.h"
#include "io/text.h"
#include "io/text_file.h"
#include "model/feasibility.h"
#include "model/labels.h"
#include "model/normalize.h"

namespace farkas {
namespace io {
namespace {

/// The last word of `line`, and what stands before it.
std::pair<std::string_view, std::string_view> split_at_last_blank(std::string_view line) {
  const std::size_t blank = line.find_last_of(" \t");
  if (blank == std::string_view::npos) return {line, {}};
  return {trimmed(line.substr(0, blank)), line.substr(blank + 1)};
}

class SolutionReader {
 public:
  explicit SolutionReader(const Model& model)
      : model_(model),
        names_(model, ModelFormat::mps),
        columns_(names_.columns, model.column_names),
        x_(model.columns(), 0.0),
        is_given_(model.columns()) {}

  Solution read(std::string_view text) && {
    while (!text.empty()) {
      ++line_;
      const std::size_t size = std::ranges::find_if(text, is_line_end) - text.begin();
      read_line(trimmed(text.substr(0, size)));
      text.remove_prefix(std::min(text.size(), size + (text.substr(size).starts_with("\r\n") ? 2 : 1)));
    }
    const double objective = std::isfinite(stated_objective_) ? stated_objective_ : objective_value(model_, x_);
    return {objective, std::move(x_)};
  }

 private:
  // Also takes the comments of Gurobi's files, and the headings and the `(obj:1)` of SCIP's.
  void read_line(std::string_view line) {
    if (line.empty()) return;
    if (line.ends_with(')')) line = trimmed(line.substr(0, line.rfind("(obj:")));
    const auto [name, number] = split_at_last_blank(line);
    // A column of this name is written under another.
    const int column = name == "=obj=" ? NameIndex::kAbsent : columns_.find(name);
    if (column == NameIndex::kAbsent) {
      if (line.starts_with("=infeas=") || line == "no solution available") fail("the file holds no solution");
      if (name == "=obj=") stated_objective_ = parse_number(number);
      for (const std::string_view opening : {"=obj=", "#", "solution status:", "objective value:"}) {
        if (line.starts_with(opening)) return;
      }
      fail(fmt::format("unknown column {}", in_quotes(name)));
    }
    if (number.empty()) fail(fmt::format("column {} has no value", in_quotes(name)));
    if (is_given_[column]) fail(fmt::format("duplicate value for column {}", in_quotes(name)));
    is_given_[column] = true;
    x_[column] = parse_number(number);
    if (std::isnan(x_[column])) fail(not_a_number(number));
    if (std::isinf(x_[column])) fail(fmt::format("the value of column {} is infinite", in_quotes(name)));
  }

  [[noreturn]] void fail(const std::string& cause) const { throw LineError(line_, cause); }

  const Model& model_;
  FileNames names_;
  NameIndex columns_;
  std::vector<double> x_;
  std::vector<bool> is_given_;
  double stated_objective_ = kInfinity;
  std::int64_t line_ = 0;
};

}  // namespace

Solution parse_solution(std::string_view text, const Model& model) { return SolutionReader(model).read(text); }

}  // namespace io

void write_solution(const std::string& path, const Model& model, const Solution& solution) {
  validate(model);
  const auto refuse = [&](const std::string& cause) {
    throw InputError(fmt::format("{}: cannot write: {}", path, cause));
  };
  if (std::cmp_not_equal(solution.x.size(), model.columns())) {
    refuse(fmt::format("the solution has {} values, but the model has {} columns", solution.x.size(), model.columns()));
  }
  if (!std::isfinite(solution.objective)) refuse(fmt::format("the objective is {}", solution.objective));

  std::string text;
  const auto add_line = [&](std::string_view name, double value) {
    text.append(name).append(" ").append(std::string_view(io::NumberText(value))).append("\n");
  };
  add_line("=obj=", solution.objective);
  const io::FileNames names(model, ModelFormat::mps);
  for (int j = 0; j < model.columns(); ++j) {
    if (!std::isfinite(solution.x[j])) refuse(fmt::format("{} is {}", column_label(model, j), solution.x[j]));
    add_line(names.columns[j], solution.x[j]);
  }
  io::write_text_file(path, text);
}

std::vector<double> read_solution(const std::string& path, const Model& model) {
  validate(model);
  Deadline never;
  std::vector<double> x;
  io::parse_text_file(path, never, [&](std::string_view text) { x = io::parse_solution(text, model).x; });
  return x;
}

}  // namespace farkas
