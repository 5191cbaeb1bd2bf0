// Long random sequences of changes and solves, with every answer checked on the changed model.
#include <gtest/gtest.h>

#include <array>

#include "simplex/mirrored_lp.h"
#include "simplex/planted_lp.h"
#include "support/random_lp.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

class RandomWalk {
 public:
  RandomWalk(std::uint64_t seed, const Settings& settings)
      : lp_(seed % 4 == 0 ? planted_lp(seed) : random_lp(seed), settings), random_(~seed) {}

  void run(int steps) {
    for (int step = 0; step < steps && !::testing::Test::HasFailure(); ++step) {
      SCOPED_TRACE(::testing::Message() << "step " << step);
      if (solve() == LpStatus::optimal && random_.chance(0.3)) try_and_undo();
      for (int count = random_.between(1, 3); count > 0; --count) change();
    }
  }

  std::array<int, 7> outcomes = {};  ///< By status.

 private:
  LpStatus solve() {
    SimplexRequest request;
    request.method = static_cast<SimplexMethod>(random_.chance(0.5) ? 0 : random_.between(1, 2));
    request.polish = random_.chance(0.2);
    if (random_.chance(0.25)) request.cutoff = last_optimum_ + random_.between(-2, 4) / 2.0;
    if (random_.chance(0.2)) request.iteration_limit = random_.below(4);
    if (random_.chance(0.05)) request.work_limit = random_.below(2000);
    const std::int64_t before = lp_.simplex->iterations();
    last_ = lp_.simplex->solve(request);
    ++outcomes.at(static_cast<int>(last_));
    EXPECT_LE(lp_.simplex->iterations() - before, request.iteration_limit);
    if (last_ == LpStatus::cut_off) {
      EXPECT_GE(lp_.dual_bound(), request.cutoff - 1e-6 * (1.0 + std::abs(request.cutoff)));
    } else if (last_ == LpStatus::limit) {
      EXPECT_TRUE(request.iteration_limit < 4 || request.work_limit < kUnlimitedWork);
    } else {
      EXPECT_TRUE(lp_.is_proven(last_));
    }
    if (last_ == LpStatus::optimal) {
      last_optimum_ = lp_.simplex->objective();
      point_.assign(lp_.simplex->primal().begin(), lp_.simplex->primal().end());
    }
    return last_;
  }

  /// As strong branching and diving do.
  void try_and_undo() {
    const Model saved = lp_.model;
    const Basis basis = lp_.simplex->basis();
    lp_.simplex->save_checkpoint();
    for (int trial = random_.between(1, 3); trial > 0; --trial) {
      for (int depth = random_.between(1, 4); depth > 0; --depth) {
        change_column_bounds();
        if (random_.chance(0.1)) change_basis();
        if (random_.chance(0.9)) solve();
      }
      lp_.simplex->restore_checkpoint();
      lp_.model = saved;
      EXPECT_TRUE(lp_.simplex->basis().columns == basis.columns && lp_.simplex->basis().rows == basis.rows);
      EXPECT_TRUE(lp_.is_proven(LpStatus::optimal)) << "after restore_checkpoint";
    }
    lp_.simplex->drop_checkpoint();
  }

  void change() {
    const int kind = random_.below(12);
    // Without the removals, most of a walk would be infeasible.
    if (kind == 0 || (last_ == LpStatus::infeasible && kind < 5)) return remove_rows();
    if (kind < 5) return change_column_bounds();
    if (kind < 7) return lp_.set_cost(random_.below(lp_.model.columns()), random_.between(-5, 5));
    if (kind < 9) return add_rows();
    if (kind == 9) return change_row_bounds();
    if (kind == 10) return change_basis();
    lp_.simplex = std::make_unique<Simplex>(*lp_.simplex);
  }

  std::pair<double, double> bounds_near(double level) {
    const double lower = std::round(level) + random_.between(-3, 1);
    const double upper = lower + (random_.chance(0.01) ? -1 : random_.below(5));
    return {random_.chance(0.2) ? -kInfinity : lower, random_.chance(0.2) ? kInfinity : upper};
  }

  void change_column_bounds() {
    const int j = random_.below(lp_.model.columns());
    const auto [lower, upper] = bounds_near(point_[j]);
    lp_.set_column_bounds(j, lower, upper);
  }

