// New arrays for the interpreter.
#pragma once

#include <mex.h>

#include <initializer_list>
#include <limits>
#include <string>
#include <vector>

#include "farkas/controls.h"
#include "farkas/model.h"

namespace farkas::mex {

inline constexpr double kUnknown = std::numeric_limits<double>::quiet_NaN();

/// Zero for text.
[[nodiscard]] double number_of(const Value& value);

template <typename Number>
[[nodiscard]] mxArray* scalar_of(Number number) {
  return mxCreateDoubleScalar(static_cast<double>(number));
}
[[nodiscard]] inline mxArray* empty_array() { return mxCreateDoubleMatrix(0, 0, mxREAL); }
/// `[]` if there are no values.
[[nodiscard]] mxArray* column_or_empty(const std::vector<double>& values);
/// All NaN unless there are `size` values.
[[nodiscard]] mxArray* column_or_nan(const std::vector<double>& values, int size);
[[nodiscard]] mxArray* column_of(const std::vector<double>& values);
[[nodiscard]] mxArray* sparse_of(const SparseMatrix& matrix);

[[nodiscard]] mxArray* cell_of(const std::vector<std::string>& texts);
/// The cell takes the arrays over.
[[nodiscard]] mxArray* cell_of_arrays(std::initializer_list<mxArray*> arrays);

}  // namespace farkas::mex
