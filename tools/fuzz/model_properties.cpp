#include "model_properties.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <numeric>
#include <utility>

#include "io/lp_reader.h"
#include "io/model_data.h"
#include "io/text_file.h"
#include "model/bounds.h"
#include "model/normalize.h"

namespace farkas::fuzz {
namespace {

using Entries = std::map<std::pair<int, int>, double>;  ///< By column, then by row.

Entries entries_of(const SparseMatrix& matrix) {
  Entries entries;
  for (int j = 0; j < matrix.columns(); ++j) {
    for (const auto [i, a] : slice(matrix, j)) entries[{j, i}] = a;
  }
  return entries;
}

SparseMatrix matrix_of(const Entries& entries, int columns) {
  SparseMatrix matrix;
  matrix.start.assign(columns + 1, 0);
  for (const auto& [place, a] : entries) {
    if (a == 0.0) continue;
    push_entry(matrix, place.second, a);
    ++matrix.start[place.first + 1];
  }
  std::partial_sum(matrix.start.begin(), matrix.start.end(), matrix.start.begin());
  return matrix;
}

/// Without the differences that mean nothing: huge bounds, the order of indicators, and the skew part of the Hessian.
Model canonical(Model model) {
  for (auto* bounds : {&model.column_lower, &model.column_upper, &model.row_lower, &model.row_upper}) {
    for (double& bound : *bounds) bound = as_bound(bound);
  }
  std::ranges::sort(model.indicators, {}, &Indicator::row);
  Entries given = entries_of(model.hessian);
  Entries symmetric;
  for (const auto& [place, a] : entries_of(model.hessian)) {
    const auto [j, i] = std::minmax(place.first, place.second);
    symmetric[{j, i}] = symmetric[{i, j}] = std::midpoint(given[{j, i}], given[{i, j}]);
  }
  model.hessian = matrix_of(symmetric, model.columns());
  return model;
}

/// Makes the changes to rows with two sides that `docs/files.md` allows an MPS file, which was read back as `found`.
void allow_for_ranges(Model& model, const Model& found) {
  Entries entries = entries_of(model.matrix);
  for (int i = 0, rows = std::min(model.rows(), found.rows()); i < rows; ++i) {
    const auto [lower, upper] = row_bounds(model, i);
    if (lower == -kInfinity || upper == kInfinity) continue;
    if (lower <= upper && upper - lower < kInfiniteBound) {
      const auto larger = std::abs(lower) < std::abs(upper) ? &Model::row_upper : &Model::row_lower;
      double& side = (model.*larger)[i];
      const double error = std::abs((found.*larger)[i] - side);
      if (lower < upper && error <= std::numeric_limits<double>::epsilon() * std::abs(side)) side = (found.*larger)[i];
      continue;
    }
    const int twin = model.rows();
    model.row_upper[i] = kInfinity;
    model.row_lower.push_back(-kInfinity);
    model.row_upper.push_back(upper);
    for (int j = 0; j < model.columns(); ++j) entries[{j, twin}] = entries[{j, i}];
    const auto indicator = std::ranges::find(model.indicators, i, &Indicator::row);
    if (indicator != model.indicators.end()) {
      model.indicators.push_back({twin, indicator->column, indicator->active_value});
    }
  }
  model.matrix = matrix_of(entries, model.columns());
}

void check_round_trip(const Model& model, const WriteOptions& options) {
  bool has_new_names = options.scrambled_names;
  Callbacks callbacks;
  callbacks.message = [&](MessageKind, std::string_view) { has_new_names = true; };
  const MemoryFile file;
  write_model(file.path(), model, options, callbacks);
  Model found = read_model(file.path());
  validate(found);
  if (options.scaled || !options.full_precision) {
    require(found.columns() == model.columns() && found.rows() >= model.rows(), "a model keeps its size");
    return;
  }
  found = canonical(std::move(found));
  Model expected = canonical(model);
  if (options.format == ModelFormat::mps) allow_for_ranges(expected, found);
  require_equal(data_of(expected), data_of(found), "a model keeps its data when it is written and read");
  found.row_names.resize(model.rows());
  require(has_new_names || (found.column_names == model.column_names && found.row_names == model.row_names),
          "names stay, unless a warning says otherwise");
}

/// Whether a column is fit to be an indicator is the one thing that the readers leave to `validate`.
bool is_valid(Model& model) {
  std::vector<Indicator> indicators = std::exchange(model.indicators, {});
  validate(model);
  if (indicators.empty()) return true;
  model.indicators = std::move(indicators);
  try {
    validate(model);
    return true;
  } catch (const InputError& error) {
    require(std::string_view(error.what()).ends_with("which is not binary"), error.what());
    return false;
  }
}

bool is_of_other_format(const Input& input, ModelFormat format) {
  bool is_other = false;
  try {
    Deadline never;
    io::parse_text_file(MemoryFile(input.bytes).path(), never, [&](std::string_view text) {
      is_other = io::is_lp_format(text) != (format == ModelFormat::lp);
    });
  } catch (const InputError&) {
    return false;
  }
  return is_other;
}

}  // namespace

int check_model_file(const Input& input, ModelFormat format, const Controls& controls) {
  if (is_of_other_format(input, format)) return -1;
  Callbacks callbacks;
  callbacks.message = [](MessageKind, std::string_view line) { require_utf8(line); };
  Model model;
  const auto read = [&](const std::string& path) { return data_of(model = read_model(path, controls, callbacks)); };
  if (!accepts(input, read) || !is_valid(model)) return 0;
  for (const std::string& name : model.column_names) require_utf8(name);
  for (const std::string& name : model.row_names) require_utf8(name);

  for (const ModelFormat written : {ModelFormat::mps, ModelFormat::lp}) {
    const bool is_inexact = input.chooses(5) && input.chooses(6);
    check_round_trip(model, {.format = written,
                             .full_precision = !is_inexact,
                             .one_entry_per_line = input.chooses(5),
                             .scaled = is_inexact,
                             .scrambled_names = input.chooses(6)});
  }
  return 0;
}

}  // namespace farkas::fuzz
