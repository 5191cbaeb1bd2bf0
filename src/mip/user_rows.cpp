#include "mip/user_rows.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/index.h"
#include "farkas/error.h"
#include "model/bounds.h"

namespace farkas {
namespace {

/// The row with its columns in order and repeated ones summed.
LinearRow validated(const LinearRow& row, int columns) {
  if (row.columns.size() != row.values.size()) {
    throw InputError(
        fmt::format("a callback's row has {} columns but {} values", row.columns.size(), row.values.size()));
  }
  if (std::isnan(row.lower) || std::isnan(row.upper)) throw InputError("a bound of a callback's row is NaN");
  std::map<int, double> sums;
  for (int k = 0; k < size_of(row.columns); ++k) {
    const int j = row.columns[k];
    if (j < 0 || j >= columns) throw InputError(fmt::format("a callback's row names column {} of {}", j, columns));
    if (!std::isfinite(row.values[k])) {
      throw InputError(fmt::format("a callback's row has the coefficient {} in column {}", row.values[k], j));
    }
    sums[j] += row.values[k];
  }
  LinearRow clean{{}, {}, as_bound(row.lower), as_bound(row.upper)};
  for (const auto& [j, a] : sums) {
    if (a == 0.0) continue;
    clean.columns.push_back(j);
    clean.values.push_back(a);
  }
  return clean;
}

bool is_same(const LinearRow& a, const LinearRow& b) {
  return a.lower == b.lower && a.upper == b.upper && a.columns == b.columns && a.values == b.values;
}

}  // namespace

void ask_for_rows(MipEnvironment& environment, std::span<const double> x, bool is_root) {
  const Callbacks& callbacks = environment.callbacks();
  std::vector<LinearRow>& known = environment.user_rows;
  const auto ask = [&](const Callbacks::Separator& separator) {
    if (!separator) return;
    const auto point = [&] { return std::vector<double>(x.begin(), x.end()); };
    for (const LinearRow& returned : environment.context->call(separator, point)) {
      LinearRow row = validated(returned, size_of(x));
      const auto is_this_row = [&](const LinearRow& other) { return is_same(row, other); };
      if (std::none_of(known.begin(), known.end(), is_this_row)) known.push_back(std::move(row));
    }
  };
  if (is_root) ask(callbacks.separate_root);
  ask(callbacks.separate);
}

bool meets_user_rows(const MipEnvironment& environment, std::span<const double> x) {
  return std::all_of(environment.user_rows.begin(), environment.user_rows.end(), [&](const LinearRow& row) {
    double activity = 0.0;
    double size = 1.0;
    for (int k = 0; k < size_of(row.columns); ++k) {
      activity += row.values[k] * x[row.columns[k]];
      size = std::max(size, std::abs(row.values[k] * x[row.columns[k]]));
    }
    return Interval{row.lower, row.upper}.excess(activity) <= environment.settings.feastol * size;
  });
}

}  // namespace farkas
