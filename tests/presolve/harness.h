// What the presolve tests share. The truth about a model always comes from enumeration, never from the engine.
#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <string>

#include "controls/settings.h"
#include "presolve/presolve.h"
#include "presolve/reductions/reductions.h"
#include "support/model_builder.h"

namespace farkas::testing {

using presolving::Problem;

/// All of presolve, on the normalised `model`.
Presolved presolve_fully(const Model& model, const PresolveOptions& options, const Settings& settings = {},
                         std::string* log = nullptr);

/// Whether solving the reduced model and restoring gives the true status and optimum of the normalised `model`. For an
/// LP, the multipliers and the basis must be optimal as well.
::testing::AssertionResult keeps_lp_answer(const Model& model, const Presolved& presolved);
::testing::AssertionResult keeps_mip_answer(const Model& model, const Presolved& presolved);
/// As `keeps_lp_answer` for a model too large to enumerate, whose status the simplex method gives.
::testing::AssertionResult restores_optimal_basis(const Model& model, const Presolved& presolved);

/// Applies one reduction alone, to every row or column in turn if it takes one, and expects the answer to be kept.
Presolved checked(const ModelBuilder& builder, const std::function<void(Problem&)>& reduction);
Presolved checked(const ModelBuilder& builder, void (*reduction)(Problem&, Row));
Presolved checked(const ModelBuilder& builder, void (*reduction)(Problem&, Col));

double entry_of(const Model& model, int row, int column);

}  // namespace farkas::testing
