#pragma once

#include <fmt/core.h>
#include <mex.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "farkas/error.h"
#include "farkas/model.h"

namespace farkas::mex {

enum class Infinity : std::uint8_t { refused, allowed };

/// An array from the caller, under the name that its errors use. One that was left out counts as empty.
/// Numbers may be of any real class, dense or sparse; NaN is always refused.
class Argument {
 public:
  Argument(const mxArray* array, std::string name) : array_(array), name_(std::move(name)) {}

  [[nodiscard]] bool missing() const { return array_ == nullptr; }
  [[nodiscard]] bool empty() const { return array_ == nullptr || mxIsEmpty(array_); }
  [[nodiscard]] bool is_text() const { return array_ != nullptr && mxIsChar(array_); }
  [[nodiscard]] bool is_struct() const { return array_ != nullptr && mxIsStruct(array_); }
  [[nodiscard]] bool is_logical() const { return array_ != nullptr && mxIsLogical(array_); }

  [[nodiscard]] double scalar() const;
  /// Whether it is a nonzero number. Empty is false.
  [[nodiscard]] bool flag() const { return !empty() && scalar() != 0.0; }
  [[nodiscard]] std::string text() const;
  [[nodiscard]] std::vector<double> vector(Infinity infinity) const;
  /// Has `size` entries, which are all `fill` if the argument is empty.
  [[nodiscard]] std::vector<double> vector(Infinity infinity, int size, double fill) const;
  /// Reads indices from 1 to `count`, and returns them counted from 0.
  [[nodiscard]] std::vector<int> indices(int count) const;
  /// The argument must not be empty.
  [[nodiscard]] SparseMatrix matrix() const;

  /// The number of elements of a struct array.
  [[nodiscard]] int records() const;
  /// The fields of a single struct.
  [[nodiscard]] std::vector<std::string> field_names() const;
  [[nodiscard]] Argument field(const std::string& field, int record = 0) const;
  /// A field that must exist, though it may be empty.
  [[nodiscard]] Argument required_field(const std::string& field, int record = 0) const;

  /// Throws an `InputError` that reads on from the argument's name.
  template <typename... Args>
  [[noreturn]] void refuse(fmt::format_string<Args...> format, Args&&... args) const {
    throw InputError(name_ + fmt::format(format, std::forward<Args>(args)...));
  }

 private:
  void require_real_matrix() const;

  const mxArray* array_;
  std::string name_;
};

/// The inputs of `xpress`.
class Inputs {
 public:
  Inputs(int count, const mxArray* const* arrays);

  [[nodiscard]] Argument operator[](std::string_view name) const;

 private:
  int count_;
  const mxArray* const* arrays_;
};

}  // namespace farkas::mex
