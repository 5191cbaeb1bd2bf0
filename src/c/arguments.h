// Checks of what a C caller passes. Each throws a `Failure` with `FARKAS_BAD_ARGUMENT` that names the argument.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "base/index.h"
#include "c/handle.h"

namespace farkas::c {

template <typename T>
T* required(T* pointer, const char* name) {
  if (pointer == nullptr) fail(FARKAS_BAD_ARGUMENT, "{} is a null pointer", name);
  return pointer;
}

template <typename T>
std::span<T> array(T* pointer, int count, const char* name) {
  if (count < 0) fail(FARKAS_BAD_ARGUMENT, "the count of {} is {}", name, count);
  return count == 0 ? std::span<T>() : std::span<T>(required(pointer, name), count);
}

template <typename T>
std::vector<T> copy_of(const T* pointer, int count, const char* name) {
  const std::span<const T> values = array(pointer, count, name);
  return {values.begin(), values.end()};
}

/// An array that is to hold exactly `needed` entries.
template <typename T>
std::span<T> array_of(int needed, T* pointer, int count, const char* name) {
  if (count != needed) fail(FARKAS_BAD_ARGUMENT, "the count of {} is {}, but must be {}", name, count, needed);
  return array(pointer, count, name);
}

/// An index of one of `size` things that `noun` names.
inline int index_below(int size, int index, const char* noun) {
  if (index < 0 || index >= size) fail(FARKAS_BAD_ARGUMENT, "{} {} does not exist: there are {}", noun, index, size);
  return index;
}

inline int column_of(const farkas_solver* handle, int column) {
  return index_below(handle->solver.columns(), column, "column");
}
inline int row_of(const farkas_solver* handle, int row) { return index_below(handle->solver.rows(), row, "row"); }

inline std::vector<int> columns_of(const farkas_solver* handle, const int* columns, int count,
                                   const char* name = "columns") {
  for (const int j : array(columns, count, name)) column_of(handle, j);
  return copy_of(columns, count, name);
}

inline std::vector<int> rows_of(const farkas_solver* handle, const int* rows, int count) {
  for (const int i : array(rows, count, "rows")) row_of(handle, i);
  return copy_of(rows, count, "rows");
}

/// A constant of the C interface as the enumerator of the same value.
template <typename Enumeration>
Enumeration enumerator(int value, Enumeration last, const char* noun) {
  if (value < 0 || value > static_cast<int>(last)) fail(FARKAS_BAD_ARGUMENT, "{} is not a {}", value, noun);
  return static_cast<Enumeration>(value);
}

inline void give_text(farkas_solver* handle, std::string text, const char** place, const char* name) {
  required(place, name);
  handle->text = std::move(text);
  *place = handle->text.c_str();
}

}  // namespace farkas::c
