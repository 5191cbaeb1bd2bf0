#include "mip/search/carried_vertex.h"

#include <gtest/gtest.h>

#include "base/random.h"
#include "controls/settings.h"
#include "model/normalize.h"
#include "presolve/presolve.h"
#include "simplex/simplex.h"
#include "support/model_builder.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

/// A packing LP with one optimal basis. Its columns' upper bounds are rows, which presolve takes out.
Model packing_with_bounds_as_rows(std::uint64_t seed) {
  constexpr int kColumns = 40;
  constexpr int kRows = 12;
  Random random(seed);
  ModelBuilder b;
  for (int j = 0; j < kColumns; ++j) b.at_most({{b.column(-1.0 - random.uniform()), 1.0}}, 0.5 + random.uniform());
  for (int i = 0; i < kRows; ++i) {
    Terms terms;
    for (int j = 0; j < kColumns; ++j) terms.emplace_back(j, 0.1 + random.uniform());
    b.at_most(terms, 10.0 + random.uniform());
  }
  return normalized(b.build(), 0.0);
}

TEST(CarriedVertex, IsStillOptimalAfterRowsHaveBecomeBounds) {
  const Settings settings;
  Deadline deadline;
  for (const std::uint64_t seed : seeds(50)) {
    const Model model = packing_with_bounds_as_rows(seed);
    Simplex before(model, settings, deadline);
    ASSERT_EQ(before.solve(), LpStatus::optimal);
    const LpSolution optimum = before.solution();
    CarriedVertex vertex{optimum.x, optimum.duals, optimum.basis};

    const Presolved reduced = presolve(model, settings, {}, deadline, Log());
    ASSERT_LT(reduced.model.rows(), model.rows());
    vertex.carry_through(reduced.postsolve);
    const std::optional<Basis> basis = vertex.basis_for(MipProblem(reduced.model, {}), deadline);
    ASSERT_TRUE(basis);

    Simplex after(reduced.model, settings, deadline);
    after.set_basis(*basis);
    ASSERT_EQ(after.solve(), LpStatus::optimal);
    EXPECT_EQ(after.iterations(), 0) << seed;
    EXPECT_NEAR(after.objective(), before.objective(), 1e-9) << seed;
  }
}

}  // namespace
}  // namespace farkas::testing
