#pragma once

#include <cstddef>

namespace farkas {

/// An index that reads as an `int` but is never made from one, or from an index of another kind, by accident.
/// Interfaces take these, so that a row cannot be passed where a column is meant.
template <typename Tag>
class TypedIndex {
 public:
  constexpr TypedIndex() = default;
  constexpr explicit TypedIndex(int value) : value_(value) {}
  template <typename Other>
  TypedIndex(TypedIndex<Other>) = delete;

  constexpr operator int() const { return value_; }  // NOLINT(google-explicit-constructor)
  constexpr TypedIndex& operator++() {
    ++value_;
    return *this;
  }

 private:
  int value_ = 0;
};

using Row = TypedIndex<struct RowTag>;
using Col = TypedIndex<struct ColTag>;

/// The size of a container, in the type that indices have.
template <typename Container>
constexpr int size_of(const Container& container) {
  return static_cast<int>(container.size());
}

}  // namespace farkas
