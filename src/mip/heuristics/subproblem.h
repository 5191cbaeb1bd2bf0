// Models that are cut out of the searched one, and solved by a search of their own.
#pragma once

#include <string_view>

#include "mip/mip_solver.h"
#include "mip/worker.h"

namespace farkas {

/// The stated model within the trail's bounds. A plain continuous column keeps its root bounds.
[[nodiscard]] Model restricted_model(const MipProblem& problem, const Trail& trail);

/// Settings for a short search that is after good solutions rather than a proof.
[[nodiscard]] Settings heuristic_settings(const Settings& settings);

/// Searches the worker's present domain for a better solution, and offers what it finds to the incumbent. Returns
/// whether the search was complete.
bool search_domain(Worker& worker, Work budget, std::string_view source);

/// Searches the worker's present domain, without limit, for any solution.
[[nodiscard]] MipOutcome find_any_solution(Worker& worker);

}  // namespace farkas
