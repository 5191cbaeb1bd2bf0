// An MPS basis file lists how a basis differs from the one in which every row is basic and every column rests.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/index.h"
#include "farkas/io.h"
#include "io/diagnostics.h"
#include "io/mps_lines.h"
#include "io/names.h"
#include "io/stored_answers.h"
#include "io/text.h"
#include "io/text_file.h"
#include "model/bounds.h"
#include "model/normalize.h"

namespace farkas {
namespace io {
namespace {

using enum BasisStatus;

struct BasisCode {
  std::string_view text;
  bool is_exchange;    ///< Whether the column is basic in the place of a row.
  BasisStatus status;  ///< Of that row, or else of the column.
};

constexpr std::array<BasisCode, 6> kCodes = {{{"XL", true, at_lower},
                                              {"XU", true, at_upper},
                                              {"XS", true, superbasic},
                                              {"LL", false, at_lower},
                                              {"UL", false, at_upper},
                                              {"SB", false, superbasic}}};

std::string_view code_of(bool is_exchange, BasisStatus status) {
  const auto fits = [&](const BasisCode& code) { return code.is_exchange == is_exchange && code.status == status; };
  return std::ranges::find_if(kCodes, fits)->text;
}

/// Nothing rests at an infinite bound. Some programs write XL for any row with one side, meaning its slack.
BasisStatus at_finite_bound(BasisStatus status, Interval bounds) {
  const bool has_lower = bounds.lower > -kInfinity;
  const bool has_upper = bounds.upper < kInfinity;
  if (status == superbasic || (has_lower && has_upper)) return status;
  return has_lower ? at_lower : has_upper ? at_upper : superbasic;
}

class BasisReader {
 public:
  explicit BasisReader(const Model& model)
      : model_(model),
        names_(model, ModelFormat::mps),
        columns_(names_.columns, model.column_names),
        rows_(names_.rows, model.row_names) {}

  /// Fixed columns are needed only for names with spaces, and then go first: half of such a name may be another.
  Basis read(std::string_view text) {
    const auto has_space = [](const std::string& name) { return name.find(' ') != std::string::npos; };
    if (std::ranges::none_of(model_.column_names, has_space) && std::ranges::none_of(model_.row_names, has_space)) {
      return read(text, MpsLayout::free);
    }
    return read_in_either_layout(MpsLayout::fixed, [&](MpsLayout layout) { return read(text, layout); });
  }

 private:
  Basis read(std::string_view text, MpsLayout layout) {
    basis_.rows.assign(model_.rows(), basic);
    basis_.columns.clear();
    for (int j = 0; j < model_.columns(); ++j)
      basis_.columns.push_back(at_finite_bound(at_lower, column_bounds(model_, j)));
    is_listed_.assign(model_.columns(), false);

    Deadline never;
    MpsLines line(text, layout, never);
    while (line.advance()) {
      if (is_keyword(line[0], "ENDATA")) return std::move(basis_);
      if (!is_keyword(line[0], "NAME")) read_entry(line);
    }
    line.fail("the file ends without ENDATA, so it is truncated");
  }

  // Some programs add the column's value, which is passed over.
  void read_entry(const MpsLines& line) {
    const auto code =
        std::ranges::find_if(kCodes, [&](const BasisCode& known) { return is_keyword(line[0], known.text); });
    if (code == kCodes.end()) line.fail(fmt::format("expected XL, XU, LL or UL, but found {}", in_quotes(line[0])));
    if (line.size() < (code->is_exchange ? 3 : 2)) {
      line.fail(fmt::format("expected a column{} after {}", code->is_exchange ? " and a row" : "", code->text));
    }
    const int j = columns_.find(line[1]);
    if (j == NameIndex::kAbsent) line.fail(fmt::format("unknown column {}", in_quotes(line[1])));
    if (is_listed_[j]) line.fail(fmt::format("duplicate entry for column {}", in_quotes(line[1])));
    is_listed_[j] = true;
    basis_.columns[j] = code->is_exchange ? basic : at_finite_bound(code->status, column_bounds(model_, j));
    if (!code->is_exchange) return;

    const int i = rows_.find(line[2]);
    if (i == NameIndex::kAbsent) line.fail(fmt::format("unknown row {}", in_quotes(line[2])));
    if (basis_.rows[i] != basic) line.fail(fmt::format("duplicate entry for row {}", in_quotes(line[2])));
    basis_.rows[i] = at_finite_bound(code->status, row_bounds(model_, i));
  }

  const Model& model_;
  FileNames names_;
  NameIndex columns_;
  NameIndex rows_;
  Basis basis_;
  std::vector<bool> is_listed_;
};

void require_basis(const std::string& path, const Model& model, const Basis& basis) {
  const auto refuse = [&](const std::string& cause) {
    throw InputError(fmt::format("{}: cannot write: {}", path, cause));
  };
  if (size_of(basis.columns) != model.columns() || size_of(basis.rows) != model.rows()) {
    refuse(fmt::format("the basis has {} columns and {} rows, but the model has {} and {}", basis.columns.size(),
                       basis.rows.size(), model.columns(), model.rows()));
  }
  const auto is_unknown = [](BasisStatus status) { return status > superbasic; };
  if (std::ranges::any_of(basis.columns, is_unknown) || std::ranges::any_of(basis.rows, is_unknown)) {
    refuse("the basis holds an unknown status");
  }
  const auto basics = std::ranges::count(basis.columns, basic) + std::ranges::count(basis.rows, basic);
  if (basics != model.rows()) refuse(fmt::format("{} columns and rows are basic, not {}", basics, model.rows()));
}

std::string basis_text(const Model& model, const Basis& basis) {
  const FileNames names(model, ModelFormat::mps);
  std::string text = names.model.empty() ? "NAME\n" : "NAME          " + names.model + '\n';
  int i = 0;
  for (int j = 0; j < model.columns(); ++j) {
    const BasisStatus status = basis.columns[j];
    const Interval bounds = column_bounds(model, j);
    if (status == basic) {
      while (basis.rows[i] == basic) ++i;
      const bool is_free = at_finite_bound(at_lower, row_bounds(model, i)) == superbasic;
      append_mps_line(text, {code_of(true, is_free ? at_lower : basis.rows[i]), names.columns[j], names.rows[i]});
      ++i;
    } else if (status == at_upper || at_finite_bound(status, bounds) != at_finite_bound(at_lower, bounds)) {
      append_mps_line(text, {code_of(false, status), names.columns[j]});
    }
  }
  return text + "ENDATA\n";
}

}  // namespace

Basis parse_basis(std::string_view text, const Model& model) { return BasisReader(model).read(text); }

}  // namespace io

void write_basis(const std::string& path, const Model& model, const Basis& basis) {
  validate(model);
  io::require_basis(path, model, basis);
  io::write_text_file(path, io::basis_text(model, basis));
}

Basis read_basis(const std::string& path, const Model& model) {
  validate(model);
  Deadline never;
  Basis basis;
  io::parse_text_file(path, never, [&](std::string_view text) { basis = io::parse_basis(text, model); });
  return basis;
}

}  // namespace farkas
