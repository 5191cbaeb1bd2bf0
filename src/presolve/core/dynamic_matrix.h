#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "base/index.h"
#include "base/prefetch.h"

namespace farkas::presolving {

/// An entry of a row (whose `index` is a column) or of a column (whose `index` is a row).
template <typename Index>
struct Cell {
  Index index;
  int twin = 0;  ///< Where the same entry stands within the crossing line.
  double value = 0.0;
};
using RowCells = std::span<const Cell<Col>>;
using ColumnCells = std::span<const Cell<Row>>;

/// The rows, or the columns, of a matrix in one array. A line that outgrows its room moves to the end.
template <typename Index>
class LineStore {
 public:
  void lay_out(std::span<const int> sizes);
  void add_line() { lines_.emplace_back(); }

  [[nodiscard]] int size(int line) const { return lines_[line].size; }
  [[nodiscard]] std::span<const Cell<Index>> cells(int line) const {
    return {cells_.data() + lines_[line].start, static_cast<std::size_t>(lines_[line].size)};
  }
  /// As many cells as the line has, from a little later in the array: those that a sweep over the lines meets soon.
  [[nodiscard]] std::span<const Cell<Index>> cells_ahead(int line) const {
    constexpr std::size_t kLead = 32;
    const std::size_t first = std::min(lines_[line].start + kLead, cells_.size());
    return {cells_.data() + first, std::min<std::size_t>(lines_[line].size, cells_.size() - first)};
  }
  void prefetch_place(int line) const { prefetch(&lines_[line]); }
  [[nodiscard]] Cell<Index>& at(int line, int position) { return cells_[lines_[line].start + position]; }

  void push(int line, const Cell<Index>& cell) {
    if (lines_[line].size == lines_[line].room) grow(line);
    at(line, lines_[line].size++) = cell;
  }
  void clear(int line) { lines_[line].size = 0; }

  /// Fills the hole with the line's last entry, and tells that entry's twin in `crossing`.
  template <typename Crossing>
  void erase(int line, int position, Crossing& crossing) {
    const int last = --lines_[line].size;
    if (position == last) return;
    const Cell<Index> moved = at(line, last);
    at(line, position) = moved;
    crossing.at(moved.index, moved.twin).twin = position;
  }

 private:
  struct Line {
    std::size_t start = 0;
    int size = 0;
    int room = 0;
  };

  void grow(int line);

  std::vector<Line> lines_;
  std::vector<Cell<Index>> cells_;
};

/// A sparse matrix held by rows and by columns, with constant-time insertion and removal. Lines are in no order.
/// An insertion invalidates every view; a removal reorders the two lines that it touches.
class DynamicMatrix {
 public:
  /// Makes empty lines with room for the given numbers of entries.
  void lay_out(std::span<const int> row_sizes, std::span<const int> column_sizes) {
    rows_.lay_out(row_sizes);
    columns_.lay_out(column_sizes);
  }
  void add_row() { rows_.add_line(); }
  void add_column() { columns_.add_line(); }

  [[nodiscard]] RowCells cells(Row row) const { return rows_.cells(row); }
  [[nodiscard]] ColumnCells cells(Col column) const { return columns_.cells(column); }
  [[nodiscard]] RowCells cells_ahead(Row row) const { return rows_.cells_ahead(row); }
  [[nodiscard]] ColumnCells cells_ahead(Col column) const { return columns_.cells_ahead(column); }
  /// Fetches where the row's cells are.
  void prefetch_place(Row row) const { rows_.prefetch_place(row); }
  [[nodiscard]] int nonzeros() const { return nonzeros_; }

  /// The entry's position within its row, or -1. Scans the shorter of the two lines.
  [[nodiscard]] int find(Row row, Col column) const;

  void insert(Row row, Col column, double value) {
    const int position = rows_.size(row);
    rows_.push(row, {column, columns_.size(column), value});
    columns_.push(column, {row, position, value});
    ++nonzeros_;
  }
  void assign(Row row, int position, double value);
  void erase(Row row, int position);
  void clear(Row row);
  void clear(Col column);

 private:
  LineStore<Col> rows_;
  LineStore<Row> columns_;
  int nonzeros_ = 0;
};

}  // namespace farkas::presolving
