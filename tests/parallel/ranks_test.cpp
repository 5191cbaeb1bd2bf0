// The protocol between ranks, with threads for processes. `tests/mpi` runs it on MPI.
#include <deque>
#include <mutex>
#include <thread>

#include "mip/distributed/rank.h"
#include "parallel/fine_grain.h"
#include "support/random_mip.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

/// Keeps the order between two ranks, and no other.
class Wires {
 public:
  explicit Wires(int ranks) : ranks_(ranks), queues_(static_cast<std::size_t>(ranks) * ranks) {}

  class End final : public Network {
   public:
    End(Wires& wires, int rank) : wires_(wires), rank_(rank), random_(rank) {}

    [[nodiscard]] int rank() const override { return rank_; }
    [[nodiscard]] int size() const override { return wires_.ranks_; }
    void send(int receiver, std::string bytes) override {
      const std::scoped_lock lock(wires_.mutex_);
      wires_.queues_[receiver * size() + rank_].push_back(std::move(bytes));
    }
    std::optional<std::string> receive() override {
      const std::scoped_lock lock(wires_.mutex_);
      std::deque<std::string>& queue = wires_.queues_[rank_ * size() + (rank_ > 0 ? 0 : random_.below(size()))];
      if (queue.empty()) return std::nullopt;
      std::string bytes = std::move(queue.front());
      queue.pop_front();
      return bytes;
    }

   private:
    Wires& wires_;
    int rank_;
    Random random_;
  };

 private:
  int ranks_;
  std::mutex mutex_;
  std::vector<std::deque<std::string>> queues_;
};

/// `shared` counts the solves that got past the race.
Result solve_on_ranks(int ranks, const Model& model, const Controls& controls, int& shared) {
  Wires wires(ranks);
  std::vector<std::jthread> others;
  for (int rank = 1; rank < ranks; ++rank) {
    others.emplace_back([&wires, rank] {
      Wires::End end(wires, rank);
      serve(end, {});
    });
  }
  Wires::End first(wires, 0);
  Callbacks callbacks;
  callbacks.message = [&](MessageKind, std::string_view line) { shared += line.starts_with("Sharing") ? 1 : 0; };
  Result result = solve_finely(model, controls, callbacks, 2000, &first);
  dismiss_ranks(first);
  return result;
}

TEST(Ranks, ReachTheOptimum) {
  int shared = 0;
  for (const SolvedModel& solved : larger_models()) {
    for (const int ranks : {1, 2, 4}) {
      const Controls controls = tree_only({{"THREADS", ranks == 2 ? 2 : 1}});
      EXPECT_TRUE(is_optimal(solved, solve_on_ranks(ranks, solved.model, controls, shared))) << ranks;
    }
  }
  EXPECT_GT(shared, 0);
}

TEST(Ranks, StopWithATrueBoundAndAWholeCheckpoint) {
  int shared = 0;
  int resumptions = 0;
  for (const SolvedModel& solved : larger_models()) {
    // One rank is sure to stop at the limit. Of two, the second may finish before the first has heard of it.
    for (const int first_ranks : {1, 2}) {
      const ScratchFile file("ranks");
      Controls controls = with_text(tree_only({{"THREADS", 1}, {"MAXNODE", 100}}), "CHECKPOINTFILE", file.path);
      Result result;
      for (int stage = 0; stage < 800 && result.status != Status::optimal; ++stage) {
        result = solve_on_ranks(stage == 0 ? first_ranks : 2 + stage % 3, solved.model, controls, shared);
        ASSERT_TRUE(is_sound(solved, result));
        resumptions += std::min(stage, 1);
        controls.set("RESUMEFILE", file.path);
      }
      EXPECT_TRUE(is_optimal(solved, result));
    }
  }
  EXPECT_GE(resumptions, 2);
  EXPECT_GE(shared, resumptions);
}

TEST(Ranks, ReachTheOptimumWhileACheckpointIsAlwaysDue) {
  int shared = 0;
  for (const SolvedModel& solved : larger_models()) {
    const ScratchFile file("always");
    Controls controls = with_text(tree_only({{"THREADS", 1}, {"MAXNODE", 20}}), "CHECKPOINTFILE", file.path);
    if (solve(solved.model, controls).status != Status::limit) continue;
    controls = with_text(tree_only({{"THREADS", 1}, {"CHECKPOINTTIME", 0}}), "CHECKPOINTFILE", file.path);
    controls.set("RESUMEFILE", file.path);
    EXPECT_TRUE(is_optimal(solved, solve_on_ranks(3, solved.model, controls, shared)));
  }
  EXPECT_GT(shared, 0);
}

TEST(Ranks, AgreeWithEnumerationFromTheStartAndFromACheckpoint) {
  int shared = 0;
  for (const std::uint64_t seed : seeds(300)) {
    const Model model = seed % 4 == 0 ? random_miqp(seed) : random_mip(seed);
    const Truth truth = enumerate(model);
    const Controls controls = tree_only({{"THREADS", 1}, {"SBBEST", 0}, {"MAXNODE", 100000}});
    ASSERT_TRUE(agrees(model, solve_on_ranks(3, model, controls, shared), truth)) << seed;

    const ScratchFile file("enumerated");
    Controls first = with_text(controls, "CHECKPOINTFILE", file.path);
    first.set("MAXNODE", 2);
    if (solve(model, first).status != Status::limit) continue;
    ASSERT_TRUE(agrees(model, solve_on_ranks(3, model, with_text(controls, "RESUMEFILE", file.path), shared), truth))
        << seed;
  }
  EXPECT_GT(shared, 0);
}

}  // namespace
}  // namespace farkas::testing
