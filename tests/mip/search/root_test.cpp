#include <gtest/gtest.h>

#include "farkas/solve.h"
#include "support/enumerate.h"
#include "support/random_mip.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

TEST(Root, TheBarrierLeadsToTheSameAnswers) {
  const std::vector<std::uint64_t> all = seeds(400);
  std::size_t barrier_solves = 0;
  for (const std::uint64_t seed : all) {
    const Model model = seed % 4 == 0 ? random_miqp(seed) : random_mip(seed);
    const Truth truth = enumerate(model);
    Controls controls;
    controls.set("MIPRELCUTOFF", 0.0);
    controls.set("PRESOLVE", 0);
    controls.set("DEFAULTALG", 4);
    bool has_iterated = false;
    Callbacks callbacks;
    callbacks.barrier_log = [&](Progress&) { has_iterated = true; };
    const Result result = solve(model, controls, callbacks);
    ASSERT_EQ(result.status, truth.status) << "seed " << seed;
    barrier_solves += has_iterated ? 1 : 0;
    if (truth.status != Status::optimal) continue;
    ASSERT_NEAR(*result.objective, truth.objective, 1e-5 + 1e-6 * std::max(1.0, std::abs(truth.objective)))
        << "seed " << seed;
  }
  EXPECT_GT(barrier_solves, all.size() / 2);
}

}  // namespace
}  // namespace farkas::testing
