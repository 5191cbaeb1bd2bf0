// The problem that Farkas solves.
#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <vector>

namespace farkas {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// A matrix stored by columns: column j holds the entries `start[j]` up to `start[j + 1]`.
struct SparseMatrix {
  int rows = 0;
  std::vector<int> start = {0};
  std::vector<int> index;  ///< The row of each entry, counted from 0; a row appears at most once in a column.
  std::vector<double> value;

  [[nodiscard]] int columns() const { return static_cast<int>(start.size()) - 1; }
  [[nodiscard]] int nonzeros() const { return start.back(); }
};

enum class Sense : std::uint8_t { minimize, maximize };

enum class ColumnKind : std::uint8_t {
  continuous,
  integer,
  semi_continuous,  ///< Zero, or between its bounds.
  semi_integer,     ///< Zero, or an integer between its bounds.
  partial_integer,  ///< An integer below its `partial_limit`, continuous from there on.
};

/// In the order of their weights, at most `type` members may be nonzero, and they must be neighbours.
struct OrderedSet {
  int type = 1;  ///< 1 or 2.
  std::vector<int> columns;
  std::vector<double> weights;
  std::string name;
};

/// `row` has to hold only while the binary `column` equals `active_value`.
struct Indicator {
  int row = 0;
  int column = 0;
  bool active_value = true;
};

/// Optimise `offset + cost'x + x'(hessian)x / 2` subject to `row_lower <= (matrix)x <= row_upper` and
/// `column_lower <= x <= column_upper`. A bound of magnitude 1e20 or more is infinite.
struct Model {
  Sense sense = Sense::minimize;
  double offset = 0.0;
  std::vector<double> cost;
  std::vector<double> column_lower;
  std::vector<double> column_upper;
  std::vector<double> row_lower;
  std::vector<double> row_upper;
  SparseMatrix matrix;

  // Each of the members below may be left empty.
  SparseMatrix hessian;               ///< Both triangles.
  std::vector<ColumnKind> kinds;      ///< One for each column.
  std::vector<double> partial_limit;  ///< One for each column; read for partial integers only.
  std::vector<double> priorities;     ///< One for each column; a lower value is branched on earlier.
  std::vector<OrderedSet> sets;
  std::vector<Indicator> indicators;

  std::string name;
  std::string objective_name;
  std::vector<std::string> column_names;
  std::vector<std::string> row_names;
  // The vectors of an MPS file from which the sides, ranges and bounds were read.
  std::string rhs_name;
  std::string range_name;
  std::string bound_name;

  [[nodiscard]] int columns() const { return static_cast<int>(cost.size()); }
  [[nodiscard]] int rows() const { return static_cast<int>(row_lower.size()); }
  [[nodiscard]] ColumnKind kind(int column) const { return kinds.empty() ? ColumnKind::continuous : kinds[column]; }
};

}  // namespace farkas
