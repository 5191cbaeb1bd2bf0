#include "linalg/markowitz.h"

#include <algorithm>
#include <cmath>

#include "linalg/dense_elimination.h"

namespace farkas {
namespace {

constexpr int kLinesSearched = 4;
constexpr int kSmallestDenseBlock = 12;
constexpr double kDenseFill = 0.6;

}  // namespace

bool Markowitz::eliminate(const SparseMatrix& matrix, double threshold, Deadline& deadline) {
  threshold_ = threshold;
  load(matrix);
  for (int remaining = size_; remaining > 0; --remaining) {
    if (remaining >= kSmallestDenseBlock && static_cast<double>(active_entries_) > kDenseFill * remaining * remaining) {
      return finish_dense(deadline);
    }
    if (remaining % 256 == 0 && deadline.expired()) return false;
    const Candidate pivot = search();
    if (pivot.row < 0) break;
    pivot_on(pivot.row, pivot.column);
  }
  return true;
}

void Markowitz::load(const SparseMatrix& matrix) {
  size_ = matrix.columns();
  active_entries_ = matrix.nonzeros();
  work_ = 4 * active_entries_;
  update_number_ = 0;
  result_.pivots.clear();
  clear(result_.lower, size_);
  clear(result_.upper, size_);
  multiplier_.assign(size_, 0.0);
  seen_in_.assign(size_, 0);
  column_largest_.assign(size_, 0.0);
  scratch_.assign(size_, 0);
  for (const int i : matrix.index) ++scratch_[i];

  columns_.clear();
  rows_.clear();
  column_buckets_.reset(size_);
  row_buckets_.reset(size_);
  for (int i = 0; i < size_; ++i) {
    rows_.add_list(scratch_[i] + 4);
    row_buckets_.insert(i, scratch_[i]);
  }
  for (int j = 0; j < size_; ++j) {
    const SparseView column = slice(matrix, j);
    columns_.add_list(column.size() + 4);
    column_buckets_.insert(j, column.size());
    for (const auto [i, a] : column) {
      columns_.push_into_room(j, i, a);
      rows_.push_into_room(i, j);
      column_largest_[j] = std::max(column_largest_[j], std::abs(a));
    }
  }
}

inline void Markowitz::consider(Candidate& best, int row, int column, double value) const {
  const std::int64_t merit = std::int64_t{rows_.size(row) - 1} * (columns_.size(column) - 1);
  const double magnitude = std::abs(value);
  if (merit > best.merit || magnitude < std::max(threshold_ * column_largest_[column], kSmallestPivot)) return;
  const double ratio = magnitude / column_largest_[column];
  if (merit < best.merit || ratio > best.ratio) best = {row, column, merit, ratio};
}

Markowitz::Candidate Markowitz::search() {
  Candidate best;
  int searched = 0;
  for (int count = 1; count <= size_; ++count) {
    // Every entry not yet seen lies in a row and a column of at least `count` entries.
    const std::int64_t least_merit = std::int64_t{count - 1} * (count - 1);
    const auto is_done = [&] { return best.row >= 0 && (++searched >= kLinesSearched || best.merit <= least_merit); };
    for (int j = column_buckets_.first(count); j != CountBuckets::kEnd; j = column_buckets_.next(j)) {
      for (const auto [i, a] : columns_.view(j)) consider(best, i, j, a);
      work_ += 2 * count;
      if (is_done()) return best;
    }
    for (int i = row_buckets_.first(count); i != CountBuckets::kEnd; i = row_buckets_.next(i)) {
      for (int k = 0; k < count; ++k) {
        const int j = rows_.indices(i)[k];
        if (std::int64_t{count - 1} * (columns_.size(j) - 1) >= best.merit) continue;
        consider(best, i, j, columns_.values(j)[columns_.find(j, i)]);
        work_ += columns_.size(j);
      }
      if (is_done()) return best;
    }
  }
  return best;
}

void Markowitz::pivot_on(int row, int column) {
  const int at = columns_.find(column, row);
  const double pivot = columns_.values(column)[at];
  columns_.erase_at(column, at);
  rows_.erase_at(row, rows_.find(row, column));
  column_buckets_.remove(column);
  row_buckets_.remove(row);
  active_entries_ -= 1 + columns_.size(column) + rows_.size(row);
  result_.pivots.push_back({row, column, pivot});

  for (const auto [i, a] : columns_.view(column)) {
    multiplier_[i] = a / pivot;
    push_entry(result_.lower, i, multiplier_[i]);
    row_buckets_.remove(i);
    rows_.erase_at(i, rows_.find(i, column));
    work_ += 8 + rows_.size(i) / 2;
  }
  close_vector(result_.lower);
  const SparseView multipliers = slice(result_.lower, result_.lower.columns() - 1);

  for (int k = 0; k < rows_.size(row); ++k) {
    const int j = rows_.indices(row)[k];
    const int place = columns_.find(j, row);
    const double entry = columns_.values(j)[place];
    push_entry(result_.upper, j, entry);
    columns_.erase_at(j, place);
    column_buckets_.remove(j);
    update_column(j, entry, multipliers);
    column_buckets_.insert(j, columns_.size(j));
  }
  close_vector(result_.upper);

  for (const int i : multipliers.indices()) {
    multiplier_[i] = 0.0;
    row_buckets_.insert(i, rows_.size(i));
  }
}

void Markowitz::update_column(int column, double pivot_row_entry, SparseView multipliers) {
  const int stamp = ++update_number_;
  const int size = columns_.size(column);
  const int* index = columns_.indices(column);
  double* value = columns_.values(column);
  double largest = 0.0;
  double smallest = kInfinity;
  for (int k = 0; k < size; ++k) {
    value[k] -= pivot_row_entry * multiplier_[index[k]];
    seen_in_[index[k]] = stamp;
    largest = std::max(largest, std::abs(value[k]));
    smallest = std::min(smallest, std::abs(value[k]));
  }

  int fills = 0;
  for (const int i : multipliers.indices()) {
    scratch_[fills] = i;
    fills += static_cast<int>(seen_in_[i] != stamp);
  }
  columns_.make_room(column, fills);
  for (int k = 0; k < fills; ++k) {
    const int i = scratch_[k];
    const double fill = -pivot_row_entry * multiplier_[i];
    columns_.push_into_room(column, i, fill);
    rows_.push(i, column);
    largest = std::max(largest, std::abs(fill));
    smallest = std::min(smallest, std::abs(fill));
  }
  active_entries_ += fills;
  column_largest_[column] = largest;
  work_ += 12 + 2 * size + multipliers.size() + 4 * fills;
  if (smallest < kFactorNoise) drop_cancelled(column);
}

void Markowitz::drop_cancelled(int column) {
  for (int k = columns_.size(column) - 1; k >= 0; --k) {
    if (std::abs(columns_.values(column)[k]) >= kFactorNoise) continue;
    const int i = columns_.indices(column)[k];
    columns_.erase_at(column, k);
    rows_.erase_at(i, rows_.find(i, column));
    --active_entries_;
    if (multiplier_[i] == 0.0) {  // The rows of the pivot column are out of their buckets already.
      row_buckets_.remove(i);
      row_buckets_.insert(i, rows_.size(i));
    }
  }
}

bool Markowitz::finish_dense(Deadline& deadline) {
  DenseBlock block;
  for (int count = 0; count <= size_; ++count) {
    for (int i = row_buckets_.first(count); i != CountBuckets::kEnd; i = row_buckets_.next(i)) {
      scratch_[i] = size_of(block.rows);
      block.rows.push_back(i);
    }
    for (int j = column_buckets_.first(count); j != CountBuckets::kEnd; j = column_buckets_.next(j)) {
      block.columns.push_back(j);
    }
  }
  const std::size_t order = block.rows.size();
  block.entries.assign(order * order, 0.0);
  for (std::size_t c = 0; c < order; ++c) {
    for (const auto [i, a] : columns_.view(block.columns[c])) block.entries[c * order + scratch_[i]] = a;
  }
  work_ += static_cast<Work>(order * order * (order / 12 + 4));
  return eliminate_dense(block, result_, deadline);
}

}  // namespace farkas
