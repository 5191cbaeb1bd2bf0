// After any changes, a warm solve gives what a cold solve of the same model gives.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <map>

#include "incremental/mirror.h"
#include "support/random_lp.h"
#include "support/random_mip.h"
#include "support/random_qp.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

struct Walk {
  Model (*draw)(std::uint64_t);
  void (Mirror::*change)();
  int models;
  int solves;
  double tolerance = 1e-6;
};

void compare_with_cold_solves(const Walk& walk) {
  std::map<Status, int> count;
  for (const std::uint64_t seed : seeds(walk.models)) {
    Mirror mirror(walk.draw(seed), seed);
    mirror.solver.controls().set("DEFAULTALG", seed % 8 < 4 ? 1 : static_cast<double>(seed % 4 + 1));
    mirror.solver.controls().set("LPITERLIMIT", 100000);  // Cycling is to fail, not to hang.
    for (int step = 0; step < walk.solves; ++step) {
      SCOPED_TRACE(fmt::format("seed {}, step {}", seed, step));
      const Model model = mirror.expected();
      const Result cold = solve(model);
      const Result warm = mirror.solver.solve();
      ++count[warm.status];
      mirror.expect_same_model();
      ASSERT_LE(warm.status, Status::unbounded);
      ASSERT_EQ(warm.status, cold.status);
      const Verdict verdict = check(model, warm);
      ASSERT_TRUE(verdict.passed()) << verdict.faults.front();
      if (warm.status == Status::optimal) {
        ASSERT_NEAR(*warm.objective, *cold.objective, walk.tolerance * std::max(1.0, std::abs(*cold.objective)));
      }
      for (int changes = 1 + step % 3; changes > 0; --changes) (mirror.*walk.change)();
    }
  }
  EXPECT_GT(count[Status::optimal], count[Status::infeasible] / 4);
  EXPECT_GT(count[Status::infeasible], 0);
}

TEST(RandomChanges, BoundsAndCostsOfLps) {
  compare_with_cold_solves({random_lp, &Mirror::change_bound_or_cost, 1000, 20});
}

TEST(RandomChanges, AnythingOfLps) {
  compare_with_cold_solves({well_scaled_random_lp, &Mirror::change_anything, 1000, 20});
}

TEST(RandomChanges, AnythingOfQps) { compare_with_cold_solves({random_qp, &Mirror::change_anything, 500, 12}); }

// Each of the two solves may stop at the default relative gap.
TEST(RandomChanges, AnythingOfMips) { compare_with_cold_solves({random_mip, &Mirror::change_anything, 300, 8, 2e-4}); }

}  // namespace
}  // namespace farkas::testing
