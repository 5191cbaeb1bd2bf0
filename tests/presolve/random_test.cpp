#include "base/sparse.h"
#include "model/feasibility.h"
#include "model/normalize.h"
#include "presolve/harness.h"
#include "presolve/plain_search.h"
#include "presolve/reducible_model.h"
#include "presolve/reductions/probing.h"
#include "support/random_lp.h"
#include "support/random_mip.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

/// Half of the seeds switch some reductions off, so that the others get to work on what those would have taken.
Settings settings_for(std::uint64_t seed) {
  Random random(seed);
  Settings settings;
  if (random.chance(0.5)) settings.presolveops = random.below(512) | random.below(512);
  if (random.chance(0.5)) settings.presolveops += 8192;
  if (random.chance(0.05)) settings.presolveops += 512;
  if (random.chance(0.3)) settings.mippresolve = 0;
  return settings;
}

PresolveOptions discrete_options() {
  PresolveOptions options;
  options.discrete = true;
  return options;
}

Model discrete_model(std::uint64_t seed) {
  return normalized(seed % 2 == 0 ? random_mip(seed) : ReducibleModel(seed, true).build(), 0.0);
}

Model with_row(Model model, const LinearRow& row) {
  SparseMatrix by_row = transposed(model.matrix);
  append(by_row, {row.columns.data(), row.values.data(), size_of(row.columns)});
  model.matrix = transposed(by_row);
  model.row_lower.push_back(row.lower);
  model.row_upper.push_back(row.upper);
  return model;
}

TEST(RandomPresolve, RestoresOptimalBasesOfLps) {
  for (const std::uint64_t seed : seeds(3000)) {
    const Model model = normalized(well_scaled_random_lp(seed), 0.0);
    EXPECT_TRUE(restores_optimal_basis(model, presolve_fully(model, {}, settings_for(seed)))) << "seed " << seed;
  }
}

TEST(RandomPresolve, KeepsTheAnswerOfReducibleLps) {
  for (const std::uint64_t seed : seeds(5000)) {
    const Model model = normalized(ReducibleModel(seed, false).build(), 0.0);
    EXPECT_TRUE(keeps_lp_answer(model, presolve_fully(model, {}, settings_for(seed)))) << "seed " << seed;
  }
}

TEST(RandomPresolve, KeepsTheAnswerOfDiscreteModels) {
  for (const std::uint64_t seed : seeds(3000)) {
    const Model model = discrete_model(seed);
    PresolveOptions options = discrete_options();
    options.quick = seed % 7 == 0;
    EXPECT_TRUE(keeps_mip_answer(model, presolve_fully(model, options, settings_for(seed)))) << "seed " << seed;
  }
}

// Factors that are not exact in binary put rounding error into every comparison.
TEST(RandomPresolve, KeepsTheAnswerWhenRowsAreScaled) {
  for (const std::uint64_t seed : seeds(2000)) {
    const Model model = discrete_model(seed);
    Model scaled = model;
    Random random(seed);
    std::vector<double> factors;
    for (int i = 0; i < model.rows(); ++i) {
      factors.push_back(std::pow(10.0, random.between(-2, 3)) * random.between(1, 9) / random.between(1, 9));
      scaled.row_lower[i] *= factors[i];
      scaled.row_upper[i] *= factors[i];
    }
    for (int k = 0; k < model.matrix.nonzeros(); ++k) scaled.matrix.value[k] *= factors[model.matrix.index[k]];
    EXPECT_TRUE(keeps_mip_answer(model, presolve_fully(scaled, discrete_options(), settings_for(seed))))
        << "seed " << seed;
  }
}

TEST(RandomPresolve, RestoresOptimalBasesOfBadlyScaledLps) {
  for (const std::uint64_t seed : seeds(2000)) {
    Model model = normalized(ReducibleModel(seed, false).build(), 0.0);
    Random random(seed);
    scale_badly(model, random);
    EXPECT_TRUE(restores_optimal_basis(model, presolve_fully(model, {}, settings_for(seed)))) << "seed " << seed;
  }
}

// In a full run the cheap reductions leave little for the costly ones.
TEST(RandomPresolve, EachGlobalReductionKeepsTheAnswerAlone) {
  using namespace presolving;
  const std::function<void(Problem&)> probe_once = [](Problem& problem) {
    ProbingMemory memory;
    probe(problem, memory);
  };
  const std::vector<std::function<void(Problem&)>> reductions = {probe_once,
                                                                 reduce_by_divisibility,
                                                                 sparsify,
                                                                 merge_cliques,
                                                                 substitute_free_columns,
                                                                 merge_parallel_columns,
                                                                 reduce_by_dual_bounds,
                                                                 fix_dominated_columns,
                                                                 stuff_singleton_columns};
  for (const std::uint64_t seed : seeds(3000)) {
    SCOPED_TRACE(seed);
    checked(ReducibleModel(seed, seed % 5 != 0).builder(), reductions[seed % reductions.size()]);
  }
}

TEST(RandomPresolve, AnIncompleteModelTakesRowsAfterwards) {
  for (const std::uint64_t seed : seeds(2000)) {
    const Model model = discrete_model(seed);
    PresolveOptions options = discrete_options();
    options.complete_model = false;
    Presolved presolved = presolve_fully(model, options, settings_for(seed));

    Random random(~seed);
    LinearRow row;
    row.upper = random.between(-2, 6);
    for (int j = 0; j < model.columns(); ++j) {
      // Enumeration finds only solutions in which the integers are small.
      if (model.column_upper[j] > 10.0 || !random.chance(0.5)) continue;
      row.columns.push_back(j);
      row.values.push_back(random.chance(0.5) ? 1.0 : -2.0);
    }
    if (presolved.status == PresolveStatus::reduced) {
      presolved.model = with_row(presolved.model, presolved.postsolve.reduce_row(row));
    }
    EXPECT_TRUE(keeps_mip_answer(with_row(model, row), presolved)) << "seed " << seed;
  }
}

TEST(RandomPresolve, PrimalReductionsKeepAKnownOptimum) {
  for (const std::uint64_t seed : seeds(1000)) {
    const Model model = normalized(ReducibleModel(seed, true).build(), 0.0);
    const SearchResult optimum = plain_search(model, 100.0);
    if (optimum.x.empty()) continue;
    PresolveOptions options = discrete_options();
    options.complete_model = false;
    options.known_optimum = optimum.x;
    std::string log;
    const Presolved presolved = presolve_fully(model, options, {}, &log);
    ASSERT_EQ(log, "") << "seed " << seed;
    const std::vector<double> reduced = presolved.postsolve.reduce_primal(optimum.x);
    EXPECT_TRUE(is_feasible(presolved.model, reduced, 1e-6, 1e-6)) << "seed " << seed;
    const std::vector<double> restored = presolved.postsolve.restore_primal(reduced);
    for (int j = 0; j < model.columns(); ++j) EXPECT_NEAR(restored[j], optimum.x[j], 1e-6) << "seed " << seed;
  }
}

}  // namespace
}  // namespace farkas::testing
