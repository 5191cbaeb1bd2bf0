// The conditions that prove an answer to a convex QP, written apart from the library's checker. Each function gives
// what is wrong, or an empty string.
#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <string>
#include <vector>

#include "base/sparse.h"
#include "farkas/result.h"

namespace farkas::testing {

using Values = std::span<const double>;

/// A product with a matrix, and the largest term of each entry or 1.
struct Product {
  std::vector<double> value;
  std::vector<double> size;

  Product(const SparseMatrix& matrix, int rows, Values x) : value(rows, 0.0), size(rows, 1.0) {
    for (int j = 0; j < matrix.columns(); ++j) {
      for (const auto [i, a] : slice(matrix, j)) {
        value[i] += a * x[j];
        size[i] = std::max(size[i], std::abs(a * x[j]));
      }
    }
  }
};

inline double quadratic_objective(const Model& model, Values x) {
  const Product fx(model.hessian, model.columns(), x);
  double sum = model.offset;
  for (int j = 0; j < model.columns(); ++j) sum += x[j] * (model.cost[j] + fx.value[j] / 2.0);
  return sum;
}

inline std::string point_fault(const Model& model, Values x) {
  if (size_of(x) != model.columns()) return "no point";
  const auto is_within = [](double value, double lower, double upper, double size) {
    return value >= lower - 1e-6 * size && value <= upper + 1e-6 * size;
  };
  for (int j = 0; j < model.columns(); ++j) {
    if (!is_within(x[j], model.column_lower[j], model.column_upper[j], std::max(1.0, std::abs(x[j])))) {
      return "column " + std::to_string(j) + " is outside its bounds";
    }
  }
  const Product ax(model.matrix, model.rows(), x);
  for (int i = 0; i < model.rows(); ++i) {
    if (!is_within(ax.value[i], model.row_lower[i], model.row_upper[i], ax.size[i])) {
      return "row " + std::to_string(i) + " is violated";
    }
  }
  return {};
}

/// Feasibility, stationarity, the signs of the multipliers and the duality gap.
inline std::string optimum_fault(const Model& model, Values x, Values y, Values d) {
  if (std::string fault = point_fault(model, x); !fault.empty()) return fault;
  if (size_of(y) != model.rows() || size_of(d) != model.columns()) return "no multipliers";
  const Product ax(model.matrix, model.rows(), x);
  const Product fx(model.hessian, model.columns(), x);
  const Product ay(transposed(model.matrix), model.columns(), y);
  const double sense = model.sense == Sense::maximize ? -1.0 : 1.0;
  double gap = 0.0;
  const auto has_right_sign = [&](double multiplier, double level, double lower, double upper, double size) {
    const double side = sense * multiplier > 0.0 ? lower : upper;
    if (std::isinf(side)) return std::abs(multiplier) <= 1e-6 * size;
    gap += std::abs(multiplier * (level - side));
    return true;
  };
  double largest = 1.0;
  for (int j = 0; j < model.columns(); ++j) {
    const double size = std::max({std::abs(model.cost[j]), fx.size[j], ay.size[j]});
    largest = std::max(largest, size);
    if (!(std::abs(model.cost[j] + fx.value[j] - ay.value[j] - d[j]) <= 1e-6 * size)) {
      return "reduced cost " + std::to_string(j) + " is not c + Fx - A'y";
    }
    if (!has_right_sign(d[j], x[j], model.column_lower[j], model.column_upper[j], size)) {
      return "reduced cost " + std::to_string(j) + " has the wrong sign";
    }
  }
  for (int i = 0; i < model.rows(); ++i) {
    if (!has_right_sign(y[i], ax.value[i], model.row_lower[i], model.row_upper[i], largest)) {
      return "dual " + std::to_string(i) + " has the wrong sign";
    }
  }
  if (gap <= 1e-5 * std::max(1.0, std::abs(quadratic_objective(model, x)))) return {};
  return "duality gap " + std::to_string(gap);
}

/// As many basic as rows, with independent columns; no multiplier off the bounds; the others on theirs.
inline std::string basis_fault(const Model& model, Values x, Values y, Values d, const Basis& basis) {
  const int n = model.columns();
  const int m = model.rows();
  if (size_of(basis.columns) != n || size_of(basis.rows) != m) return "no basis";
  const Product ax(model.matrix, m, x);
  std::vector<std::vector<double>> basic;
  for (int k = 0; k < n + m; ++k) {
    const BasisStatus status = k < n ? basis.columns[k] : basis.rows[k - n];
    if (status == BasisStatus::basic) {
      std::vector<double>& column = basic.emplace_back(m, 0.0);
      if (k >= n) column[k - n] = 1.0;
      for (const auto [i, a] : k < n ? slice(model.matrix, k) : SparseView()) column[i] = a;
    }
    if (status == BasisStatus::basic || status == BasisStatus::superbasic) {
      if (std::abs(k < n ? d[k] : y[k - n]) > 1e-6) return "variable " + std::to_string(k) + " has a multiplier";
      continue;
    }
    const bool is_lower = status == BasisStatus::at_lower;
    const double side = k < n ? (is_lower ? model.column_lower : model.column_upper)[k]
                              : (is_lower ? model.row_lower : model.row_upper)[k - n];
    const double size = k < n ? std::max(1.0, std::abs(x[k])) : ax.size[k - n];
    if (!(std::abs((k < n ? x[k] : ax.value[k - n]) - side) <= 1e-6 * size)) {
      return "variable " + std::to_string(k) + " is off its bound";
    }
  }
  if (size_of(basic) != m) return std::to_string(basic.size()) + " basic variables";
  for (int c = 0; c < m; ++c) {
    const auto pivot = std::ranges::max_element(basic[c], {}, [](double a) { return std::abs(a); }) - basic[c].begin();
    if (std::abs(basic[c][pivot]) < 1e-10) return "the basis is singular";
    for (int later = c + 1; later < m; ++later) {
      const double factor = basic[later][pivot] / basic[c][pivot];
      for (int i = 0; i < m; ++i) basic[later][i] -= factor * basic[c][i];
    }
  }
  return {};
}

inline std::vector<double> with_largest_one(Values ray) {
  double largest = 0.0;
  for (const double entry : ray) largest = std::max(largest, std::abs(entry));
  std::vector<double> scaled(ray.begin(), ray.end());
  for (double& entry : scaled) entry /= largest;
  return largest > 0.0 ? scaled : std::vector<double>();
}

inline std::string dual_ray_fault(const Model& model, Values ray) {
  const std::vector<double> y = with_largest_one(ray);
  if (y.empty() || size_of(y) != model.rows()) return "no dual ray";
  const Product ay(transposed(model.matrix), model.columns(), y);
  double margin = 0.0;
  const auto add_least = [&](double multiplier, double lower, double upper, double size) {
    const double side = multiplier > 0.0 ? lower : upper;
    if (std::isfinite(side) || std::abs(multiplier) > 1e-8 * size) margin += multiplier * side;
  };
  for (int i = 0; i < model.rows(); ++i) add_least(y[i], model.row_lower[i], model.row_upper[i], 1.0);
  for (int j = 0; j < model.columns(); ++j) {
    add_least(-ay.value[j], model.column_lower[j], model.column_upper[j], ay.size[j]);
  }
  return margin > 1e-9 ? "" : "the dual ray has the margin " + std::to_string(margin);
}

inline std::string primal_ray_fault(const Model& model, Values x, Values ray) {
  if (std::string fault = point_fault(model, x); !fault.empty()) return fault;
  const std::vector<double> p = with_largest_one(ray);
  if (size_of(p) != model.columns()) return "no primal ray";
  const auto is_open = [](double rate, double lower, double upper, double size) {
    return std::abs(rate) <= 1e-8 * size || std::isinf(rate > 0.0 ? upper : lower);
  };
  const Product ap(model.matrix, model.rows(), p);
  const Product fp(model.hessian, model.columns(), p);
  double slope = 0.0;
  for (int j = 0; j < model.columns(); ++j) {
    if (!is_open(p[j], model.column_lower[j], model.column_upper[j], 1.0)) return "the ray meets a column's bound";
    if (std::abs(fp.value[j]) > 1e-8 * fp.size[j]) return "the ray meets curvature";
    slope += model.cost[j] * p[j];
  }
  for (int i = 0; i < model.rows(); ++i) {
    if (!is_open(ap.value[i], model.row_lower[i], model.row_upper[i], ap.size[i])) return "the ray meets a row";
  }
  return (model.sense == Sense::maximize ? slope : -slope) > 1e-9 ? "" : "the ray does not improve the objective";
}

}  // namespace farkas::testing
