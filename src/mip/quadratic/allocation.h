#pragma once

#include <optional>
#include <span>
#include <vector>

#include "base/sparse.h"
#include "mip/domain/bound_change.h"

namespace farkas {

/// One row `lower <= sum of a_j x_j <= upper` whose columns have strictly convex costs of their own, are switched on
/// and off by binaries, and are tied to nothing else: a demand that is split among the plants that are open.
///
/// With the row priced at `p`, the columns fall apart, and so the least cost is a convex function of the switches:
///
///     the greatest, over p, of   p * side + sum of z_j * min { (c_j - p a_j) x + w_j x^2 : x in the range of j }.
///
/// At fractional switches this is the perspective relaxation. Each price gives a linear cut in the switches alone, so
/// the search needs neither the columns nor their rows (Fischetti, Ljubić and Sinnl, "Redesigning Benders decomposition
/// for large-scale facility location", 2017).
struct Allocation {
  struct Share {
    int column = 0;
    std::optional<Literal> on;  ///< The column is 0 while this is false.
    double coefficient = 0.0;
    double cost = 0.0;
    double weight = 0.0;  ///< Of its square.
    double lower = 0.0;   ///< Finite, while it is on.
    double upper = 0.0;

    [[nodiscard]] double level_at(double price) const;
    [[nodiscard]] double cost_of(double level) const { return (cost + weight * level) * level; }
    /// How far it is on at a relaxed point.
    [[nodiscard]] double extent(std::span<const double> x) const;
  };

  /// Where the rate at which the row's activity grows with the price changes.
  struct Kink {
    double price;
    double change;
  };

  std::vector<Share> shares;  ///< Those of one binary are neighbours.
  double lower = 0.0;
  double upper = 0.0;
  int epigraph = 0;  ///< The column that stands for the cost.

  /// The price of the deepest cut at the switches of `x`. `kinks` is scratch space.
  [[nodiscard]] double best_price(std::span<const double> x, std::vector<Kink>& kinks) const;
  /// Writes the cut of a price as `row'x <= upper`, and returns `upper`.
  double cut(double price, SparseVector& row) const;
  /// Gives the columns their best values for the switches of `x`.
  void fill(std::span<double> x, std::vector<Kink>& kinks) const;
  [[nodiscard]] double cost_at(std::span<const double> x) const;
};

/// Appends `factor` times a literal, or times 1 if there is none, to a row that has its column last or not at all.
/// Returns the constant term.
double append_term(SparseVector& row, std::optional<Literal> literal, double factor);

}  // namespace farkas
