#include "support/random_lp.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <map>
#include <optional>

#include "farkas/solve.h"
#include "support/enumerate.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

constexpr int kMostFailuresShown = 10;
constexpr int kLargestSolvedExactly = 8;

/// Where the exact method cannot give `truth`, the first certified answer does.
::testing::AssertionResult is_certified(const Model& model, const Controls& controls, std::optional<Truth>& truth) {
  const Result result = solve(model, controls);
  const int status = static_cast<int>(result.status);
  if (result.status != Status::optimal && result.status != Status::infeasible && result.status != Status::unbounded) {
    return ::testing::AssertionFailure() << "no answer: status " << status;
  }
  if (const Verdict verdict = check(model, result); !verdict.passed()) {
    return ::testing::AssertionFailure() << verdict.faults.front();
  }
  if (!truth) truth = Truth{result.status, result.objective.value_or(0.0)};
  if (result.status != truth->status) {
    return ::testing::AssertionFailure() << "status " << status << ", not " << static_cast<int>(truth->status);
  }
  if (result.status == Status::optimal &&
      std::abs(*result.objective - truth->objective) > 1e-6 * std::max(1.0, std::abs(truth->objective))) {
    return ::testing::AssertionFailure() << "objective " << *result.objective << ", not " << truth->objective;
  }
  return ::testing::AssertionSuccess();
}

TEST(RandomLps, EveryMethodCertifiesTheSameAnswer) {
  const std::vector<std::uint64_t> all = seeds(20000);
  std::map<Status, std::size_t> count;
  int failures = 0;
  for (const std::uint64_t seed : all) {
    const Model model = random_lp(seed);
    std::optional<Truth> truth;
    if (std::max(model.columns(), model.rows()) <= kLargestSolvedExactly)
      truth = enumerate(well_scaled_random_lp(seed));
    for (const int algorithm : {2, 3, 4}) {
      for (const int presolve : {0, 1}) {
        if (algorithm == 4 && (seed % 2 == 0) == (presolve == 0)) continue;
        Controls controls;
        controls.set("DEFAULTALG", algorithm);
        controls.set("PRESOLVE", presolve);
        controls.set("LPITERLIMIT", 100000);  // Cycling is to fail, not to hang.
        const ::testing::AssertionResult outcome = is_certified(model, controls, truth);
        EXPECT_TRUE(outcome) << fmt::format("seed {}, DEFAULTALG={}, PRESOLVE={}", seed, algorithm, presolve);
        failures += outcome ? 0 : 1;
      }
    }
    ASSERT_LT(failures, kMostFailuresShown);
    if (truth) ++count[truth->status];
  }
  if (all.size() < 1000) return;
  EXPECT_GT(count[Status::optimal], all.size() / 2);
  EXPECT_GT(count[Status::infeasible], all.size() / 10);
  EXPECT_GT(count[Status::unbounded], all.size() / 10);
}

}  // namespace
}  // namespace farkas::testing
