#include "mip/cuts/cut_pipeline.h"

#include <cmath>

namespace farkas {

void CutPipeline::set_base(const RowSum& sum, double scale) {
  constexpr double kNoise = 1e-12;
  base_.clear();
  for (const int v : sum.indices()) {
    const double a = sum[v];
    if (v >= point_.columns() ? a != 0.0 : std::abs(a) > kNoise * scale) base_.add(v, a);
  }
  point_.work += 2 * Work{sum.size()};
}

bool CutPipeline::round_base(CutSource source) {
  return substitution_.to_knapsack(base(), 1.0, Substitution::simple_bounds, knapsack_) &&
         mir_.round_as_is(knapsack_, rounded_) && offer(rounded_, source);
}

bool CutPipeline::search_base(double sign, unsigned families, CutSource rounding_source) {
  if (!substitution_.to_knapsack(base(), sign, Substitution::variable_bounds, knapsack_)) return false;
  const bool has_rounding = (families & CutFamily::kMir) != 0 && mir_.find_best(knapsack_, rounded_);
  const bool has_cover = (families & CutFamily::kKnapsackCover) != 0 && cover_.find(knapsack_, covered_);
  const double rounding_efficacy = has_rounding ? rounded_.efficacy(knapsack_) : 0.0;
  const double cover_efficacy = has_cover ? covered_.efficacy(knapsack_) : 0.0;

  bool found = cover_efficacy > 1e-6 && cover_efficacy >= 0.999 * rounding_efficacy &&
               offer(covered_, CutSource::knapsack_cover);
  found = (has_rounding && offer(rounded_, rounding_source)) || found;
  double upper = 0.0;
  if ((families & CutFamily::kFlowCover) != 0 && point_.variable_bounds().size() > 0 &&
      flow_.find(base(), sign, row_, upper)) {
    found = finisher_.offer(row_, upper, CutSource::flow_cover) || found;
  }
  return found;
}

bool CutPipeline::offer(const KnapsackCut& cut, CutSource source) {
  const double upper = substitution_.to_columns(knapsack_, cut, row_);
  return finisher_.offer(row_, upper, source);
}

}  // namespace farkas
