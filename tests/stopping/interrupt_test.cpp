// An interrupt at any poll, and so in any phase, leaves only true statements behind.
#include <fmt/core.h>

#include <array>
#include <limits>
#include <optional>

#include "mip/search/contracts.h"
#include "support/random_mip.h"
#include "support/random_qp.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

struct Interrupted {
  Interrupted(const Model& model, const Controls& controls, std::int64_t poll) {
    Callbacks callbacks;
    callbacks.interrupted = [&] { return polls++ >= poll; };
    callbacks.solution_found = [&](Progress& progress) { last_found = value_of(progress.attributes(), "MIPOBJVAL"); };
    result = solve(model, controls, callbacks);
  }

  std::int64_t polls = 0;
  std::optional<double> last_found;
  Result result;
};

constexpr std::int64_t kNever = std::numeric_limits<std::int64_t>::max();

TEST(Interrupt, LeavesASearchItsBestSolutionAndATrueBound) {
  int stopped_with_both = 0;
  for (const SolvedModel& solved : assorted_models()) {
    const std::int64_t polls = Interrupted(solved.model, exact(), kNever).polls;
    for (std::int64_t poll = 0; poll < polls; poll += 1 + poll / 4) {
      SCOPED_TRACE(poll);
      const Interrupted run(solved.model, exact(), poll);
      if (run.result.status != Status::interrupted) {
        EXPECT_TRUE(is_optimal(solved, run.result));
        continue;
      }
      EXPECT_TRUE(is_sound(solved, run.result));
      EXPECT_EQ(run.result.objective, run.last_found);
      stopped_with_both += static_cast<int>(run.result.objective && run.result.bound);
    }
  }
  EXPECT_GT(stopped_with_both, 20);
}

TEST(Interrupt, NeverTurnsIntoAWrongVerdict) {
  int stopped = 0;
  for (const std::uint64_t seed : seeds(300)) {
    const std::array models = {random_lp(seed), random_qp(seed), random_mip(seed), random_miqp(seed)};
    for (int kind = 0; kind < size_of(models); ++kind) {
      const Controls controls = exact({{"DEFAULTALG", 1 + seed % 4}, {"PRESOLVE", seed / 4 % 2}, {"MAXNODE", 100000}});
      const Interrupted whole(models[kind], controls, kNever);
      for (std::int64_t poll = 0; poll < whole.polls; poll += 1 + poll / 3) {
        SCOPED_TRACE(fmt::format("seed {}, kind {}, poll {}", seed, kind, poll));
        const Result result = Interrupted(models[kind], controls, poll).result;
        ASSERT_TRUE(check(models[kind], result, controls).passed());
        stopped += static_cast<int>(result.status == Status::interrupted);
        if (result.status != Status::interrupted) {
          ASSERT_EQ(result.status, whole.result.status);
        }
        if (!result.bound || whole.result.status == Status::infeasible) continue;
        ASSERT_EQ(whole.result.status, Status::optimal);
        const double excess = (*result.bound - *whole.result.objective) * value_of(result.attributes, "OBJSENSE");
        ASSERT_LE(excess, kObjectiveTolerance * std::max(1.0, std::abs(*result.bound)));
      }
    }
  }
  EXPECT_GT(stopped, 100);
}

}  // namespace
}  // namespace farkas::testing
