// How messages refer to a part of a model: by its name if it has one, else by its index.
#pragma once

#include <fmt/core.h>

#include <string>

#include "farkas/model.h"

namespace farkas {

inline std::string label(const char* noun, const std::string& name, int index) {
  return name.empty() ? fmt::format("{} {}", noun, index) : fmt::format("{} '{}'", noun, name);
}
inline std::string column_label(const Model& model, int j) {
  return label("column", model.column_names.empty() ? "" : model.column_names[j], j);
}
inline std::string row_label(const Model& model, int i) {
  return label("row", model.row_names.empty() ? "" : model.row_names[i], i);
}
/// The rows are numbered after the columns.
inline std::string column_or_row_label(const Model& model, int k) {
  return k < model.columns() ? column_label(model, k) : row_label(model, k - model.columns());
}
inline std::string set_label(const Model& model, int k) { return label("set", model.sets[k].name, k); }

}  // namespace farkas
