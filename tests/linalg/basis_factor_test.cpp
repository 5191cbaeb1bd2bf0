#include "linalg/basis_factor.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/random.h"
#include "base/sparse.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

using Outcome = LuBuilder::Outcome;

enum class Shape : std::uint8_t { sparse, triangular, dense };

/// A basis of `[A I]` with its factors. It starts regular, because each column has a dominant entry in its own row.
class RandomBasis {
 public:
  explicit RandomBasis(std::uint64_t seed) : random_(seed), shape_(static_cast<Shape>(seed % 3)) {
    size_ = random_.between(1, shape_ == Shape::dense ? 60 : (random_.chance(0.2) ? 400 : 40));
    matrix.rows = size_;
    std::vector<int> rows(size_);
    std::iota(rows.begin(), rows.end(), 0);
    random_.shuffle(rows);
    for (int j = 0; j < 3 * size_; ++j) add_column(rows, j % size_, j < size_);
    const double unit_share = random_.chance(0.5) ? 0.0 : 0.4;
    for (int k = 0; k < size_; ++k) basic.push_back(random_.chance(unit_share) ? matrix.columns() + rows[k] : k);
    random_.shuffle(basic);
  }

  Outcome factorize() { return factor.factorize(matrix, basic, 0.1, deadline); }

  /// Exchanges a random column for the basic one where it has its largest entry.
  void pivot() {
    const int entering = random_.below(matrix.columns() + size_);
    ScatteredVector column(size_);
    for (const Entry entry : entries(entering)) column.add(entry.index, entry.value);
    factor.solve(column, SolvePurpose::pivot_column);
    const int position = std::ranges::max(column.nonzeros(), {}, [&](int p) { return std::abs(column[p]); });
    ScatteredVector row(size_);
    row.add(position, 1.0);
    factor.solve_transposed(row, SolvePurpose::pivot_row);
    factor.solve(row, SolvePurpose::edge_weights);
    factor.update(position, column[position]);
    basic[position] = entering;
  }

  /// The largest relative residual of both solves, on a sparse and on a dense right-hand side.
  double residual() {
    double worst = 0.0;
    for (const bool transpose : {false, true}) {
      for (const bool dense : {false, true}) {
        ScatteredVector x(size_);
        for (int k = 0; k < (dense ? size_ : 1); ++k) x.add(random_.below(size_), 0.5 + random_.uniform());
        const std::vector<double> b = x.value;
        if (transpose) {
          factor.solve_transposed(x, dense ? SolvePurpose::full : SolvePurpose::other_row);
        } else {
          factor.solve(x, dense ? SolvePurpose::full : SolvePurpose::bound_flips);
        }
        worst = std::max(worst, residual_of(x, b, transpose));
      }
    }
    return worst;
  }

  [[nodiscard]] std::vector<Entry> entries(int variable) const {
    if (variable >= matrix.columns()) return {{variable - matrix.columns(), 1.0}};
    std::vector<Entry> list;
    for (const Entry entry : slice(matrix, variable)) list.push_back(entry);
    return list;
  }

  Random& random() { return random_; }

  SparseMatrix matrix;
  std::vector<int> basic;
  BasisFactor factor;
  Deadline deadline;

 private:
  void add_column(const std::vector<int>& rows, int diagonal, bool dominant) {
    const double density = shape_ == Shape::dense ? 0.9 : 3.0 / size_;
    double sum = 0.5;
    for (int k = 0; k < (shape_ == Shape::triangular ? diagonal : size_); ++k) {
      if (k == diagonal || !random_.chance(density)) continue;
      const double a = (random_.chance(0.5) ? 1 : -1) * (random_.chance(0.5) ? 1.0 : 0.1 + random_.uniform());
      push_entry(matrix, rows[k], a);
      sum += std::abs(a);
    }
    push_entry(matrix, rows[diagonal], dominant ? sum : 1.0);
    close_vector(matrix);
  }

  /// Infinite if `x` does not list exactly its nonzeros.
  [[nodiscard]] double residual_of(const ScatteredVector& x, std::vector<double> b, bool transpose) const {
    std::vector<double> listed(size_, 0.0);
    for (const int i : x.nonzeros()) listed[i] += x[i];
    if (listed != x.value) return kInfinity;
    for (int p = 0; p < size_; ++p) {
      for (const auto [i, a] : entries(basic[p])) b[transpose ? p : i] -= a * x[transpose ? i : p];
    }
    const double norm = std::sqrt(std::inner_product(b.begin(), b.end(), b.begin(), 0.0));
    return norm / (1.0 + std::sqrt(x.squared_norm()));
  }

