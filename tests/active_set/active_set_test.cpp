#include "active_set/active_set.h"

#include <gtest/gtest.h>

#include <map>

#include "controls/settings.h"
#include "model/normalize.h"
#include "support/qp_proofs.h"
#include "support/random_qp.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

/// A model and a solver that are changed together.
struct Solver {
  Model model;
  Deadline deadline;
  ActiveSet qp;

  explicit Solver(const Model& given) : model(normalized(given, 0.0)), qp(model, Settings(), deadline) {}

  std::string fault(LpStatus status) {
    if (status == LpStatus::infeasible) return dual_ray_fault(model, qp.dual_ray());
    if (status == LpStatus::unbounded) return primal_ray_fault(model, qp.primal(), qp.primal_ray());
    if (status != LpStatus::optimal) return "status " + std::to_string(static_cast<int>(status));
    const double value = quadratic_objective(model, qp.primal());
    if (std::abs(qp.objective() - value) > 1e-8 * (1.0 + std::abs(value))) return "the objective is not that of x";
    const LpSolution s = qp.solution();
    return optimum_fault(model, s.x, s.duals, s.reduced_costs) +
           basis_fault(model, s.x, s.duals, s.reduced_costs, s.basis);
  }

  void bound(int j, double lower, double upper) {
    qp.set_column_bounds(Col(j), model.column_lower[j] = lower, model.column_upper[j] = upper);
  }

  /// Cuts off the present value of a column. Returns false if the bounds would cross.
  bool branch(Random& random) {
    const int j = random.below(model.columns());
    const double x = std::round(2.0 * qp.primal()[j]) / 2.0;
    const bool up = random.chance(0.5);
    if (up ? x + 0.5 > model.column_upper[j] : x - 0.5 < model.column_lower[j]) return false;
    bound(j, up ? x + 0.5 : model.column_lower[j], up ? model.column_upper[j] : x - 0.5);
    return true;
  }

  void change_at_random(Random& random) {
    const int j = random.below(model.columns());
    const double low = random.between(-4, 2);
    const double lower = random.chance(0.3) ? -kInfinity : low;
    const double upper = random.chance(0.3) ? kInfinity : low + random.between(0, 6);
    const int change = random.below(model.rows() > 0 ? 5 : 3);
    if (change == 0) bound(j, lower, upper);
    if (change == 1) qp.set_cost(Col(j), model.cost[j] = random.between(-5, 5));
    if (change == 2) add_row(random, lower, upper);
    if (change < 3) return;
    const int i = random.below(model.rows());
    if (change == 3) qp.set_row_bounds(Row(i), model.row_lower[i] = lower, model.row_upper[i] = upper);
    if (change == 4) remove_row(i);
  }

  void add_row(Random& random, double lower, double upper) {
    SparseMatrix row;
    row.rows = model.columns();
    for (int j = 0; j < model.columns(); ++j) {
      if (random.chance(0.4)) push_entry(row, j, random.chance(0.5) ? 1.0 : -3.0);
    }
    close_vector(row);
    qp.add_rows(row, {&lower, 1}, {&upper, 1});
    SparseMatrix by_row = transposed(model.matrix);
    append(by_row, slice(row, 0));
    model.matrix = transposed(by_row);
    model.row_lower.push_back(lower);
    model.row_upper.push_back(upper);
  }

  void remove_row(int gone) {
    std::vector<std::uint8_t> remove(model.rows(), 0);
    remove[gone] = 1;
    qp.remove_rows(remove);
    const SparseMatrix by_row = transposed(model.matrix);
    SparseMatrix kept;
    kept.rows = model.columns();
    for (int i = 0; i < model.rows(); ++i) {
      if (i != gone) append(kept, slice(by_row, i));
    }
    model.matrix = transposed(kept);
    model.row_lower.erase(model.row_lower.begin() + gone);
    model.row_upper.erase(model.row_upper.begin() + gone);
  }
};

/// The nearest point to (1, 2, ..., n) whose entries sum to zero: all columns but one are superbasic.
Model projection(int n) {
  ModelBuilder b;
  Terms all;
  for (int j = 0; j < n; ++j) {
    b.hessian(b.column(-(j + 1.0), -1e4, 1e4), j, 1.0);
    all.emplace_back(j, 1.0);
  }
  b.equal(all, 0.0);
  return b.build();
}

/// A portfolio whose risk has few factors of very different sizes, so that its Hessian is singular only up to rounding.
Model factor_model(Random& random) {
  const int n = random.between(20, 60);
  ModelBuilder b;
  for (int j = 0; j < n; ++j)
    b.column(random.chance(0.3) ? 0.0 : -random.uniform(), random.chance(0.5) ? 0.0 : -50.0, 50.0);
  for (int rank = random.between(1, n / 2); rank > 0; --rank) {
    const double size = std::pow(10.0, random.between(-3, 1));
    std::vector<double> loading(n);
    for (double& entry : loading) entry = size * (random.uniform() - 0.4);
    for (int k = 0; k < n * n; ++k) b.hessian(k / n, k % n, loading[k / n] * loading[k % n]);
  }
  for (int rows = random.between(1, 8); rows > 0; --rows) {
    Terms terms;
    for (int j = 0; j < n; ++j) terms.emplace_back(j, random.chance(0.5) ? random.uniform() : 0.0);
    b.row(random.chance(0.5) ? 1.0 : -kInfinity, terms, 1.0);
  }
  return b.build();
}

