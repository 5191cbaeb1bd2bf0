#include "mip/quadratic/added_columns.h"

#include <utility>

namespace farkas {

void AddedColumns::add_sum(SparseView terms) {
  definitions_.push_back({Kind::sum, sums_.columns()});
  append(sums_, terms);
}

void AddedColumns::add_cost_of(Allocation allocation) {
  definitions_.push_back({Kind::allocation, size_of(allocations_)});
  allocations_.push_back(std::move(allocation));
}

std::vector<double> AddedColumns::extended(std::vector<double> x) const {
  for (const auto [kind, first, second, factor] : definitions_) {
    if (kind == Kind::product) x.push_back(factor * x[first] * x[second]);
    if (kind == Kind::sum) x.push_back(dot(slice(sums_, first), x));
    if (kind == Kind::allocation) x.push_back(allocations_[first].cost_at(x));
  }
  return x;
}

void AddedColumns::fill_idle_columns(std::span<double> x) const {
  std::vector<Allocation::Kink> kinks;
  for (const Allocation& allocation : allocations_) allocation.fill(x, kinks);
}

}  // namespace farkas
