#include "mip/search/components.h"

#include "base/index.h"
#include "controls/phase_timer.h"
#include "mip/mip_solver.h"
#include "presolve/components.h"

namespace farkas {

ComponentsEnd solve_small_components(Model& model, MipEnvironment& environment) {
  constexpr int kMostFailures = 2;
  constexpr Work kWorkForEach = 2'000'000'000;
  // A limit on solutions or nodes, or a pool of them, speaks of the model as a whole.
  if (environment.context == nullptr || environment.settings.keepmipsol > 1) return ComponentsEnd::none_fixed;
  const PhaseTimer timer(environment.context, &Statistics::presolvetime);
  const std::vector<Component> components = split_into_components(model);
  Settings settings = environment.settings;
  settings.miprelcutoff = settings.mipaddcutoff = settings.miprelstop = settings.mipabsstop = 0.0;
  int fixed = 0;
  int failures = 0;
  for (int k = 0; k + 1 < size_of(components) && failures < kMostFailures && !environment.deadline.expired(); ++k) {
    const Component& component = components[k];
    const MipOutcome outcome = solve_subproblem(component.model, environment, settings, 0, kWorkForEach,
                                                {.is_convex = true}, environment.work);
    if (outcome.end != MipEnd::complete) {
      ++failures;
      continue;
    }
    if (outcome.pool.empty()) return ComponentsEnd::infeasible;
    for (int place = 0; place < size_of(component.columns); ++place) {
      const int j = component.columns[place];
      model.column_lower[j] = model.column_upper[j] = outcome.pool.front().x[place];
      if (model.kinds[j] != ColumnKind::integer) model.kinds[j] = ColumnKind::continuous;
    }
    for (const int i : component.rows) {
      model.row_lower[i] = -kInfinity;
      model.row_upper[i] = kInfinity;
    }
    ++fixed;
  }
  if (fixed > 0) environment.log().info("Solved {} of {} independent parts by themselves", fixed, components.size());
  return fixed > 0 ? ComponentsEnd::some_fixed : ComponentsEnd::none_fixed;
}

}  // namespace farkas
