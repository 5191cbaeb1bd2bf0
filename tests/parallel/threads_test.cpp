#include <chrono>
#include <stdexcept>
#include <thread>
#include <tuple>

#include "parallel/fine_grain.h"
#include "support/random_mip.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

auto trace_of(const Result& result) { return std::tuple(result.nodes, result.iterations, result.x, result.bound); }

/// Holds up the caller's thread now and then, which changes how far the others get meanwhile.
Callbacks stumbling(std::uint64_t seed) {
  Callbacks callbacks;
  callbacks.interrupted = [random = Random(seed)]() mutable {
    if (random.chance(0.01)) std::this_thread::sleep_for(std::chrono::microseconds(300));
    return false;
  };
  return callbacks;
}

/// Counts the solves in whose tree more threads took part.
Callbacks counting_teams(int& teams) {
  Callbacks callbacks;
  callbacks.message = [&teams](MessageKind, std::string_view line) { teams += line.ends_with(" threads") ? 1 : 0; };
  return callbacks;
}

TEST(Threads, ReachTheOptimumAndRepeatExactly) {
  for (const SolvedModel& solved : larger_models()) {
    for (const int threads : {2, 5}) {
      for (const Controls& controls : {tree_only({{"THREADS", threads}}), exact({{"THREADS", threads}})}) {
        const Result first = solve_finely(solved.model, controls);
        EXPECT_TRUE(is_optimal(solved, first));
        EXPECT_EQ(trace_of(solve_finely(solved.model, controls, stumbling(threads))), trace_of(first)) << solved.name;
      }
    }
  }
}

TEST(Threads, AgreeWithEnumeration) {
  int teams = 0;
  const std::vector<std::uint64_t> all = seeds(2000);
  for (const std::uint64_t seed : all) {
    const Model model = seed % 4 == 0 ? random_miqp(seed) : random_mip(seed);
    Controls controls = seed % 3 == 0 ? exact() : tree_only({{"SBBEST", 0}});
    controls.set("THREADS", static_cast<double>(2 + seed % 2));
    controls.set("MAXNODE", 100000);
    ASSERT_TRUE(agrees(model, solve_finely(model, controls, counting_teams(teams), 20), enumerate(model))) << seed;
  }
  EXPECT_GT(teams, size_of(all) / 10);
}

TEST(Threads, FollowTheirControls) {
  const Model& model = larger_models().front().model;
  const auto team_of = [&](Changes changes, Callbacks callbacks = {}) {
    std::string words;
    callbacks.message = [&](MessageKind, std::string_view line) {
      if (line.ends_with(" threads")) words = line.substr(line.rfind("  ") + 2);
    };
    (void)solve_finely(model, tree_only(changes), callbacks);
    return words;
  };
  EXPECT_EQ(team_of({{"THREADS", 1}}), "");
  EXPECT_EQ(team_of({{"THREADS", 3}}), "3 threads");
  EXPECT_EQ(team_of({{"MAXSLAVE", 4}}), "4 threads");
  EXPECT_EQ(team_of({{"THREADS", 3}, {"MAXSLAVE", 2}}), "2 threads");
  EXPECT_EQ(team_of({{"THREADS", 2}, {"MAXSLAVE", 5}}), "2 threads");
  Callbacks at_each_node;
  at_each_node.node_infeasible = [](Progress&) {};
  EXPECT_EQ(team_of({{"THREADS", 3}}, at_each_node), "");
}

TEST(Threads, KeepTheLimitOnNodesExactly) {
  const SolvedModel& solved = larger_models().front();
  for (const int limit : {40, 101, 500}) {
    const Controls controls = tree_only({{"THREADS", 3}, {"MAXNODE", limit}});
    const Result result = solve_finely(solved.model, controls);
    EXPECT_EQ(result.status, Status::limit);
    EXPECT_EQ(result.nodes, limit);
    EXPECT_TRUE(is_sound(solved, result));
    EXPECT_EQ(trace_of(solve_finely(solved.model, controls, stumbling(limit))), trace_of(result));
  }
}

TEST(Threads, LeaveATrueBoundWhenInterrupted) {
  for (const SolvedModel& solved : larger_models()) {
    for (int polls = 30; polls < 3000; polls *= 2) {
      Callbacks callbacks;
      callbacks.interrupted = [left = polls]() mutable { return --left < 0; };
      const Result result = solve_finely(solved.model, tree_only({{"THREADS", 3}}), callbacks);
      EXPECT_TRUE(result.status == Status::interrupted ? is_sound(solved, result) : is_optimal(solved, result));
    }
  }
}

TEST(Threads, CallBackOnTheCallersThreadOnly) {
  const std::thread::id caller = std::this_thread::get_id();
  int calls = 0;
  const auto note = [&] { calls += std::this_thread::get_id() == caller ? 1 : -1'000'000'000; };
  Callbacks callbacks;
  callbacks.message = [&](MessageKind, std::string_view) { note(); };
  callbacks.interrupted = [&] {
    note();
    return false;
  };
  callbacks.solution_found = callbacks.search_log = [&](Progress&) { note(); };
  const SolvedModel& solved = larger_models().front();
  EXPECT_TRUE(is_optimal(solved, solve_finely(solved.model, exact({{"THREADS", 4}}), callbacks)));
  EXPECT_GT(calls, 0);

  callbacks.search_log = [](Progress&) { throw std::domain_error("from the user"); };
  EXPECT_THROW((void)solve_finely(solved.model, tree_only({{"THREADS", 4}}), callbacks), std::domain_error);
}

/// A banded LP, on which the simplex method needs many iterations and the barrier few cheap ones.
Model banded_lp(int size) {
  Random random(size);
  ModelBuilder b;
  for (int j = 0; j < size; ++j) b.column(random.uniform() - 0.5, -100.0, 100.0);
  for (int i = 0; i + 4 < size; ++i) {
    b.row(-random.uniform(),
          {{i, 1.0}, {i + 1, -4.0}, {i + 2, 6.0 + 0.01 * random.uniform()}, {i + 3, -4.0}, {i + 4, 1.0}},
          random.uniform());
  }
  return b.build();
}

TEST(Threads, RaceTheBarrierAgainstTheSimplexRepeatably) {
  const Model model = banded_lp(kSanitized ? 1500 : 3000);
  const Result alone = solve(model, exact({{"THREADS", 1}}));
  const LoggedRun raced(model, exact({{"THREADS", 2}}));
  ASSERT_EQ(raced.result.status, Status::optimal);
  EXPECT_NEAR(*raced.result.objective, *alone.objective, 1e-7 * std::abs(*alone.objective));
  EXPECT_GT(count_of(raced.result.attributes, "BARITER"), 0);
  EXPECT_TRUE(raced.says("Crossover"));
  EXPECT_EQ(trace_of(solve(model, exact({{"THREADS", 2}}), stumbling(1))), trace_of(raced.result));
}

}  // namespace
}  // namespace farkas::testing
