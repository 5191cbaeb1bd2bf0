#include "model/extreme_numbers.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <string_view>

#include "base/sparse.h"
#include "model/bounds.h"
#include "model/labels.h"
#include "model/worst_errors.h"

namespace farkas {
namespace {

/// Beside a term this many times larger, fewer than seven digits of a term survive their sum. No scaling of the row
/// changes that.
constexpr double kWideSpan = 1e9;

/// Doubles beyond this lie farther apart than the default tolerances, and numbers below its inverse vanish in them.
constexpr double kHuge = 1e10;

constexpr int kMostNamed = 3;

struct Magnitudes {
  double least = kInfinity;
  double greatest = 0.0;

  void include(double number) {
    if (number == 0.0) return;
    least = std::min(least, std::abs(number));
    greatest = std::max(greatest, std::abs(number));
  }
  [[nodiscard]] double span() const { return greatest / least; }
  [[nodiscard]] double distance_from_one() const { return std::max(greatest, 1.0 / least); }
};

class Survey {
 public:
  explicit Survey(const Model& model) : model_(model) {}

  std::vector<std::string> run() && {
    matrix();
    huge("side", model_.rows(), row_label, [this](int i) { return largest_finite(row_bounds(model_, i)); });
    huge("bound", model_.columns(), column_label, [this](int j) { return largest_finite(column_bounds(model_, j)); });
    huge("cost", model_.columns(), column_label, [this](int j) { return model_.cost[j]; });
    return std::move(lines_);
  }

 private:
  static double largest_finite(Interval bounds) {
    const double lower = std::isinf(bounds.lower) ? 0.0 : bounds.lower;
    const double upper = std::isinf(bounds.upper) ? 0.0 : bounds.upper;
    return std::abs(lower) > std::abs(upper) ? lower : upper;
  }

  void matrix() {
    Magnitudes all;
    for (const double entry : model_.matrix.value) all.include(entry);
    if (all.span() < kWideSpan && all.distance_from_one() <= kHuge) return;

    std::vector<Magnitudes> rows(model_.rows());
    for (int k = 0; k < model_.matrix.nonzeros(); ++k) rows[model_.matrix.index[k]].include(model_.matrix.value[k]);
    WorstErrors wide(0.0);
    WorstErrors distant(0.0);
    for (int i = 0; i < model_.rows(); ++i) {
      if (rows[i].span() >= kWideSpan) {
        wide.offer(rows[i].span(), 1.0, i);
      } else if (rows[i].distance_from_one() > kHuge) {
        distant.offer(rows[i].distance_from_one(), 1.0, i);
      }
    }
    const auto describe = [&](int i) {
      return fmt::format("{} ({:.3g} to {:.3g})", row_label(model_, i), rows[i].least, rows[i].greatest);
    };
    add_line(wide, "coefficients that differ by a factor of 1e9 or more", describe);
    add_line(distant, "coefficients above 1e10 or below 1e-10", describe);
  }

  template <typename NumberAt>
  void huge(std::string_view noun, int count, std::string (*label_of)(const Model&, int), NumberAt number_at) {
    WorstErrors found(0.0);
    for (int k = 0; k < count; ++k) {
      if (const double size = std::abs(number_at(k)); size > kHuge) found.offer(size, 1.0, k);
    }
    if (found.excessive() == 0) return;
    add_line(found, fmt::format("a {} of magnitude above 1e10", noun),
             [&](int k) { return fmt::format("{} ({:.3g})", label_of(model_, k), number_at(k)); });
  }

  void add_line(const WorstErrors& found, std::string_view what, const std::function<std::string(int)>& describe) {
    if (found.excessive() == 0) return;
    const int named = std::min(found.excessive(), kMostNamed);
    std::string line = fmt::format("accuracy may suffer from {}: ", what);
    for (int k = 0; k < named; ++k) line += (k == 0 ? "" : ", ") + describe(found.largest()[k].index);
    if (found.excessive() > named) line += fmt::format(" and {} more", found.excessive() - named);
    lines_.push_back(std::move(line));
  }

  const Model& model_;
  std::vector<std::string> lines_;
};

}  // namespace

std::vector<std::string> extreme_numbers(const Model& model) { return Survey(model).run(); }

}  // namespace farkas
