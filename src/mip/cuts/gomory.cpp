#include "mip/cuts/gomory.h"

namespace farkas {

void GomorySeparator::separate(Allowance& allowance) {
  const SeparationRound& round = point_.round();
  const int most_rows = round.is_root ? 1000 + point_.rows() / 10 : 100;
  const unsigned families = CutFamily::kMir | (round.families & CutFamily::kKnapsackCover);
  Work tries_left = 20 + 2 * Work{round.most_cuts};
  int dense_rows_left = 4;
  for (const int position : tableau_.rank(random_)) {
    if (--tries_left < 0 || allowance.is_spent()) break;
    if (!tableau_.compute(position, most_rows)) continue;
    pipeline_.set_base(tableau_.sum(), 1.0);
    if (pipeline_.is_base_too_dense()) {
      if (--dense_rows_left == 0) break;
      continue;
    }
    pipeline_.round_base(CutSource::gomory);
    if (point_.variable_bounds().size() == 0 && tableau_.depth() > 10) continue;
    for (const double sign : {1.0, -1.0}) pipeline_.search_base(sign, families, CutSource::gomory);
  }
}

}  // namespace farkas
