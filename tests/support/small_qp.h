// A dense method for tiny convex QPs that shares nothing with the engine.
#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <utility>
#include <vector>

#include "support/exact_lp.h"

namespace farkas::testing {

/// Minimises `cost'p + p'(hessian)p / 2` over `p >= 0` and rows `a'p <= b`. Exact LPs tell whether there is a solution
/// and a ray. The optimum comes from Lemke's method on the optimality conditions `w = M z + q`, `w, z >= 0`, `w'z = 0`,
/// and the method throws if it does not meet them.
class SmallQp {
 public:
  using Vector = std::vector<double>;

  SmallQp(Vector cost, std::vector<Vector> hessian) : cost_(std::move(cost)), hessian_(std::move(hessian)) {}

  void add_row(const Vector& a, double b) { rows_.emplace_back(a, b); }

  [[nodiscard]] Truth solve() const {
    ExactLp solutions{Vector(cost_.size())};
    for (const auto& [a, b] : rows_) solutions.add_row(a, b);
    if (solutions.solve().status == Status::infeasible) return {Status::infeasible};

    ExactLp rays(cost_);
    for (const auto& [a, b] : rows_) rays.add_row(a, 0.0);
    // With p >= 0 and a semidefinite Hessian, (hessian)p <= 0 means that it is zero.
    for (const Vector& a : hessian_) rays.add_row(a, 0.0);
    if (rays.solve().status == Status::unbounded) return {Status::unbounded};
    return {Status::optimal, optimum()};
  }

 private:
  using Line = std::vector<long double>;
  static constexpr long double kZero = 1e-11L;

  /// The rows of `[M q]`.
  [[nodiscard]] std::vector<Line> conditions() const {
    const std::size_t n = cost_.size();
    std::vector<Line> system(n + rows_.size(), Line(n + rows_.size() + 1));
    for (std::size_t j = 0; j < n; ++j) {
      std::ranges::copy(hessian_[j], system[j].begin());
      system[j].back() = cost_[j];
    }
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      for (std::size_t j = 0; j < n; ++j) system[n + i][j] = -(system[j][n + i] = rows_[i].first[j]);
      system[n + i].back() = rows_[i].second;
    }
    return system;
  }

  /// The tableau's columns are the right side, `w`, `z` and the artificial variable. Ties are broken lexicographically.
  static Line lemke(const std::vector<Line>& system) {
    const int size = static_cast<int>(system.size());
    const int artificial = 2 * size + 1;
    std::vector<Line> table(size, Line(artificial + 1));
    std::vector<int> basic(size);
    std::iota(basic.begin(), basic.end(), 1);
    int row = -1;
    for (int i = 0; i < size; ++i) {
      table[i][0] = system[i].back();
      table[i][1 + i] = 1;
      for (int k = 0; k < size; ++k) table[i][1 + size + k] = -system[i][k];
      table[i][artificial] = -1;
      if (table[i][0] < 0 && (row < 0 || table[i][0] <= table[row][0])) row = i;
    }
    for (int entering = artificial, steps = 0; row >= 0 && steps < 1000; ++steps) {
      pivot(table, row, entering);
      const int leaving = std::exchange(basic[row], entering);
      if (leaving == artificial) break;
      entering = leaving > size ? leaving - size : leaving + size;
      row = blocking_row(table, entering);
    }
    Line z(size);
    for (int i = 0; i < size; ++i) {
      if (basic[i] > size && basic[i] < artificial) z[basic[i] - size - 1] = table[i][0];
    }
    return z;
  }

  static void pivot(std::vector<Line>& table, std::size_t row, int column) {
    const long double size = table[row][column];
    for (long double& entry : table[row]) entry /= size;
    for (std::size_t i = 0; i < table.size(); ++i) {
      const long double factor = table[i][column];
      if (i == row || factor == 0) continue;
      for (std::size_t k = 0; k < table[i].size(); ++k) table[i][k] -= factor * table[row][k];
    }
  }

  static int blocking_row(const std::vector<Line>& table, int column) {
    const auto blocks_earlier = [&](const Line& a, const Line& b) {
      for (std::size_t k = 0; k < a.size(); ++k) {
        const long double lead = b[k] / b[column] - a[k] / a[column];
        if (std::abs(lead) > kZero) return lead > 0;
      }
      return false;
    };
    int row = -1;
    for (int i = 0; i < static_cast<int>(table.size()); ++i) {
      if (table[i][column] > kZero && (row < 0 || blocks_earlier(table[i], table[row]))) row = i;
    }
    return row;
  }

  [[nodiscard]] double optimum() const {
    const std::vector<Line> system = conditions();
    const Line z = lemke(system);
    for (std::size_t i = 0; i < z.size(); ++i) {
      const long double w = std::inner_product(z.begin(), z.end(), system[i].begin(), system[i].back());
      if (std::abs(std::min(w, z[i])) > 1e-8L) throw std::runtime_error("SmallQp misses the optimality conditions");
    }
    long double value = 0;
    for (std::size_t j = 0; j < cost_.size(); ++j) {
      value += z[j] * (cost_[j] + std::inner_product(hessian_[j].begin(), hessian_[j].end(), z.begin(), 0.0L) / 2);
    }
    return static_cast<double>(value);
  }

  Vector cost_;
  std::vector<Vector> hessian_;
  std::vector<std::pair<Vector, double>> rows_;
};

}  // namespace farkas::testing
