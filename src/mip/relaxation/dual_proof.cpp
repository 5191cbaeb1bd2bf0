#include "mip/relaxation/dual_proof.h"

#include <algorithm>
#include <cmath>

namespace farkas {

void DualProof::start_from_nothing() {
  sums_.assign(problem_.columns(), 0.0);
  side_ = CompensatedSum(0.0);
  largest_term_ = 0.0;
}

void DualProof::start_from_objective(double cutoff, std::span<const double> x) {
  const Model& model = problem_.model;
  sums_ = model.cost;
  CompensatedSum constant(model.offset);
  for (int j = 0; j < model.hessian.columns() && !x.empty(); ++j) {
    const double slope = dot(slice(model.hessian, j), x);
    sums_[j] += slope;
    constant -= 0.5 * slope * x[j];
  }
  work_ += model.hessian.nonzeros();
  side_ = CompensatedSum(cutoff - constant.value());
  largest_term_ = std::abs(constant.value() - model.offset);
}

void DualProof::subtract_rows(std::span<const double> multipliers, const CutRows& cuts) {
  for (int i = 0; i < size_of(multipliers); ++i) {
    const double y = multipliers[i];
    if (std::abs(y) < 1e-11) continue;
    const int cut = i - problem_.rows();
    const double lower_side = cut < 0 ? problem_.row_lower[i] : -kInfinity;
    const double active = y > 0.0 ? lower_side : (cut < 0 ? problem_.row_upper[i] : cuts.upper[cut]);
    if (std::isinf(active)) continue;
    const SparseView entries = cut < 0 ? problem_.row(i) : slice(cuts.rows, cut);
    for (const auto [j, a] : entries) sums_[j] -= y * a;
    side_ -= y * active;
    largest_term_ = std::max(largest_term_, std::abs(y * active));
    work_ += 6 + entries.size();
  }
}

// A term goes into the side if it is tiny, or can only matter at the root.
bool DualProof::finish(const Trail& trail, SparseVector& row, double& upper) {
  double largest = 0.0;
  for (const double a : sums_) largest = std::max(largest, std::abs(a));
  if (largest < 1e-9) return false;
  row.clear();
  for (int j = 0; j < problem_.columns(); ++j) {
    const double a = sums_[j];
    if (a == 0.0) continue;
    const double root = trail.root_bound(j, a < 0.0);
    const bool is_idle = trail.is_integral(j) ? root == trail.root_bound(j, a > 0.0) : root == trail.bound(j, a < 0.0);
    if (!is_idle && std::abs(a) > 1e-9 * largest) {
      row.add(j, a / largest);
    } else if (std::abs(root) < 1e9) {
      side_ -= a * root;
      largest_term_ = std::max(largest_term_, std::abs(a * root));
    } else if (std::abs(a) > 1e-13 * largest) {
      return false;
    }
  }
  work_ += 4 * problem_.columns();
  upper = (side_.value() + 1e-12 * largest_term_) / largest;
  return true;
}

}  // namespace farkas
