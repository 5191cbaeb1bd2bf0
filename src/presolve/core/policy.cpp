#include "presolve/core/policy.h"

#include <algorithm>

#include "controls/settings.h"
#include "presolve/presolve.h"

namespace farkas::presolving {

Policy::Policy(const Settings& settings, const PresolveOptions& options)
    : discrete(options.discrete),
      complete_model(options.complete_model),
      quick(options.quick),
      feasibility(settings.feastol),
      optimality(settings.optimalitytol),
      markowitz(settings.elimtol),
      smallest_entry(std::max(settings.matrixtol, 1e-8)) {
  const auto bit = [&](int position) { return ((settings.presolveops >> position) & 1) != 0; };
  singleton_columns = bit(0);
  singleton_rows = bit(1);
  forcing_rows = bit(2);
  dual = bit(3) && complete_model;
  redundant_rows = bit(4);
  adds_columns = complete_model && !options.plain_columns;
  duplicate_columns = bit(5) && adds_columns;
  duplicate_rows = bit(6);
  strong_dual = bit(7) && dual;
  eliminations = bit(8);
  integer_reductions = !bit(9) && discrete;
  dependent_rows = bit(13) && !quick;
  probing = integer_reductions && !quick && (settings.mippresolve & 4) != 0;
}

}  // namespace farkas::presolving
