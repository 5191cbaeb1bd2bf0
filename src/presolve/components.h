// Splits a model into parts that share no row, ordered set or indicator.
#pragma once

#include <vector>

#include "farkas/model.h"

namespace farkas {

/// A part of a model that can be solved by itself.
struct Component {
  Model model;               ///< Normalised, with offset 0.
  std::vector<int> columns;  ///< The index in the whole model of each of its columns, ascending.
  std::vector<int> rows;     ///< Likewise.
  std::vector<int> sets;     ///< Likewise.
};

/// The connected components of the normalised `model`, those with the fewest nonzeros first; empty if there is only
/// one. The model's optimum is its offset plus the sum of theirs. Rows without entries go with the last component.
[[nodiscard]] std::vector<Component> split_into_components(const Model& model);

}  // namespace farkas