  void change_row_bounds() {
    if (lp_.model.rows() == 0) return;
    const int i = random_.below(lp_.model.rows());
    const auto [lower, upper] = bounds_near(multiply(lp_.model.matrix, point_)[i]);
    lp_.set_row_bounds(i, lower, upper);
  }

  void add_rows() {
    SparseMatrix rows;
    rows.rows = lp_.model.columns();
    std::vector<double> lower;
    std::vector<double> upper;
    for (int count = random_.below(4); count > 0; --count) {
      for (int j = 0; j < rows.rows; ++j) {
        if (random_.chance(3.0 / rows.rows)) push_entry(rows, j, random_.between(-3, 3) + 0.5);
      }
      close_vector(rows);
      const auto [least, greatest] = bounds_near(dot(slice(rows, rows.columns() - 1), point_));
      lower.push_back(least);
      upper.push_back(greatest);
    }
    lp_.add_rows(rows, lower, upper);
  }

  void remove_rows() {
    const bool only_basic = random_.chance(0.4);
    std::vector<std::uint8_t> remove(lp_.model.rows());
    for (int i = 0; i < lp_.model.rows(); ++i) {
      const bool is_basic = lp_.simplex->row_status(Row(i)) == BasisStatus::basic;
      remove[i] = static_cast<std::uint8_t>(random_.chance(0.15) && (is_basic || !only_basic));
    }
    lp_.remove_rows(remove);
  }

  /// The present basis, one that is slightly off, or junk.
  void change_basis() {
    Basis basis = lp_.simplex->basis();
    const double share = std::array{0.0, 0.1, 1.0}.at(random_.below(3));
    const bool all_basic = random_.chance(0.2);
    for (std::vector<BasisStatus>* statuses : {&basis.columns, &basis.rows}) {
      for (BasisStatus& status : *statuses) {
        if (random_.chance(share)) status = all_basic ? BasisStatus::basic : static_cast<BasisStatus>(random_.below(4));
      }
    }
    lp_.simplex->set_basis(basis);
  }

  MirroredLp lp_;
  Random random_;
  std::vector<double> point_ = std::vector<double>(lp_.model.columns());  ///< The last optimum.
  double last_optimum_ = 0.0;
  LpStatus last_ = LpStatus::limit;
};

void walk(const Settings& settings, int count) {
  std::array<int, 7> outcomes = {};
  for (const std::uint64_t seed : seeds(count)) {
    SCOPED_TRACE(::testing::Message() << "seed " << seed);
    RandomWalk walk(seed, settings);
    walk.run(40);
    if (::testing::Test::HasFailure()) return;
    for (int k = 0; k < size_of(outcomes); ++k) outcomes.at(k) += walk.outcomes.at(k);
  }
  for (const LpStatus status : {LpStatus::optimal, LpStatus::infeasible, LpStatus::cut_off, LpStatus::limit}) {
    EXPECT_GT(outcomes.at(static_cast<int>(status)), 0);
  }
}

TEST(WarmStart, EveryAnswerIsProven) { walk({}, 1000); }

TEST(WarmStart, EveryAnswerIsProvenUnderEachControl) {
  struct Choice {
    const char* name;
    Settings::Integer Settings::*control;
    std::vector<int> values;
  };
  const std::vector<Choice> choices = {{"DUALGRADIENT", &Settings::dualgradient, {0, 1}},
                                       {"PRICINGALG", &Settings::pricingalg, {-1, 1}},
                                       {"CRASH", &Settings::crash, {0, 1, 3}},
                                       {"SCALING", &Settings::scaling, {0, 1, 2, 15, 16, 35}},
                                       {"AUTOPERTURB", &Settings::autoperturb, {0}},
                                       {"BIGMMETHOD", &Settings::bigmmethod, {0}},
                                       {"INVERTFREQ", &Settings::invertfreq, {0, 1, 5, 1000}}};
  for (const Choice& choice : choices) {
    for (const int value : choice.values) {
      SCOPED_TRACE(::testing::Message() << choice.name << " = " << value);
      Settings settings;
      settings.*choice.control = value;
      walk(settings, 60);
      if (HasFailure()) return;
    }
  }
}

}  // namespace
}  // namespace farkas::testing
