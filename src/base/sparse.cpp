#include "base/sparse.h"

#include "base/compensated_sum.h"
#include "base/huge_pages.h"

namespace farkas {

void append(SparseMatrix& matrix, SparseView entries) {
  matrix.index.insert(matrix.index.end(), entries.indices().begin(), entries.indices().end());
  matrix.value.insert(matrix.value.end(), entries.values().begin(), entries.values().end());
  matrix.start.push_back(size_of(matrix.index));
}

SparseMatrix transposed(const SparseMatrix& matrix) {
  SparseMatrix result;
  reserve_in_huge_pages(result.start, matrix.rows + 2);
  reserve_in_huge_pages(result.index, matrix.nonzeros());
  reserve_in_huge_pages(result.value, matrix.nonzeros());
  transpose_into(matrix, result);
  return result;
}

void transpose_into(const SparseMatrix& matrix, SparseMatrix& result) {
  result.rows = matrix.columns();
  result.index.resize(matrix.nonzeros());
  result.value.resize(matrix.nonzeros());
  // `start[i + 1]` serves as the write position of vector i, and so ends up at its end.
  result.start.assign(matrix.rows + 2, 0);
  for (int k = 0; k < matrix.nonzeros(); ++k) ++result.start[matrix.index[k] + 2];
  for (int i = 0; i < matrix.rows; ++i) result.start[i + 2] += result.start[i + 1];
  for (int j = 0; j < matrix.columns(); ++j) {
    for (const auto [i, a] : slice(matrix, j)) {
      const int at = result.start[i + 1]++;
      result.index[at] = j;
      result.value[at] = a;
    }
  }
  result.start.pop_back();
}

std::vector<double> multiply(const SparseMatrix& matrix, std::span<const double> x) {
  std::vector<CompensatedSum> sums(matrix.rows);
  for (int j = 0; j < matrix.columns(); ++j) {
    if (x[j] == 0.0) continue;
    for (const auto [i, a] : slice(matrix, j)) sums[i] += a * x[j];
  }
  std::vector<double> product(matrix.rows);
  for (int i = 0; i < matrix.rows; ++i) product[i] = sums[i].value();
  return product;
}

}  // namespace farkas
