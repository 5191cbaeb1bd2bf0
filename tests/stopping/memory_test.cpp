// This program has an `operator new` of its own, which can be made to run out.
#include <malloc.h>

#include <atomic>
#include <cstdlib>
#include <limits>
#include <new>
#include <optional>

#include "mip/search/contracts.h"
#include "support/random_qp.h"
#include "support/seeds.h"

namespace {

constexpr std::int64_t kNever = std::numeric_limits<std::int64_t>::max();

std::atomic<std::int64_t> allocations = 0;
std::atomic<std::int64_t> bytes_in_use = 0;
std::atomic<std::int64_t> last_free_allocation = kNever;  ///< From this one on, the memory in use cannot grow.
std::atomic<std::int64_t> most_bytes = kNever;

void* allocate(std::size_t size) noexcept {
  if (++allocations == last_free_allocation) most_bytes = bytes_in_use.load();
  if (bytes_in_use + static_cast<std::int64_t>(size) > most_bytes) return nullptr;
  void* const block = std::malloc(std::max<std::size_t>(size, 1));
  bytes_in_use += static_cast<std::int64_t>(malloc_usable_size(block));
  return block;
}

void release(void* block) noexcept {
  bytes_in_use -= static_cast<std::int64_t>(malloc_usable_size(block));
  std::free(block);
}

}  // namespace

void* operator new(std::size_t size) {
  void* const block = allocate(size);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept { return allocate(size); }
void operator delete(void* block) noexcept { release(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { release(block); }

namespace farkas::testing {
namespace {

/// A solve whose memory stops growing at its `last`-th allocation. It has no result if that left no room for one.
struct Starved {
  Starved(const Model& model, const Controls& controls, std::int64_t last) {
    Callbacks callbacks;
    callbacks.solution_found = [&](Progress& progress) { last_found = progress.x(); };
    callbacks.message = [&](MessageKind kind, std::string_view line) {
      has_warned = has_warned || (kind == MessageKind::warning && line == "the solve ran out of memory");
    };
    allocations = 0;
    last_free_allocation = last;
    try {
      result.emplace(solve(model, controls, callbacks));
    } catch (const std::bad_alloc&) {
      result.reset();
    }
    last_free_allocation = most_bytes = kNever;
    count = allocations;
  }

  std::optional<Result> result;
  std::vector<double> last_found;
  bool has_warned = false;
  std::int64_t count = 0;
};

TEST(OutOfMemory, EndsASearchWithItsBestSolution) {
  int stopped_with_solution = 0;
  for (const SolvedModel& solved : assorted_models()) {
    const std::int64_t count = Starved(solved.model, exact(), kNever).count;
    for (std::int64_t last = 1; last < count; last += 1 + std::min(last / 4, count / (kSanitized ? 20 : 100))) {
      SCOPED_TRACE(solved.name + ", allocation " + std::to_string(last));
      const Starved run(solved.model, exact(), last);
      ASSERT_TRUE(run.result || run.last_found.empty());
      if (!run.result) continue;
      if (run.result->status != Status::limit) {
        EXPECT_TRUE(is_optimal(solved, *run.result));
        continue;
      }
      EXPECT_TRUE(run.has_warned);
      EXPECT_TRUE(is_sound(solved, *run.result));
      if (run.last_found.empty()) continue;
      ++stopped_with_solution;
      ASSERT_TRUE(run.result->objective);
      const double loss = *run.result->objective - objective_at(solved.model, run.last_found);
      EXPECT_LE(loss * value_of(run.result->attributes, "OBJSENSE"), 1e-6);
    }
  }
  EXPECT_GT(stopped_with_solution, 30);
}

TEST(OutOfMemory, EndsAContinuousSolveAtALimit) {
  int stopped = 0;
  for (const std::uint64_t seed : seeds(120)) {
    const Model model = seed % 2 == 0 ? random_lp(seed) : random_qp(seed);
    const Controls controls = exact({{"DEFAULTALG", 2 + seed % 3}});
    const Starved whole(model, controls, kNever);
    for (std::int64_t last = 1; last < whole.count; last += 1 + whole.count / 40) {
      const Starved run(model, controls, last);
      if (!run.result) continue;
      stopped += static_cast<int>(run.has_warned);
      ASSERT_EQ(run.result->status, run.has_warned ? Status::limit : whole.result->status) << seed << ", " << last;
    }
  }
  EXPECT_GT(stopped, 100);
}

TEST(MemoryLimit, StopsWithTheBestSolutionAndSaysSo) {
  const SolvedModel solved = knapsack(1);
  Callbacks callbacks;
  callbacks.solution_found = [](Progress& progress) { progress.controls().set("MAXMEMORY", 1.0); };
  const LoggedRun run(solved.model, tree_only(), {}, callbacks);
  EXPECT_EQ(run.result.status, Status::limit);
  EXPECT_TRUE(run.result.objective && run.result.bound);
  EXPECT_TRUE(is_sound(solved, run.result));
  EXPECT_EQ(run.warnings, "the solve needs more memory than the 1 MiB of MAXMEMORY\n");

  EXPECT_TRUE(is_optimal(solved, solve(solved.model, tree_only({{"MAXMEMORY", 1e6}}))));
}

}  // namespace
}  // namespace farkas::testing