  Random random_;
  Shape shape_;
  int size_ = 0;
};

TEST(BasisFactor, SolvesBothWays) {
  for (const std::uint64_t seed : seeds(300)) {
    RandomBasis basis(seed);
    ASSERT_EQ(basis.factorize(), Outcome::factorized) << "seed " << seed;
    ASSERT_LT(basis.residual(), 1e-11) << "seed " << seed;
  }
}

TEST(BasisFactor, StaysAccurateThroughUpdatesAndRefactorises) {
  for (const std::uint64_t seed : seeds(60)) {
    RandomBasis basis(seed);
    ASSERT_EQ(basis.factorize(), Outcome::factorized);
    for (int k = 0; k < 200; ++k) {
      basis.pivot();
      ASSERT_LT(k % 5 == 4 ? basis.residual() : 0.0, 1e-8) << "seed " << seed << ", update " << k;
    }
    EXPECT_EQ(basis.factor.updates(), 200);
    ASSERT_EQ(basis.factorize(), Outcome::factorized) << "seed " << seed;
    ASSERT_LT(basis.residual(), 1e-10) << "seed " << seed;
  }
}

TEST(BasisFactor, RollsBackOverUpdatesAndFactorisations) {
  for (const std::uint64_t seed : seeds(90)) {
    SCOPED_TRACE(seed);
    RandomBasis basis(seed);
    ASSERT_EQ(basis.factorize(), Outcome::factorized);
    for (int round = 0; round < 4; ++round) {
      for (int k = basis.random().below(8); k > 0; --k) basis.pivot();
      basis.factor.mark();
      const std::vector<int> marked = basis.basic;
      const int updates = basis.factor.updates();
      for (int trial = 0; trial < 3; ++trial) {
        for (int k = basis.random().below(15); k > 0; --k) {
          basis.pivot();
          if (basis.random().chance(0.1)) {
            ASSERT_EQ(basis.factorize(), Outcome::factorized);
          }
        }
        ASSERT_LT(basis.residual(), 1e-9);
        basis.factor.roll_back();
        basis.basic = marked;
        ASSERT_EQ(basis.factor.updates(), updates);
        ASSERT_LT(basis.residual(), 1e-9);
      }
      if (round % 2 == 0) basis.factor.drop_mark();
    }
  }
}

TEST(BasisFactor, NamesUnitColumnsThatMendASingularBasis) {
  for (const std::uint64_t seed : seeds(300)) {
    SCOPED_TRACE(seed);
    RandomBasis basis(seed);
    const int size = size_of(basis.basic);
    const int copies = std::min(size - 1, basis.random().between(1, 3));
    if (copies == 0) continue;
    for (int k = 0; k < copies; ++k) {
      // A variable is basic only once, so each copy is a new column. It shifts the numbers of the unit columns.
      const std::vector<Entry> original = basis.entries(basis.basic[basis.random().between(copies, size - 1)]);
      for (const Entry entry : original) push_entry(basis.matrix, entry.index, -0.3 * entry.value);
      const int copy = basis.matrix.columns();
      close_vector(basis.matrix);
      for (int& variable : basis.basic) variable += static_cast<int>(variable >= copy);
      basis.basic[k] = copy;
    }
    basis.random().shuffle(basis.basic);
    ASSERT_EQ(basis.factorize(), Outcome::singular);
    ASSERT_EQ(size_of(basis.factor.dependencies()), copies);
    for (const Dependency dependency : basis.factor.dependencies()) {
      basis.basic[dependency.position] = basis.matrix.columns() + dependency.row;
    }
    ASSERT_EQ(basis.factorize(), Outcome::factorized);
    ASSERT_LT(basis.residual(), 1e-9);
  }
}

TEST(BasisFactor, FindsAnEmptyColumnAndASumOfColumnsDependent) {
  const SparseMatrix matrix{
      4, {0, 3, 6, 9, 9}, {0, 1, 2, 0, 1, 2, 0, 1, 2}, {0.1, 0.2, 0.3, 0.7, 0.1, 0.4, 0.8, 0.3, 0.7}};
  BasisFactor factor;
  Deadline deadline;
  EXPECT_EQ(factor.factorize(matrix, std::vector<int>{0, 1, 2, 3}, 0.1, deadline), Outcome::singular);
  EXPECT_EQ(size_of(factor.dependencies()), 2);
}

}  // namespace
}  // namespace farkas::testing
