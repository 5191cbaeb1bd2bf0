#include "mip/search/carried_vertex.h"

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

#include "barrier/starting_basis.h"
#include "base/index.h"
#include "base/sparse.h"

namespace farkas {
namespace {

constexpr double kTolerance = 1e-7;

template <typename T>
std::vector<T> gathered(const std::vector<T>& values, std::span<const int> origins, T fresh) {
  std::vector<T> result;
  result.reserve(origins.size());
  for (const int origin : origins) result.push_back(origin < 0 ? fresh : values[origin]);
  return result;
}

struct Variable {
  double value;
  double lower;
  double upper;
  double multiplier;  ///< Relative to the terms that it is made of.
  BasisStatus old_status;

  [[nodiscard]] BasisStatus side() const {
    const double near = kTolerance * (1.0 + std::abs(value));
    const bool is_at_lower = value <= lower + near;
    const bool is_at_upper = value >= upper - near;
    if (!is_at_lower && !is_at_upper) return BasisStatus::basic;
    return is_at_lower && !(is_at_upper && multiplier < 0.0) ? BasisStatus::at_lower : BasisStatus::at_upper;
  }

  [[nodiscard]] bool wants_basis() const {
    return side() == BasisStatus::basic || (old_status == BasisStatus::basic && std::abs(multiplier) <= kTolerance);
  }
};

}  // namespace

void CarriedVertex::carry_through(const Postsolve& postsolve) {
  if (x.empty()) return;
  x = postsolve.reduce_primal(x);
  duals = gathered(duals, postsolve.original_rows(), 0.0);
  basis.columns = gathered(basis.columns, postsolve.original_columns(), BasisStatus::at_lower);
  basis.rows = gathered(basis.rows, postsolve.original_rows(), BasisStatus::basic);
}

std::optional<Basis> CarriedVertex::basis_for(const MipProblem& problem, Deadline& deadline) const {
  const int n = problem.columns();
  std::vector<Variable> variables;
  variables.reserve(n + problem.rows());
  for (int j = 0; j < n; ++j) {
    double reduced_cost = problem.model.cost[j];
    double size = 1.0 + std::abs(reduced_cost);
    for (const auto [i, a] : problem.column(j)) {
      reduced_cost -= a * duals[i];
      size = std::max(size, std::abs(a * duals[i]));
    }
    variables.push_back({x[j], problem.lower[j], problem.upper[j], reduced_cost / size, basis.columns[j]});
  }
  for (int i = 0; i < problem.rows(); ++i) {
    variables.push_back({dot(problem.row(i), x), problem.row_lower[i], problem.row_upper[i], duals[i], basis.rows[i]});
  }

  Basis result;
  std::vector<int> wanted;
  for (int k = 0; k < size_of(variables); ++k) {
    const Variable& variable = variables[k];
    if (variable.wants_basis()) wanted.push_back(k);
    const bool is_nearer_upper = variable.upper - variable.value < variable.value - variable.lower;
    const BasisStatus nearest = is_nearer_upper ? BasisStatus::at_upper : BasisStatus::at_lower;
    (k < n ? result.columns : result.rows).push_back(variable.side() == BasisStatus::basic ? nearest : variable.side());
  }
  const std::optional<std::vector<int>> basic = starting_basis(problem.model.matrix, wanted, deadline);
  if (!basic) return std::nullopt;
  for (const int k : *basic) (k < n ? result.columns[k] : result.rows[k - n]) = BasisStatus::basic;
  return result;
}

}  // namespace farkas
