#include "arrays.h"

#include <algorithm>
#include <utility>

namespace farkas::mex {

double number_of(const Value& value) {
  if (const auto* whole = std::get_if<std::int64_t>(&value)) return static_cast<double>(*whole);
  const auto* real = std::get_if<double>(&value);
  return real != nullptr ? *real : 0.0;
}

mxArray* column_or_empty(const std::vector<double>& values) {
  return values.empty() ? empty_array() : column_of(values);
}

mxArray* column_or_nan(const std::vector<double>& values, int size) {
  return std::ssize(values) == size ? column_of(values) : column_of(std::vector<double>(size, kUnknown));
}

mxArray* column_of(const std::vector<double>& values) {
  mxArray* array = mxCreateDoubleMatrix(std::ssize(values), 1, mxREAL);
  std::ranges::copy(values, mxGetPr(array));
  return array;
}

mxArray* sparse_of(const SparseMatrix& matrix) {
  mxArray* array = mxCreateSparse(matrix.rows, matrix.columns(), std::max(matrix.nonzeros(), 1), mxREAL);
  mwIndex* start = mxGetJc(array);
  mwIndex* index = mxGetIr(array);
  double* value = mxGetPr(array);
  // The interpreter relies on ascending rows and on no stored zeros.
  std::vector<std::pair<int, double>> entries;
  mwIndex count = start[0] = 0;
  for (int j = 0; j < matrix.columns(); ++j) {
    entries.clear();
    for (int k = matrix.start[j]; k < matrix.start[j + 1]; ++k) {
      if (matrix.value[k] != 0.0) entries.emplace_back(matrix.index[k], matrix.value[k]);
    }
    std::ranges::sort(entries);
    for (const auto& [i, a] : entries) {
      index[count] = i;
      value[count++] = a;
    }
    start[j + 1] = count;
  }
  return array;
}

mxArray* cell_of(const std::vector<std::string>& texts) {
  mxArray* cell = mxCreateCellMatrix(1, std::ssize(texts));
  for (int k = 0; k < std::ssize(texts); ++k) mxSetCell(cell, k, mxCreateString(texts[k].c_str()));
  return cell;
}

mxArray* cell_of_arrays(std::initializer_list<mxArray*> arrays) {
  mxArray* cell = mxCreateCellMatrix(1, std::ssize(arrays));
  int k = 0;
  for (mxArray* array : arrays) mxSetCell(cell, k++, array);
  return cell;
}

}  // namespace farkas::mex
