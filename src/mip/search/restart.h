// What survives when the search starts again on a model that has been presolved anew.
#pragma once

#include <optional>

#include "mip/search/carried_vertex.h"
#include "mip/worker.h"
#include "presolve/presolve.h"

namespace farkas {

/// In the columns and rows of the model that is to be presolved or searched next.
struct CarriedOver {
  std::optional<Pseudocosts> pseudocosts;
  CarriedVertex vertex;
};

/// The searched model with its global bounds, and with the cuts that are tight at the root as rows. Cuts on
/// the columns that stand for squares are lost.
[[nodiscard]] Model model_for_restart(Worker& worker, CarriedOver& carried);

void carry_through(CarriedOver& carried, const Presolved& reduced);

void resume(const CarriedOver& carried, Worker& worker);

}  // namespace farkas
