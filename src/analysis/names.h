// The names under which an analysis reports the parts of a model. Parts without a name are numbered from 1.
#pragma once

#include <string>

#include "farkas/model.h"

namespace farkas {

inline std::string name_or_number(const std::string& name, char letter, int index) {
  return name.empty() ? letter + std::to_string(index + 1) : name;
}
inline std::string reported_row_name(const Model& model, int i) {
  return name_or_number(model.row_names.empty() ? "" : model.row_names[i], 'R', i);
}
inline std::string reported_column_name(const Model& model, int j) {
  return name_or_number(model.column_names.empty() ? "" : model.column_names[j], 'C', j);
}
inline std::string reported_set_name(const Model& model, int k) { return name_or_number(model.sets[k].name, 'S', k); }

}  // namespace farkas
