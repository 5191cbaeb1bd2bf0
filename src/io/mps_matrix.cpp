// The sections ROWS, COLUMNS, RHS and RANGES.
#include <fmt/core.h>

#include <utility>

#include "base/huge_pages.h"
#include "io/limits.h"
#include "io/mps_reader.h"
#include "io/text.h"

namespace farkas::io {

void MpsReader::read_row() {
  // Lazy rows and cuts are ordinary rows. Their sections may declare a row, or point at one that ROWS declared.
  const bool may_repeat = section_ == MpsSection::special_rows;
  if (may_repeat && line_.size() == 1) {
    if (row_names_.find(line_[0]) == NameTable::kAbsent) fail_unknown("row", line_[0]);
    return;
  }
  line_.drop_comment_at(2);
  if (line_.size() != 2) fail_shape("a row's type and name");
  const char type = line_[0].size() == 1 ? upper_case(line_[0][0]) : '?';
  if (type != 'N' && type != 'L' && type != 'G' && type != 'E') {
    line_.fail(fmt::format("unknown row type {}: the types are N, L, G and E", in_quotes(line_[0])));
  }
  const std::string_view name = line_[1];
  require_room(line_.number(), name, row_names_.size(), "rows");
  if (!row_names_.add(name)) {
    if (may_repeat && sides_[row_named(name)].type == type) return;
    line_.fail(fmt::format("duplicate row {}", in_quotes(name)));
  }

  FileRow row;
  if (type == 'N' && model_.objective_name.empty() && (wanted_objective_.empty() || wanted_objective_ == name)) {
    model_.objective_name = name;
    row.index = kObjective;
  } else if (type != 'N' || choices_.keep_free_rows) {
    row.index = model_.matrix.rows++;
  }
  push_in_huge_pages(rows_, row);
  push_in_huge_pages(sides_, {.type = type});
}

// A row's name may itself open with the mark of a comment.
void MpsReader::drop_comment_after_entries() {
  if (line_.size() > 3 && line_[3].front() == '$' && row_names_.find(line_[3]) == NameTable::kAbsent) {
    line_.drop_comment_at(3);
  }
  line_.drop_comment_at(5);
}

void MpsReader::read_column() {
  drop_comment_after_entries();
  if ((line_.size() == 2 || line_.size() == 3) && read_marker()) return;
  if (line_.size() != 3 && line_.size() != 5) fail_shape("a column, then one or two pairs of row and value");
  if (line_[0] != current_column_) start_column(line_[0]);

  SparseMatrix& matrix = model_.matrix;
  const int column = model_.columns() - 1;
  for (int field = 1; field < line_.size(); field += 2) {
    FileRow& row = rows_[row_named(line_[field])];
    const double value = coefficient(line_[field + 1]);
    if (row.last_column == column) {
      line_.fail(fmt::format("duplicate entry for column {} in row {}", in_quotes(line_[0]), in_quotes(line_[field])));
    }
    row.last_column = column;
    if (row.index == kObjective) {
      model_.cost.back() = value;
    } else if (row.index != kDropped && value != 0.0) {
      if (matrix.start.back() == kMostEntries) fail_too_many(line_.number(), kMostEntries, "entries");
      matrix.index.push_back(row.index);
      matrix.value.push_back(value);
      ++matrix.start.back();
    }
  }
}

bool MpsReader::read_marker() {
  const auto spells = [](std::string_view word, std::string_view keyword) {
    if (word.size() > 2 && word.front() == '\'' && word.back() == '\'') word = word.substr(1, word.size() - 2);
    return is_keyword(word, keyword);
  };
  const std::string_view kind = line_[line_.size() - 1];
  if (!spells(line_[line_.size() - 2], "MARKER") || !std::isnan(parse_number(kind))) return false;
  if (!spells(kind, "INTORG") && !spells(kind, "INTEND")) {
    line_.fail(fmt::format("unknown marker {}: the markers are 'INTORG' and 'INTEND'", whole_characters(kind, 80)));
  }
  is_in_integer_block_ = spells(kind, "INTORG");
  return true;
}

void MpsReader::start_column(std::string_view name) {
  require_room(line_.number(), name, column_names_.size(), "columns");
  if (!column_names_.add(name)) {
    line_.fail(fmt::format("duplicate column {}: the entries of a column must be together", in_quotes(name)));
  }
  current_column_ = name;
  columns_.push_back({.is_integer = is_in_integer_block_});
  push_in_huge_pages(model_.cost, 0.0);
  model_.matrix.start.push_back(model_.matrix.start.back());
}

void MpsReader::read_sides() {
  drop_comment_after_entries();
  if (line_.size() < 2 || line_.size() > 5) fail_shape("a vector's name, then one or two pairs of row and value");
  const bool is_rhs = section_ == MpsSection::rhs;
  const int first = line_.size() % 2;
  // A line that lost a field would otherwise be skipped as part of another vector, so each is checked in full.
  const bool is_selected = selects(is_rhs ? rhs_ : ranges_, first == 1 ? line_[0] : "");
  for (int field = first; field < line_.size(); field += 2) {
    const int row = row_named(line_[field]);
    const bool is_constant = is_rhs && rows_[row].index == kObjective;
    const double value = is_constant ? coefficient(line_[field + 1]) : bound(line_[field + 1]);
    if (!is_selected) continue;

    RowSides& sides = sides_[row];
    if (std::exchange(is_rhs ? sides.has_rhs : sides.has_range, true)) {
      line_.fail(fmt::format("duplicate {} entry for row {}", is_rhs ? "RHS" : "RANGES", in_quotes(line_[field])));
    }
    (is_rhs ? sides.rhs : sides.range) = value;
    if (is_constant) model_.offset = 0.0 - value;
    if (!is_rhs && sides.type == 'N') {
      warnings_.add(line_.number(), "the range of the N row {} is ignored", in_quotes(line_[field]));
    }
  }
}

void MpsReader::finish_rows() {
  model_.row_lower.assign(model_.matrix.rows, -kInfinity);
  model_.row_upper.assign(model_.matrix.rows, kInfinity);
  reserve_in_huge_pages(model_.row_names, model_.matrix.rows);
  for (int row = 0; row < row_names_.size(); ++row) {
    const int i = rows_[row].index;
    if (i < 0) continue;
    model_.row_names.emplace_back(row_names_[row]);
    const RowSides& sides = sides_[row];
    if (sides.type == 'N') continue;

    // The row reaches from its right-hand side, down or up, by `width`.
    const double width = sides.has_range || sides.type == 'E' ? std::abs(sides.range) : kInfinity;
    if (sides.type == 'L' || (sides.type == 'E' && sides.range < 0.0)) {
      model_.row_upper[i] = sides.rhs;
      if (width < kInfinity) model_.row_lower[i] = sides.rhs - width;
    } else {
      model_.row_lower[i] = sides.rhs;
      if (width < kInfinity) model_.row_upper[i] = sides.rhs + width;
    }
  }
}

}  // namespace farkas::io
