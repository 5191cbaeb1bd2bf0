// Views of, and operations on, sparse vectors and matrices.
#pragma once

#include <span>
#include <vector>

#include "base/index.h"
#include "farkas/model.h"

namespace farkas {

struct Entry {
  int index = 0;
  double value = 0.0;
};

/// Parallel arrays of indices and values, walked as `for (const auto [i, a] : view)`.
class SparseView {
 public:
  struct Iterator {
    const int* index;
    const double* value;
    Entry operator*() const { return {*index, *value}; }
    void operator++() {
      ++index;
      ++value;
    }
    bool operator!=(const Iterator& other) const { return index != other.index; }
  };

  SparseView() = default;
  SparseView(const int* index, const double* value, int size) : index_(index), value_(value), size_(size) {}

  [[nodiscard]] int size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] Entry operator[](int k) const { return {index_[k], value_[k]}; }
  [[nodiscard]] std::span<const int> indices() const { return {index_, index_ + size_}; }
  [[nodiscard]] std::span<const double> values() const { return {value_, value_ + size_}; }
  [[nodiscard]] Iterator begin() const { return {index_, value_}; }
  [[nodiscard]] Iterator end() const { return {index_ + size_, value_ + size_}; }

 private:
  const int* index_ = nullptr;
  const double* value_ = nullptr;
  int size_ = 0;
};

/// A packed sparse vector that owns its entries.
struct SparseVector {
  std::vector<int> index;
  std::vector<double> value;

  [[nodiscard]] int size() const { return size_of(index); }
  [[nodiscard]] SparseView view() const { return {index.data(), value.data(), size()}; }
  void add(int i, double v) {
    index.push_back(i);
    value.push_back(v);
  }
  void clear() {
    index.clear();
    value.clear();
  }
};

/// Stored vector `k` of a matrix: a column, or a row if the matrix is a transpose.
inline SparseView slice(const SparseMatrix& matrix, int k) {
  const int first = matrix.start[k];
  return {matrix.index.data() + first, matrix.value.data() + first, matrix.start[k + 1] - first};
}

/// Leaves no stored vectors, and keeps the memory.
inline void clear(SparseMatrix& matrix, int rows) {
  matrix.rows = rows;
  matrix.start.assign(1, 0);
  matrix.index.clear();
  matrix.value.clear();
}

/// Keeps the first `count` stored vectors.
inline void truncate(SparseMatrix& matrix, int count) {
  matrix.start.resize(count + 1);
  matrix.index.resize(matrix.start.back());
  matrix.value.resize(matrix.start.back());
}

/// Adds an entry to the stored vector that the next `close_vector` completes.
inline void push_entry(SparseMatrix& matrix, int index, double value) {
  matrix.index.push_back(index);
  matrix.value.push_back(value);
}

inline void close_vector(SparseMatrix& matrix) { matrix.start.push_back(size_of(matrix.index)); }

/// Appends one stored vector.
void append(SparseMatrix& matrix, SparseView entries);

/// The transpose, with the indices of each stored vector in ascending order.
[[nodiscard]] SparseMatrix transposed(const SparseMatrix& matrix);

/// As `transposed`, reusing the memory of `result`.
void transpose_into(const SparseMatrix& matrix, SparseMatrix& result);

/// `matrix * x`, summed with compensation.
[[nodiscard]] std::vector<double> multiply(const SparseMatrix& matrix, std::span<const double> x);

inline double dot(SparseView entries, std::span<const double> x) {
  double sum = 0.0;
  for (const auto [i, a] : entries) sum += a * x[i];
  return sum;
}

}  // namespace farkas
