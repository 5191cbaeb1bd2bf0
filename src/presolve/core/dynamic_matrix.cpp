#include "presolve/core/dynamic_matrix.h"

#include <algorithm>

#include "base/huge_pages.h"

namespace farkas::presolving {

template <typename Index>
void LineStore<Index>::lay_out(std::span<const int> sizes) {
  assign_in_huge_pages(lines_, sizes.size());
  std::size_t end = 0;
  for (int line = 0; line < size_of(sizes); ++line) {
    lines_[line] = {end, 0, sizes[line]};
    end += sizes[line];
  }
  reserve_in_huge_pages(cells_, 2 * end + 64);
  cells_.resize(end);
}

template <typename Index>
void LineStore<Index>::grow(int line) {
  Line& moving = lines_[line];
  const std::size_t start = cells_.size();
  moving.room += moving.room / 2 + 3;
  cells_.resize(start + moving.room);
  std::copy_n(cells_.data() + moving.start, moving.size, cells_.data() + start);
  moving.start = start;
}

template class LineStore<Row>;
template class LineStore<Col>;

int DynamicMatrix::find(Row row, Col column) const {
  const RowCells across = cells(row);
  const ColumnCells down = cells(column);
  if (across.size() <= down.size()) {
    for (int position = 0; position < size_of(across); ++position) {
      if (across[position].index == column) return position;
    }
  } else {
    for (const Cell<Row>& cell : down) {
      if (cell.index == row) return cell.twin;
    }
  }
  return -1;
}

void DynamicMatrix::assign(Row row, int position, double value) {
  Cell<Col>& cell = rows_.at(row, position);
  cell.value = value;
  columns_.at(cell.index, cell.twin).value = value;
}

void DynamicMatrix::erase(Row row, int position) {
  const Cell<Col> cell = rows_.at(row, position);
  columns_.erase(cell.index, cell.twin, rows_);
  rows_.erase(row, position, columns_);
  --nonzeros_;
}

void DynamicMatrix::clear(Row row) {
  for (const Cell<Col>& cell : cells(row)) columns_.erase(cell.index, cell.twin, rows_);
  nonzeros_ -= rows_.size(row);
  rows_.clear(row);
}

void DynamicMatrix::clear(Col column) {
  for (const Cell<Row>& cell : cells(column)) rows_.erase(cell.index, cell.twin, columns_);
  nonzeros_ -= columns_.size(column);
  columns_.clear(column);
}

}  // namespace farkas::presolving
