#include "mip/quadratic/products.h"

#include <algorithm>
#include <cmath>

#include "farkas/error.h"
#include "linalg/definiteness.h"
#include "model/bounds.h"

namespace farkas {
namespace {

/// A larger multiple of a binary would let too much through the integrality tolerance.
constexpr double kLargestBigM = 1e5;

// Up to so many products for each column of a block, the linear form is the faster one.
constexpr int kMostProductsIfConvex = 3;
constexpr int kMostProductsIfNotConvex = 8;

class ProductRewriter {
 public:
  ProductRewriter(const Model& model, const Settings& settings, Deadline& deadline)
      : model_(model), mode_(settings.qlinearize), deadline_(deadline), result_{model} {
    for (int j = 0; j < model.columns(); ++j) {
      const bool is_integer = model.kind(j) == ColumnKind::integer || model.kind(j) == ColumnKind::semi_integer;
      is_binary_.push_back(is_integer && model.column_lower[j] >= 0.0 && model.column_upper[j] <= 1.0 ? 1 : 0);
    }
  }

  Reformulation run() {
    if (!is_positive_semidefinite(without_columns(model_.hessian, is_binary_), deadline_)) {
      throw InputError("the objective is not convex, and not only through products with binary columns");
    }
    for (HessianBlock& block : split_into_blocks(model_.hessian)) {
      rewrite(block);
      result_.blocks.push_back(std::move(block));
    }
    result_.finish();
    return std::move(result_);
  }

 private:
  void rewrite(HessianBlock& block) {
    const auto binaries = std::ranges::count_if(block.columns, [&](int j) { return is_binary_[j] != 0; });
    if (binaries == 0) return;
    if (mode_ == 1 || block.size() == 1) return linearize(block);
    const bool is_automatic = mode_ < 0;
    const bool is_pure = binaries == block.size();
    const double products_per_column = 0.5 * block.matrix.nonzeros() / block.size();
    if (is_positive_semidefinite(block.matrix, deadline_)) {
      if (is_automatic && is_pure && products_per_column <= kMostProductsIfConvex) linearize(block);
    } else if ((is_automatic && (!is_pure || products_per_column <= kMostProductsIfNotConvex)) || !convexify(block)) {
      linearize(block);
    }
  }

  [[nodiscard]] HessianBlock shifted(HessianBlock block, double shift) const {
    std::vector<double> shifts;
    for (const int j : block.columns) shifts.push_back(is_binary_[j] != 0 ? shift : 0.0);
    block.shift_diagonal(shifts);
    return block;
  }

  // The shift is generous, since the search takes back what it can of it. None is enough where a binary multiplies a
  // direction of the other columns that has no curvature.
  bool convexify(HessianBlock& block) {
    double widest = 0.0;
    for (int k = 0; k < block.size(); ++k) {
      double sum = 0.0;
      for (const double a : slice(block.matrix, k).values()) sum += std::abs(a);
      if (is_binary_[block.columns[k]] != 0) widest = std::max(widest, sum);
    }
    const auto suffices = [&](double shift) {
      return is_positive_semidefinite(shifted(block, shift).matrix, deadline_);
    };
    double shift = std::ldexp(2.0, std::ilogb(widest));
    while (!suffices(shift)) {
      if (shift *= 4.0; shift > 1e3 * widest) return false;
    }
    while (shift > 1e-3 * widest && suffices(0.5 * shift)) shift *= 0.5;
    shift *= 1.125;
    block = shifted(std::move(block), shift);
    for (const int j : block.columns) result_.model.cost[j] -= is_binary_[j] != 0 ? 0.5 * shift : 0.0;
    return true;
  }

  void linearize(HessianBlock& block) {
    std::vector<std::uint8_t> is_dropped;
    for (int k = 0; k < block.size(); ++k) {
      const int binary = block.columns[k];
      is_dropped.push_back(is_binary_[binary]);
      if (is_binary_[binary] == 0) continue;
      for (const auto [place, a] : slice(block.matrix, k)) {
        const int other = block.columns[place];
        if (other == binary) {
          result_.model.cost[binary] += 0.5 * a;
        } else if (other > binary || is_binary_[other] == 0) {
          add_product(binary, other, a);
        }
      }
    }
    block.matrix = without_columns(block.matrix, is_dropped);
  }

  // The new column w stands for z y, where y is plus or minus the other column such that the cost of w is positive.
  // Only the rows that hold w from below are then needed: w >= 0 while z is 0, and w >= y while z is 1.
  void add_product(int z, int other, double coefficient) {
    const double sign = coefficient > 0.0 ? 1.0 : -1.0;
    double lower = model_.column_lower[other];
    double upper = model_.column_upper[other];
    if (is_semi(model_.kind(other))) {
      lower = std::min(lower, 0.0);
      upper = std::max(upper, 0.0);
    }
    if (sign < 0.0) lower = -std::exchange(upper, -lower);
    const int w = result_.add_column(sign * coefficient, std::min(lower, 0.0), std::max(upper, 0.0));
    result_.added.add_product(z, other, sign);

    if (std::abs(lower) <= kLargestBigM) {
      if (lower != 0.0) result_.add_row({{z, w}, {-lower, 1.0}, 0.0, kInfinity});
    } else {
      add_indicator({{w}, {1.0}, 0.0, kInfinity}, z, false);
    }
    if (upper == 0.0) {
      result_.add_row({{other, w}, {-sign, 1.0}, 0.0, kInfinity});
    } else if (std::abs(upper) <= kLargestBigM) {
      result_.add_row({{z, other, w}, {-upper, -sign, 1.0}, -upper, kInfinity});
    } else {
      add_indicator({{other, w}, {-sign, 1.0}, 0.0, kInfinity}, z, true);
    }
  }

  void add_indicator(LinearRow row, int binary, bool active_value) {
    Model& model = result_.model;
    if (model.kinds[binary] == ColumnKind::semi_integer) {
      if (model.column_lower[binary] > model.column_upper[binary]) model.column_upper[binary] = 0.0;
      model.kinds[binary] = ColumnKind::integer;
      model.column_lower[binary] = 0.0;
    }
    model.indicators.push_back({result_.add_row(std::move(row)), binary, active_value});
  }

  const Model& model_;
  std::int64_t mode_;
  Deadline& deadline_;
  Reformulation result_;
  std::vector<std::uint8_t> is_binary_;
};

}  // namespace

Reformulation rewrite_binary_products(const Model& model, const Settings& settings, Deadline& deadline) {
  return ProductRewriter(model, settings, deadline).run();
}

}  // namespace farkas
