// Separate solvers in separate threads give, bit for bit, what each gives alone. The work passes through the
// dependencies that have state of their own: the BLAS in the barrier, and nauty in the search for symmetry.
#include <thread>

#include "c/fixture.h"

namespace farkas::testing {
namespace {

void load_packing_lp(const CSolver& s, std::uint64_t seed) {
  constexpr int kSize = 120;
  Random random(seed);
  for (int i = 0; i < kSize; ++i) s.add_row(-INFINITY, {}, {}, random.between(50, 100));
  for (int j = 0; j < kSize; ++j) {
    s.add_column(-random.between(1, 9), 0, 10);
    for (int k = 0; k < 20; ++k) s.ok(farkas_set_coefficient(s, random.below(kSize), j, random.between(1, 9)));
  }
}

/// Covers every triple {j, j + 1, j + 3} of a ring, which can be turned.
void load_symmetric_mip(const CSolver& s, int size) {
  for (int j = 0; j < size; ++j) s.add_column(1, 0, 1, FARKAS_INTEGER);
  for (int j = 0; j < size; ++j) s.add_row(1, {j, (j + 1) % size, (j + 3) % size}, {1, 1, 1}, INFINITY);
}

Numbers answers(int job) {
  Numbers all;
  const CSolver lp;
  load_packing_lp(lp, job);
  lp.set("DEFAULTALG", 4);
  lp.set("BARORDER", 3);
  all.push_back(lp.optimum());
  all.push_back(lp.attribute("BARPRIMALOBJ"));
  lp.set("DEFAULTALG", 1);
  for (int j = 0; j < 20; ++j) {
    lp.ok(farkas_set_column_bounds(lp, j, 0, 0.25));
    all.push_back(lp.optimum());
  }
  EXPECT_TRUE(
      lp.failed(farkas_set_cost(lp, -1 - job, 0), FARKAS_BAD_ARGUMENT, (std::to_string(-1 - job) + " does").c_str()));

  const CSolver ring;
  load_symmetric_mip(ring, 25 + job);
  all.push_back(ring.optimum());
  all.push_back(ring.attribute("SIMPLEXITER"));

  const CSolver knapsack;
  const double optimum = knapsack.load_knapsack(job);
  EXPECT_EQ(knapsack.optimum(), optimum);
  return all;
}

TEST(CThreads, SeparateSolversDoNotMeet) {
  constexpr int kThreads = 4;
  std::vector<Numbers> alone;
  for (int job = 0; job < kThreads; ++job) alone.push_back(answers(job));
  std::vector<std::jthread> threads;
  for (int job = 0; job < kThreads; ++job) {
    threads.emplace_back([&, job] {
      for (int round = 0; round < 3; ++round) EXPECT_EQ(answers(job), alone[job]);
    });
  }
}

}  // namespace
}  // namespace farkas::testing
