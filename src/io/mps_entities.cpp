// The sections QUADOBJ, QMATRIX, SOS, SETS and INDICATORS.
#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "io/limits.h"
#include "io/mps_reader.h"
#include "io/text.h"

namespace farkas::io {

void MpsReader::read_hessian() {
  if (line_.size() != 3 && line_.size() != 5) fail_shape("a column, then one or two pairs of column and value");
  const int j = column_named(line_[0]);
  for (int field = 1; field < line_.size(); field += 2) {
    const int i = column_named(line_[field]);
    const double value = coefficient(line_[field + 1]);
    hessian_.push_back({j, i, value, line_.number()});
    if (section_ == MpsSection::half_hessian && i != j) hessian_.push_back({i, j, value, line_.number()});
  }
}

void MpsReader::finish_hessian() {
  if (hessian_.empty()) return;
  const auto by_position = [](const HessianEntry& a, const HessianEntry& b) {
    return std::pair(a.column, a.row) < std::pair(b.column, b.row);
  };
  std::stable_sort(hessian_.begin(), hessian_.end(), by_position);

  SparseMatrix& matrix = model_.hessian;
  matrix.rows = model_.columns();
  matrix.start.assign(model_.columns() + 1, 0);
  int below_less_above = 0;
  for (std::size_t k = 0; k < hessian_.size(); ++k) {
    const HessianEntry& entry = hessian_[k];
    if (k > 0 && !by_position(hessian_[k - 1], entry)) {
      throw LineError(
          entry.line,
          fmt::format("duplicate quadratic entry for columns {} and {} (QUADOBJ lists one triangle, QMATRIX "
                      "both)",
                      in_quotes(column_names_[entry.column]), in_quotes(column_names_[entry.row])));
    }
    if (entry.value == 0.0) continue;
    if (entry.row != entry.column) below_less_above += entry.row > entry.column ? 1 : -1;
    ++matrix.start[entry.column + 1];
    matrix.index.push_back(entry.row);
    matrix.value.push_back(entry.value);
  }
  std::partial_sum(matrix.start.begin(), matrix.start.end(), matrix.start.begin());
  if (below_less_above != 0) {
    warnings_.add(hessian_.front().line,
                  "QMATRIX does not list both triangles, so an entry without its mirror image counts half in each");
  }
}

// A column or a set may itself be named S1, so a line that reads as a member is one.
bool MpsReader::is_set_header() const {
  if (!is_keyword(line_[0], "S1") && !is_keyword(line_[0], "S2")) return false;
  if (line_.size() == 1 || line_.size() == 4) return true;
  if (line_.size() > 4) return false;
  return model_.sets.empty() || !is_column(line_[line_.size() - 2]) ||
         std::isnan(parse_number(line_[line_.size() - 1]));
}

void MpsReader::read_set_line() {
  if (is_set_header()) {
    // The long form is `S1 SOS name priority`.
    const int name_field = line_.size() > 2 && is_keyword(line_[1], "SOS") ? 2 : 1;
    OrderedSet& set = model_.sets.emplace_back();
    set.type = line_[0][1] - '0';
    if (name_field >= line_.size()) return;
    set.name = line_[name_field];
    set_numbers_[line_[name_field]] = size_of(model_.sets) - 1;
    return;
  }
  if (model_.sets.empty()) line_.fail(fmt::format("expected S1 or S2 to open a set, not {}", in_quotes(line_[0])));

  int set = size_of(model_.sets) - 1;
  const auto select_set = [&](std::string_view name) {
    const auto place = set_numbers_.find(name);
    if (place == set_numbers_.end()) fail_unknown("set", name);
    set = place->second;
  };
  if (line_.size() > 5 || line_.size() == 4) fail_shape("a set's member and its weight");
  const std::string_view last = line_[line_.size() - 1];
  const std::size_t colon = last.rfind(':');
  if (line_.size() <= 2 && colon != std::string_view::npos) {
    if (line_.size() == 2) select_set(line_[0]);
    add_member(set, last.substr(0, colon), last.substr(colon + 1));
  } else if (line_.size() == 2) {
    const bool ends_in_colon = line_[0].ends_with(':') && !is_column(line_[0]);
    add_member(set, line_[0].substr(0, line_[0].size() - (ends_in_colon ? 1 : 0)), last);
  } else if (line_.size() == 1) {
    fail_shape("a set's member and its weight");
  } else {
    select_set(line_[0]);
    for (int field = 1; field < line_.size(); field += 2) add_member(set, line_[field], line_[field + 1]);
  }
}

void MpsReader::add_member(int set, std::string_view column, std::string_view weight) {
  const int j = column_named(column);
  const double value = coefficient(weight);
  if (!memberships_.insert(std::int64_t{set} * kMostRowsOrColumns + j).second) {
    line_.fail(fmt::format("duplicate member {} of set {}", in_quotes(column), in_quotes(model_.sets[set].name)));
  }
  model_.sets[set].columns.push_back(j);
  model_.sets[set].weights.push_back(value);
}

void MpsReader::read_indicator() {
  if (line_.size() != 4) fail_shape("IF, a row, a column and 0 or 1");
  if (!is_keyword(line_[0], "IF")) line_.fail(fmt::format("expected IF, not {}", in_quotes(line_[0])));
  const int row = row_named(line_[1]);
  const int column = column_named(line_[2]);
  const double value = coefficient(line_[3]);
  if (value != 0.0 && value != 1.0) {
    line_.fail(fmt::format("an indicator's value must be 0 or 1, not {}", in_quotes(line_[3])));
  }
  if (sides_[row].type == 'N') line_.fail(fmt::format("the N row {} cannot have an indicator", in_quotes(line_[1])));
  if (std::exchange(sides_[row].has_indicator, true)) {
    line_.fail(fmt::format("duplicate indicator for row {}", in_quotes(line_[1])));
  }
  model_.indicators.push_back({rows_[row].index, column, value == 1.0});
}

}  // namespace farkas::io
