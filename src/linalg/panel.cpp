#include "linalg/panel.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/vector_clones.h"

namespace farkas {
namespace {

constexpr int kUnblockedWidth = 4;
/// Products are formed in pieces of this many entries, which stay in the cache until they are scattered.
constexpr int kProductSize = 1 << 15;
/// A replaced pivot is at least this fraction of its diagonal entry: far above the rounding errors that it stands for.
constexpr double kReplacement = 1e-6;

FARKAS_VECTOR_CLONES int factorize_unblocked(Block panel, PanelPivots pivots) {
  int replaced = 0;
  for (int j = 0; j < panel.columns; ++j) {
    double* __restrict column = panel.column(j);
    for (int k = 0; k < j; ++k) {
      const double* __restrict earlier = panel.column(k);
      const double multiple = earlier[j] * pivots.values[k];
      for (int i = j; i < panel.rows; ++i) column[i] -= multiple * earlier[i];
    }
    const double diagonal = pivots.diagonal[j];
    double pivot = column[j];
    if (!(std::copysign(1.0, diagonal) * pivot > pivots.tolerance * std::abs(diagonal))) {
      pivot = std::copysign(
          std::max({std::max(kReplacement, pivots.tolerance) * std::abs(diagonal), std::abs(pivot), 1e-100}), diagonal);
      ++replaced;
    }
    pivots.values[j] = pivot;
    const double inverse = 1.0 / pivot;
    for (int i = j + 1; i < panel.rows; ++i) column[i] *= inverse;
  }
  return replaced;
}

/// A source this narrow is subtracted entry by entry, with no product in between.
template <int kWidth>
void update_from_narrow(ConstBlock source, const double* pivots, int count, const int* rows, const int* place,
                        Block target) {
  for (int c = 0; c < count; ++c) {
    std::array<double, kWidth> multiple;
    for (int k = 0; k < kWidth; ++k) multiple[k] = source.column(k)[c] * pivots[k];
    double* column = target.column(place[rows[c]]);
    for (int i = c; i < source.rows; ++i) {
      double sum = multiple[0] * source.data[i];
      for (int k = 1; k < kWidth; ++k) sum += multiple[k] * source.column(k)[i];
      column[place[rows[i]]] -= sum;
    }
  }
}

}  // namespace

PanelKernels::PanelKernels(int widest, int tallest)
    : scaled_(static_cast<std::size_t>(widest) * widest),
      product_(std::min<std::size_t>(kProductSize, static_cast<std::size_t>(widest) * tallest)),
      places_(tallest) {}

ConstBlock PanelKernels::times_pivots(ConstBlock top, const double* pivots) {
  const Block scaled{scaled_.data(), top.rows, top.columns, top.rows};
  for (int k = 0; k < top.columns; ++k) {
    const double pivot = pivots[k];
    std::transform(top.column(k), top.column(k) + top.rows, scaled.column(k), [pivot](double l) { return l * pivot; });
  }
  return scaled;
}

// By halves, so that nearly all the arithmetic is in matrix products (Gustavson, 1997).
int PanelKernels::factorize(Block panel, PanelPivots pivots) {  // NOLINT(misc-no-recursion)
  if (panel.columns <= kUnblockedWidth) return factorize_unblocked(panel, pivots);
  const int left = (panel.columns / 2 + kUnblockedWidth - 1) / kUnblockedWidth * kUnblockedWidth;
  const int replaced = factorize(panel.part(0, 0, panel.rows, left), pivots);
  const Block right = panel.part(left, left, panel.rows - left, panel.columns - left);
  const ConstBlock source = panel.part(left, 0, right.rows, left);
  subtract_product(source, times_pivots(source.part(0, 0, right.columns, left), pivots.values), 1.0, right);
  return replaced + factorize(right, {pivots.diagonal + left, pivots.tolerance, pivots.values + left});
}

void PanelKernels::update(ConstBlock source, const double* pivots, int count, const int* rows, const int* place,
                          Block target) {
  if (source.columns == 1) return update_from_narrow<1>(source, pivots, count, rows, place, target);
  if (source.columns == 2) return update_from_narrow<2>(source, pivots, count, rows, place, target);
  if (source.columns == 3) return update_from_narrow<3>(source, pivots, count, rows, place, target);

  const ConstBlock scaled = times_pivots(source.part(0, 0, count, source.columns), pivots);
  const int first = place[rows[0]];
  if (place[rows[source.rows - 1]] - first == source.rows - 1) {
    return subtract_product(source, scaled, 1.0, target.part(first, first, source.rows, count));
  }
  for (int i = 0; i < source.rows; ++i) places_[i] = place[rows[i]];
  const int most_rows = static_cast<int>(product_.size()) / count;
  for (int begin = 0; begin < source.rows; begin += most_rows) {
    const int height = std::min(most_rows, source.rows - begin);
    const Block product{product_.data(), height, count, height};
    subtract_product(source.part(begin, 0, height, source.columns), scaled, 0.0, product);
    const int* __restrict to = places_.data() + begin;
    for (int c = 0; c < count; ++c) {
      double* __restrict column = target.column(places_[c]);
      const double* __restrict from = product.column(c);
#pragma GCC unroll 4
      for (int i = std::max(0, c - begin); i < height; ++i) column[to[i]] += from[i];
    }
  }
}

}  // namespace farkas
