#include "barrier/vectors.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <numeric>

#include "base/vector_clones.h"

namespace farkas {
namespace {

constexpr std::size_t kLanes = 8;

template <typename Combine, typename Term>
[[gnu::always_inline]] inline double reduce(std::size_t size, Combine combine, Term term) {
  std::array<double, kLanes> lanes = {};
  std::size_t i = 0;
  for (; i + kLanes <= size; i += kLanes) {
#pragma GCC unroll 1
    for (std::size_t lane = 0; lane < kLanes; ++lane) lanes[lane] = combine(lanes[lane], term(i + lane));
  }
  for (; i < size; ++i) lanes[0] = combine(lanes[0], term(i));
  return std::accumulate(lanes.begin(), lanes.end(), 0.0, combine);
}

constexpr auto kGreater = [](double a, double b) { return a > b ? a : b; };

}  // namespace

FARKAS_VECTOR_CLONES double inner_product(std::span<const double> a, std::span<const double> b) {
  return reduce(a.size(), std::plus(), [=](std::size_t i) { return a[i] * b[i]; });
}

double euclidean_norm(std::span<const double> a) { return std::sqrt(inner_product(a, a)); }

FARKAS_VECTOR_CLONES double largest_magnitude(std::span<const double> a) {
  return reduce(a.size(), kGreater, [=](std::size_t i) { return std::abs(a[i]); });
}

FARKAS_VECTOR_CLONES double sum_of_magnitudes(std::span<const double> a) {
  return reduce(a.size(), std::plus(), [=](std::size_t i) { return std::abs(a[i]); });
}

FARKAS_VECTOR_CLONES void add_multiple(std::span<double> y, double multiple, std::span<const double> x) {
  for (std::size_t i = 0; i < y.size(); ++i) y[i] += multiple * x[i];
}

FARKAS_VECTOR_CLONES double fastest_decline(std::span<const double> change, std::span<const double> inverse) {
  return reduce(change.size(), kGreater, [=](std::size_t i) { return -change[i] * inverse[i]; });
}

}  // namespace farkas
