// The first solve of an LP, by the method that DEFAULTALG asks for or that suits the model.
#pragma once

#include <functional>

#include "controls/context.h"
#include "farkas/result.h"
#include "simplex/simplex.h"

namespace farkas {

/// A simplex method that holds the LP and has no basis yet.
struct ColdSimplex {
  std::function<LpStatus(const SimplexRequest&)> solve;
  std::function<void(const Basis&)> set_basis;
};

/// Whatever the method, the simplex method has the last word, so it ends as after `solve(request)`: with an optimal
/// basis or a proof. `model` is normalised; its discrete entities are ignored. `request` has no work limit.
///
/// The cost of the barrier can be told from the model's structure, and that of the simplex method cannot. So under
/// DEFAULTALG 1 the dual simplex method starts, and gives way once it looks the dearer one to finish with. With a
/// second thread, the barrier runs beside it in the meantime.
[[nodiscard]] LpStatus solve_from_scratch(const Model& model, Context& context, SimplexRequest request,
                                          const ColdSimplex& simplex);

}  // namespace farkas