TEST(ActiveSet, TellsRoundingErrorFromCurvature) {
  for (const std::uint64_t seed : seeds(100)) {
    Random random(seed);
    Solver s(factor_model(random));
    LpStatus status = s.qp.solve({.polish = true});
    for (int depth = 0; depth < 6 && status == LpStatus::optimal; ++depth) {
      ASSERT_EQ(s.fault(status), "") << "seed " << seed << ", depth " << depth;
      s.branch(random);
      if (depth == 3) s.qp.set_basis(s.qp.basis());
      status = s.qp.solve({.polish = true});
    }
    ASSERT_EQ(s.fault(status), "") << "seed " << seed;
  }
}

TEST(ActiveSet, ProjectsWithThousandsOfSuperbasics) {
  Solver s(projection(3001));
  ASSERT_EQ(s.qp.solve(), LpStatus::optimal);
  for (int j = 0; j < 3001; ++j) ASSERT_NEAR(s.qp.primal()[j], j - 1500.0, 1e-9);
  EXPECT_NEAR(s.qp.duals()[0], -1501.0, 1e-9);
  EXPECT_EQ(std::ranges::count(s.qp.basis().columns, BasisStatus::superbasic), 3000);
  EXPECT_LE(s.qp.iterations(), 2);
}

TEST(ActiveSet, StopsAtTheDeadlineAndAtCrossedBounds) {
  Solver s(projection(3));
  s.bound(0, 2.0, 1.0);
  EXPECT_EQ(s.qp.solve(), LpStatus::infeasible);
  s.bound(0, 1.0, 2.0);
  s.deadline.request_stop();
  EXPECT_EQ(s.qp.solve(), LpStatus::stopped);
}

TEST(ActiveSet, BothMethodsProveTheirAnswers) {
  std::map<LpStatus, int> count;
  const std::vector<std::uint64_t> all = seeds(4000);
  for (const std::uint64_t seed : all) {
    for (const SimplexMethod method : {SimplexMethod::dual, SimplexMethod::primal}) {
      Solver s(random_qp(seed));
      const LpStatus status = s.qp.solve({.method = method, .polish = seed % 2 == 0});
      ASSERT_EQ(s.fault(status), "") << "seed " << seed;
      ++count[status];
    }
  }
  for (const LpStatus status : {LpStatus::optimal, LpStatus::infeasible, LpStatus::unbounded}) {
    EXPECT_GE(count[status], size_of(all) / 25);
  }
}

// The nearest non-negative point with a given sum: block pivots find which half of the columns is zero.
TEST(ActiveSet, ChangesManyBoundsInOneIteration) {
  Model model = projection(400);
  std::ranges::fill(model.column_lower, 0.0);
  model.row_lower[0] = model.row_upper[0] = 200.0 * 200.0 / 2.0;
  Solver s(model);
  ASSERT_EQ(s.qp.solve(), LpStatus::optimal);
  for (int j = 0; j < 400; ++j) ASSERT_NEAR(s.qp.primal()[j], std::max(0.0, j - 199.5), 1e-9);
  EXPECT_LE(s.qp.iterations(), 10);
}

TEST(ActiveSet, ASlightCurvatureBoundsTheObjective) {
  ModelBuilder b;
  b.hessian(b.column(-1), 0, 1e-14);
  for (int j = 1; j < 10; ++j) b.hessian(b.column(-1), j, 1.0);
  Solver s(b.build());
  ASSERT_EQ(s.qp.solve(), LpStatus::optimal);
  EXPECT_NEAR(s.qp.primal()[0], 1e14, 1.0);
}

// The objective is as small beside the rows, or as large, as powers of ten make it, and rounded with them.
TEST(ActiveSet, TheSizeOfTheObjectiveDoesNotMatter) {
  for (const std::uint64_t seed : seeds(1500)) {
    Solver plain(random_qp(seed));
    const LpStatus truth = plain.qp.solve({.polish = true});
    Model model = plain.model;
    const double factor = std::pow(10.0, Random(seed).between(-3, 7));
    for (double& cost : model.cost) cost *= factor;
    for (double& entry : model.hessian.value) entry *= factor;
    model.offset *= factor;
    Solver s(model);
    ASSERT_EQ(s.qp.solve({.polish = true}), truth) << "seed " << seed;
    if (truth != LpStatus::optimal) continue;
    const double optimum = plain.qp.objective();
    ASSERT_NEAR(s.qp.objective() / factor, optimum, 1e-6 * (1.0 + std::abs(optimum))) << "seed " << seed;
  }
}

