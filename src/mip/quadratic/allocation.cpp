#include "mip/quadratic/allocation.h"

#include <algorithm>
#include <cmath>

#include "mip/quadratic/square.h"

namespace farkas {

double Allocation::Share::level_at(double price) const {
  return std::clamp((price * coefficient - cost) / (2.0 * weight), lower, upper);
}

double Allocation::Share::extent(std::span<const double> x) const {
  return on ? std::clamp(value_of(*on, x), 0.0, 1.0) : 1.0;
}

// The activity is piecewise linear and monotone in the price. It is followed from price 0 until it reaches the side
// that it misses there.
double Allocation::best_price(std::span<const double> x, std::vector<Kink>& kinks) const {
  double activity = 0.0;
  for (const Share& share : shares) activity += share.extent(x) * share.coefficient * share.level_at(0.0);
  if (activity >= lower && activity <= upper) return 0.0;
  const double sign = activity < lower ? 1.0 : -1.0;
  double missing = activity < lower ? lower - activity : activity - upper;

  kinks.clear();
  for (const Share& share : shares) {
    const double rate = share.extent(x) * share.coefficient * share.coefficient / (2.0 * share.weight);
    const auto price_of = [&](double level) {
      return sign * (2.0 * share.weight * level + share.cost) / share.coefficient;
    };
    const auto [first, last] = std::minmax({price_of(share.lower), price_of(share.upper)});
    if (rate == 0.0 || last <= std::max(first, 0.0)) continue;
    kinks.push_back({std::max(first, 0.0), rate});
    kinks.push_back({last, -rate});
  }
  std::ranges::sort(kinks, {}, &Kink::price);

  double price = 0.0;
  double rate = 0.0;
  for (const Kink& kink : kinks) {
    const double gain = rate * (kink.price - price);
    if (gain >= missing) return sign * (price + missing / rate);
    missing -= gain;
    price = kink.price;
    rate += kink.change;
    if (missing <= 1e-12 * std::abs(sign > 0.0 ? lower : upper)) break;
  }
  return sign * price;
}

double Allocation::cut(double price, SparseVector& row) const {
  row.clear();
  double constant = price == 0.0 ? 0.0 : price * (price > 0.0 ? lower : upper);
  for (const Share& share : shares) {
    const double level = share.level_at(price);
    constant += append_term(row, share.on, share.cost_of(level) - price * share.coefficient * level);
  }
  row.add(epigraph, -1.0);
  return -constant;
}

void Allocation::fill(std::span<double> x, std::vector<Kink>& kinks) const {
  const double price = best_price(x, kinks);
  for (const Share& share : shares) x[share.column] = share.extent(x) * share.level_at(price);
}

double Allocation::cost_at(std::span<const double> x) const {
  double sum = 0.0;
  for (const Share& share : shares) sum += share.cost_of(x[share.column]);
  return sum;
}

double append_term(SparseVector& row, std::optional<Literal> literal, double factor) {
  if (!literal || factor == 0.0) return factor;
  if (row.size() == 0 || row.index.back() != literal->column()) row.add(literal->column(), 0.0);
  row.value.back() += literal->value() ? factor : -factor;
  if (row.value.back() == 0.0) {
    row.index.pop_back();
    row.value.pop_back();
  }
  return literal->value() ? 0.0 : factor;
}

}  // namespace farkas
