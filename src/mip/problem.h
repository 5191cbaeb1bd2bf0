#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/sparse.h"
#include "farkas/model.h"
#include "mip/quadratic/added_columns.h"
#include "mip/quadratic/square.h"

namespace farkas {

/// A normalised discrete model, with what every part of the search derives from it. Never changes.
struct MipProblem {
  /// `implied_integer` is empty, or flags continuous columns that may be assumed integral.
  MipProblem(Model source, std::span<const std::uint8_t> implied_integer);

  Model model;
  SparseMatrix by_rows;  ///< The transpose of the matrix.

  // The continuous relaxation: a semi-continuous column's range includes zero, and an indicator's row is free.
  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<double> row_lower;
  std::vector<double> row_upper;

  std::vector<int> integers;              ///< The integer and semi-integer columns.
  std::vector<std::uint8_t> is_integer;   ///< Flags `integers`.
  std::vector<std::uint8_t> is_integral;  ///< Flags `integers` and the implied integers.

  /// How many rows of the relaxation could become violated when a column decreases, and when it increases.
  std::vector<int> down_locks;
  std::vector<int> up_locks;

  /// The objective without its constant is a multiple of this in every solution; 0 if nothing is known.
  double objective_step = 0.0;
  /// Whether there is an entity other than plain integers.
  bool has_other_entities = false;

  // For a quadratic objective, `model` is a reformulation with more columns and rows: see `quadratic/epigraph.h`.
  std::optional<Model> quadratic_model;
  AddedColumns added_columns;
  std::vector<Square> squares;

  /// The model that was to be searched. Its columns are the first of `model`.
  [[nodiscard]] const Model& stated_model() const { return quadratic_model ? *quadratic_model : model; }

  /// Whether the relaxation knows part of the objective through cuts only.
  [[nodiscard]] bool needs_tangents() const { return !squares.empty() || !added_columns.allocations().empty(); }

  [[nodiscard]] int columns() const { return model.columns(); }
  [[nodiscard]] int rows() const { return model.rows(); }
  [[nodiscard]] SparseView column(int j) const { return slice(model.matrix, j); }
  [[nodiscard]] SparseView row(int i) const { return slice(by_rows, i); }
  [[nodiscard]] bool is_binary(int j) const { return is_integral[j] != 0 && lower[j] == 0.0 && upper[j] == 1.0; }

  /// The relaxation as a model of its own.
  [[nodiscard]] Model relaxation() const;
};

}  // namespace farkas
