#include "mip/quadratic/projection.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>
#include <tuple>

#include "mip/quadratic/blocks.h"

namespace farkas {
namespace {

// Beyond these, the cuts would be badly scaled.
constexpr double kLargestLevel = 1e6;
constexpr double kLargestCost = 1e9;

/// Reads the column as a share of `row`: each of its other rows must tie it to one and the same binary.
std::optional<Allocation::Share> as_share(const MipProblem& problem, int j, int row) {
  const SparseView curvature = slice(problem.model.hessian, j);
  if (problem.model.kind(j) != ColumnKind::continuous || curvature.size() != 1 || curvature[0].index != j ||
      curvature[0].value <= 0.0)
    return std::nullopt;
  Allocation::Share share{j, {}, 0.0, problem.model.cost[j], 0.5 * curvature[0].value};
  int binary = -1;
  std::array lower = {problem.lower[j], problem.lower[j]};  // By the value of the binary.
  std::array upper = {problem.upper[j], problem.upper[j]};
  for (const auto [i, a] : problem.column(j)) {
    if (i == row) {
      share.coefficient = a;
      continue;
    }
    if (problem.row(i).size() != 2) return std::nullopt;
    const auto [z, b] = problem.row(i)[problem.row(i)[0].index == j ? 1 : 0];
    if (!problem.is_binary(z) || problem.is_integer[z] == 0 || (binary >= 0 && z != binary)) return std::nullopt;
    binary = z;
    for (const int value : {0, 1}) {
      const auto [least, most] =
          std::minmax({(problem.row_lower[i] - b * value) / a, (problem.row_upper[i] - b * value) / a});
      lower[value] = std::max(lower[value], least);
      upper[value] = std::min(upper[value], most);
    }
  }
  const auto is_off = [&](int value) { return lower[value] == 0.0 && upper[value] == 0.0; };
  const int on = is_off(0) ? 1 : 0;
  if (binary >= 0 && !is_off(1 - on)) return std::nullopt;
  if (binary >= 0) share.on = Literal::of(binary, on == 1);
  share.lower = lower[on];
  share.upper = upper[on];
  const double extent = std::max(-share.lower, share.upper);
  const bool is_moderate =
      extent <= kLargestLevel && (std::abs(share.cost) + share.weight * extent) * extent <= kLargestCost;
  return share.lower <= share.upper && is_moderate ? std::optional(share) : std::nullopt;
}

std::optional<Allocation> as_allocation(const MipProblem& problem, int row, const std::vector<bool>& is_in_set) {
  Allocation allocation{{}, problem.row_lower[row], problem.row_upper[row]};
  for (const int j : problem.row(row).indices()) {
    const std::optional<Allocation::Share> share = is_in_set[j] ? std::nullopt : as_share(problem, j, row);
    if (!share) return std::nullopt;
    allocation.shares.push_back(*share);
  }
  const auto binary = [](const Allocation::Share& share) { return share.on ? share.on->column() : -1; };
  std::ranges::stable_sort(allocation.shares, {}, binary);
  if (allocation.shares.empty() || allocation.lower > allocation.upper) return std::nullopt;
  return allocation;
}

/// The rows of a model under construction. Allocations often ask the same of their switches, which is said once.
class RowList {
 public:
  explicit RowList(int columns) { by_rows.rows = columns; }

  void add(SparseView row, double row_lower, double row_upper) {
    append(by_rows, row);
    lower.push_back(row_lower);
    upper.push_back(row_upper);
  }

  /// The shares that are on must be able to take `sign` times the activity up to `side`.
  void add_capacity(const Allocation& allocation, double sign, double side) {
    if (std::isinf(side)) return;
    SparseVector row;
    for (const Allocation::Share& share : allocation.shares) {
      const double a = sign * share.coefficient;
      side -= append_term(row, share.on, a * (a > 0.0 ? share.upper : share.lower));
    }
    double least = 0.0;
    for (const double a : row.value) least += std::min(a, 0.0);
    if (least < side && known_.emplace(row.index, row.value, side).second) add(row.view(), side, kInfinity);
  }

  SparseMatrix by_rows;
  std::vector<double> lower;
  std::vector<double> upper;

 private:
  std::set<std::tuple<std::vector<int>, std::vector<double>, double>> known_;
};

}  // namespace

Projection project_out_allocations(const MipProblem& problem) {
  Projection projection;
  if (!problem.model.indicators.empty()) return projection;
  std::vector<bool> is_in_set(problem.columns(), false);
  for (const OrderedSet& set : problem.model.sets) {
    for (const int j : set.columns) is_in_set[j] = true;
  }
  std::vector<std::uint8_t> is_idle(problem.columns(), 0);
  for (int i = 0; i < problem.rows(); ++i) {
    std::optional<Allocation> allocation = as_allocation(problem, i, is_in_set);
    if (!allocation) continue;
    for (const Allocation::Share& share : allocation->shares) is_idle[share.column] = 1;
    projection.allocations.push_back(std::move(*allocation));
  }
  if (projection.allocations.empty()) return projection;

  RowList rows(problem.columns());
  for (int i = 0; i < problem.rows(); ++i) {
    if (std::ranges::any_of(problem.row(i).indices(), [&](int j) { return is_idle[j] != 0; })) continue;
    rows.add(problem.row(i), problem.row_lower[i], problem.row_upper[i]);
  }
  Model& model = projection.model = problem.model;
  for (const Allocation& allocation : projection.allocations) {
    rows.add_capacity(allocation, 1.0, allocation.lower);
    rows.add_capacity(allocation, -1.0, -allocation.upper);
    for (const Allocation::Share& share : allocation.shares) model.cost[share.column] = 0.0;
  }
  model.matrix = transposed(rows.by_rows);
  model.row_lower = std::move(rows.lower);
  model.row_upper = std::move(rows.upper);
  model.hessian = without_columns(model.hessian, is_idle);
  return projection;
}

}  // namespace farkas
