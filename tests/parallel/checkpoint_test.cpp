#include <fstream>
#include <sstream>

#include "io/checkpoint_file.h"
#include "parallel/fine_grain.h"
#include "support/random_mip.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

std::string content_of(const std::string& path) { return (std::ostringstream() << std::ifstream(path).rdbuf()).str(); }

/// Solves in runs that go on from the one before, and gives the last result. The first has `nodes` nodes. Each has one
/// more, since the side search that settles an unbounded relaxation is not saved.
Result solve_in_stages(const Model& model, Controls controls, int nodes, int& stages) {
  const ScratchFile file("stages");
  controls.set("CHECKPOINTFILE", file.path);
  for (int stage = 0;; ++stage, ++stages) {
    controls.set("MAXNODE", nodes + stage);
    controls.set("THREADS", 1 + stage % 3);
    Result result = solve_finely(model, controls);
    if (result.status != Status::limit || stage == 500) return result;
    controls.set("RESUMEFILE", file.path);
  }
}

TEST(Checkpoint, StagesReachTheOptimumOnAnyNumberOfThreads) {
  int stages = 0;
  for (const SolvedModel& solved : larger_models()) {
    EXPECT_TRUE(is_optimal(solved, solve_in_stages(solved.model, tree_only(), 150, stages)));
    EXPECT_TRUE(is_optimal(solved, solve_in_stages(solved.model, exact(), 50, stages)));
  }
  EXPECT_GT(stages, 20);
}

// The first stage makes dual reductions and uses symmetry, and the later ones presolve in another way.
TEST(Checkpoint, StagesAgreeWithEnumeration) {
  int stages = 0;
  const std::vector<std::uint64_t> all = seeds(3000);
  for (const std::uint64_t seed : all) {
    const Model model = seed % 5 == 0 ? random_miqp(seed) : random_mip(seed);
    const Controls controls = exact({{"HEURSTRATEGY", 0}, {"CUTSTRATEGY", 0}, {"SBBEST", 0}, {"KEEPMIPSOL", 2}});
    ASSERT_TRUE(agrees(model, solve_in_stages(model, controls, 2, stages), enumerate(model))) << seed;
  }
  EXPECT_GT(stages, size_of(all) / 10);
}

TEST(Checkpoint, EachOneOnTheWayIsWholeAndChangesNothing) {
  const SolvedModel& solved = larger_models().front();
  const ScratchFile file("running");
  const Controls controls = with_text(tree_only({{"THREADS", 3}}), "CHECKPOINTFILE", file.path);
  const Result undisturbed = solve_finely(solved.model, controls);

  std::vector<std::string> copies;
  Callbacks callbacks;
  callbacks.search_log = [&](Progress&) { copies.push_back(content_of(file.path)); };
  Controls often = controls;
  often.set("CHECKPOINTTIME", 0.0);
  std::filesystem::remove(file.path);
  EXPECT_EQ(solve_finely(solved.model, often, callbacks).nodes, undisturbed.nodes);

  ASSERT_GE(size_of(copies), 3);
  for (int k = 0; k < size_of(copies); k += 1 + size_of(copies) / 6) {
    std::ofstream(file.path) << copies[k];
    EXPECT_TRUE(is_optimal(solved, solve(solved.model, with_text(tree_only(), "RESUMEFILE", file.path))));
  }
}

TEST(Checkpoint, AFinishedSearchResumesToItsAnswerWithoutANode) {
  const SolvedModel& solved = larger_models().front();
  const ScratchFile file("finished");
  (void)solve(solved.model, with_text(exact(), "CHECKPOINTFILE", file.path));
  const Result again = solve(solved.model, with_text(exact(), "RESUMEFILE", file.path));
  EXPECT_TRUE(is_optimal(solved, again));
  EXPECT_EQ(again.nodes, 0);
}

std::string refusal_of(const Model& model, const Controls& controls) {
  try {
    (void)solve(model, controls);
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

TEST(Checkpoint, IsRefusedIfDamagedOrForeign) {
  const SolvedModel& solved = larger_models().front();
  const ScratchFile file("refused");
  (void)solve(solved.model, with_text(tree_only({{"MAXNODE", 12}}), "CHECKPOINTFILE", file.path));
  const std::string text = content_of(file.path);
  const Controls resuming = with_text(exact(), "RESUMEFILE", file.path);

  Model other = solved.model;
  other.matrix.value.back() += 1.0;
  EXPECT_EQ(refusal_of(other, resuming), file.path + ":2: the checkpoint belongs to another model");

  for (std::size_t place = 0; place < text.size(); ++place) {
    std::string changed = text;
    changed[place] = changed[place] == '1' ? '2' : '1';
    for (const std::string& damaged : {changed, text.substr(0, place)}) {
      std::ofstream(file.path) << damaged;
      ASSERT_TRUE(refusal_of(solved.model, resuming).starts_with(file.path)) << place;
    }
  }
  std::ofstream(file.path) << "farkas-checkpoint 2\n";
  EXPECT_NE(refusal_of(solved.model, resuming).find("has format '2'"), std::string::npos);

  const Controls unwritable = with_text(exact(), "CHECKPOINTFILE", file.path + "/no/such/folder");
  EXPECT_NE(refusal_of(solved.model, unwritable).find("cannot write"), std::string::npos);
}

TEST(Checkpoint, DoesNotPassOffACutoffAsInfeasibility) {
  const SolvedModel& solved = larger_models().front();
  const ScratchFile file("cutoff");
  const Controls demanding = exact({{"MIPABSCUTOFF", solved.optimum + 1.0}, {"MAXNODE", 5}});
  (void)solve(solved.model, with_text(demanding, "CHECKPOINTFILE", file.path));
  EXPECT_NE(refusal_of(solved.model, with_text(exact(), "RESUMEFILE", file.path)).find("MIPABSCUTOFF"),
            std::string::npos);
}

// Every later version has to read this. Its best solution is worth 3, and the optimum, 7, lies in its second node.
TEST(Checkpoint, OfFormatOneStillOpens) {
  ModelBuilder b;
  b.maximize();
  b.at_most({{b.integer(3, 0, 2), 2}, {b.integer(4, 0, 2), 3}}, 5);
  const ScratchFile file("format");
  std::ofstream(file.path)
      << "farkas-checkpoint 1\nmodel a9b7acc598aa34a3\ncutoff -3.5\nsolution 2\n1\n0\nbox 1\n1 <= 1\n"
         "steps 2\n-1 1 1 <= 0\n-1 1 1 >= 1\nopen 2\n0 1 -6 -6\n1 1 -7 -7\ncrc32 a9cff51d\n";
  const Result result = solve(b.build(), with_text(tree_only(), "RESUMEFILE", file.path));
  EXPECT_EQ(result.objective, 7.0);
}

}  // namespace
}  // namespace farkas::testing