TEST(ActiveSet, SolvesLinearProgramsFromTheSlackBasis) {
  for (const std::uint64_t seed : seeds(1000)) {
    Solver s(random_lp(seed));
    s.qp.set_basis(s.qp.basis());
    ASSERT_EQ(s.fault(s.qp.solve()), "") << "seed " << seed;
  }
}

TEST(ActiveSet, FollowsChangesOfBoundsCostsAndRows) {
  for (const std::uint64_t seed : seeds(1000)) {
    Solver s(random_qp(seed));
    Random random(seed);
    for (int step = 0; step < 8; ++step) {
      if (random.chance(0.2)) s.qp.solve({.iteration_limit = random.below(3)});
      s.change_at_random(random);
      ASSERT_EQ(s.fault(s.qp.solve()), "") << "seed " << seed << ", step " << step;
    }
  }
}

TEST(ActiveSet, RepairsAnyStatuses) {
  for (const std::uint64_t seed : seeds(2000)) {
    Solver s(random_qp(seed));
    Random random(seed);
    Basis basis = s.qp.basis();
    std::vector<double> x(s.model.columns());
    for (double& value : x) value = random.between(-5, 5);
    for (auto* statuses : {&basis.columns, &basis.rows}) {
      for (BasisStatus& status : *statuses) status = static_cast<BasisStatus>(random.below(4));
    }
    seed % 2 == 0 ? s.qp.set_basis(basis) : s.qp.set_start(x, basis);
    ASSERT_EQ(s.fault(s.qp.solve()), "") << "seed " << seed;
  }
}

TEST(ActiveSet, AnOptimalStartNeedsNoPivot) {
  for (const std::uint64_t seed : seeds(1000)) {
    Solver s(random_qp(seed));
    if (s.qp.solve({.polish = true}) != LpStatus::optimal) continue;
    Solver again(s.model);
    again.qp.set_start(s.qp.primal(), s.qp.basis());
    ASSERT_EQ(again.fault(again.qp.solve()), "") << "seed " << seed;
    ASSERT_EQ(again.qp.iterations(), 0) << "seed " << seed;
  }
}

TEST(ActiveSet, BoundsAtACutoffOrALimitAreTrueAndCheckpointsUndoThem) {
  int cut_off = 0;
  const std::vector<std::uint64_t> all = seeds(3000);
  for (const std::uint64_t seed : all) {
    Solver s(random_qp(seed));
    Random random(seed);
    if (s.qp.solve() != LpStatus::optimal) continue;
    const Model parent = s.model;
    const double parent_value = s.qp.objective();
    Basis parent_basis;
    s.qp.get_basis(parent_basis);
    // That changes the multipliers, so the dual method no longer starts from the parent's bound.
    const auto moved_a_held_column = [&] {
      for (int j = 0; j < parent.columns(); ++j) {
        const bool is_same =
            s.model.column_lower[j] == parent.column_lower[j] && s.model.column_upper[j] == parent.column_upper[j];
        if (!is_same) return parent_basis.columns[j] != BasisStatus::basic;
      }
      return false;
    };
    s.qp.save_checkpoint();
    for (int trial = 0; trial < 3; ++trial) {
      if (s.branch(random)) {
        Solver fresh(s.model);
        const LpStatus truth = fresh.qp.solve();
        ASSERT_EQ(fresh.fault(truth), "") << "seed " << seed;
        const double optimum = truth == LpStatus::optimal ? fresh.qp.objective() : kInfinity;
        const double cutoff = parent_value + 0.01;
        const LpStatus status = s.qp.solve({.cutoff = cutoff, .iteration_limit = trial == 0 ? 1 : 1000});
        if (status == LpStatus::cut_off || status == LpStatus::limit) {
          ASSERT_LE(s.qp.objective(), optimum + 1e-7 * (1.0 + std::abs(optimum))) << "seed " << seed;
          const double least = status == LpStatus::cut_off ? cutoff
                               : moved_a_held_column()     ? -kInfinity
                                                           : parent_value - 1e-5;
          ASSERT_GE(s.qp.objective(), least) << "seed " << seed;
          cut_off += static_cast<int>(status == LpStatus::cut_off);
        } else {
          ASSERT_EQ(s.fault(status), "") << "seed " << seed;
        }
      }
      s.qp.restore_checkpoint();
      s.model = parent;
      const std::int64_t before = s.qp.iterations();
      ASSERT_EQ(s.fault(s.qp.solve()), "") << "seed " << seed;
      ASSERT_EQ(s.qp.iterations(), before) << "seed " << seed;
    }
  }
  EXPECT_GE(cut_off, size_of(all) / 20);
}

}  // namespace
}  // namespace farkas::testing
