#include "mip/cuts/tableau_rows.h"

#include <algorithm>
#include <cmath>

namespace farkas {

std::span<const int> TableauRows::rank(Random& random) {
  constexpr double kLeastFractionality = 0.005;
  const Simplex& lp = point_.round().lp;
  scored_.clear();
  for (int position = 0; position < point_.rows(); ++position) {
    const LpPoint::Variable& basic = point_[lp.basic_variable(position)];
    if (!basic.is_integral) continue;
    const double f = basic.fractionality();
    if (f < kLeastFractionality) continue;
    // The noise lets successive rounds reach different rows.
    scored_.emplace_back(-f * (1.0 - f) * (1.0 + random.uniform()) / std::max(1e-6, lp.edge_weight(position)),
                         position);
  }
  std::sort(scored_.begin(), scored_.end());
  positions_.clear();
  for (const auto& [score, position] : scored_) positions_.push_back(position);
  point_.work += 3 * Work{point_.rows()} + 30 * Work{size_of(scored_)};
  return positions_;
}

bool TableauRows::compute(int position, int most_rows) {
  Simplex& lp = point_.round().lp;
  const Work before = lp.work();
  lp.tableau_multipliers(position, multipliers_);
  point_.work += 100 + (lp.work() - before) + 6 * Work{multipliers_.count};
  multipliers_.drop_small(1e-11);
  if (multipliers_.count > most_rows) return false;
  sum_.reset(point_.variables());
  for (const int i : multipliers_.nonzeros()) {
    if (std::abs(multipliers_[i]) > 1e6) return false;
    point_.add_equation(i, multipliers_[i], sum_);
  }
  return true;
}

}  // namespace farkas
