#pragma once

#include <vector>

#include "base/deadline.h"
#include "base/sparse.h"
#include "base/work.h"
#include "linalg/count_buckets.h"
#include "linalg/growing_lists.h"

namespace farkas {

/// A pivot below this counts as zero, which makes the matrix singular.
inline constexpr double kSmallestPivot = 1e-10;
/// An entry of the factors below this is rounding noise.
inline constexpr double kFactorNoise = 1e-14;

/// The steps of a Gaussian elimination. There are fewer steps than columns if the matrix is singular.
struct Elimination {
  struct Pivot {
    int row;
    int column;
    double value;
  };

  std::vector<Pivot> pivots;
  SparseMatrix lower;  ///< For each step, the multipliers of the rows that were still active.
  SparseMatrix upper;  ///< For each step, the pivot row's entries in the columns that were still active.
};

/// Sparse Gaussian elimination of a square matrix. Each pivot has a small Markowitz count (r - 1)(c - 1) among the
/// entries within a threshold of their column's largest, found by searching a few of the shortest rows and columns
/// (Suhl and Suhl, "Computing sparse LU factorizations for large-scale linear programming bases", 1990). Once the
/// active part is mostly full it is finished as a dense matrix.
class Markowitz {
 public:
  /// Returns false if the deadline stopped it.
  bool eliminate(const SparseMatrix& matrix, double threshold, Deadline& deadline);

  [[nodiscard]] const Elimination& result() const { return result_; }
  [[nodiscard]] Work work() const { return work_; }

 private:
  struct Candidate {
    int row = -1;
    int column = -1;
    std::int64_t merit = kUnlimitedWork;
    double ratio = 0.0;  ///< To the largest entry of its column.
  };

  void load(const SparseMatrix& matrix);
  Candidate search();
  void consider(Candidate& best, int row, int column, double value) const;
  void pivot_on(int row, int column);
  void update_column(int column, double pivot_row_entry, SparseView multipliers);
  void drop_cancelled(int column);
  bool finish_dense(Deadline& deadline);

  int size_ = 0;
  std::int64_t active_entries_ = 0;
  double threshold_ = 0.1;
  Work work_ = 0;
  GrowingLists<true> columns_;
  GrowingLists<false> rows_;
  CountBuckets column_buckets_;
  CountBuckets row_buckets_;
  std::vector<double> column_largest_;
  std::vector<double> multiplier_;  ///< Of each row, in the current step.
  std::vector<int> seen_in_;        ///< For each row, the last column update that met it.
  int update_number_ = 0;
  std::vector<int> scratch_;
  Elimination result_;
};

}  // namespace farkas
