#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "base/deadline.h"
#include "linalg/blas.h"
#include "linalg/panel.h"
#include "linalg/supernodes.h"

namespace farkas {

/// `M = L D L'` for a symmetric matrix that is positive definite or quasi-definite, so that any order of pivots will
/// do (Vanderbei, "Symmetric quasidefinite matrices", 1995). Left-looking and supernodal (Ng and Peyton, "Block sparse
/// Cholesky algorithms on advanced uniprocessor computers", 1993). The result is the same on any number of threads.
///
/// Rows and columns are steps of the elimination: step `k` is node `order()[k]` of the graph.
class SparseLdl {
 public:
  /// Adds the lower triangle of the columns from `first` on to a panel of zeros; row `i` goes to row `place[i]`. The
  /// matrix is thus never stored. The diagonal's signs are those that the pivots should have. Runs on any thread.
  using Assembler = std::function<void(int first, const int* place, Block panel)>;

  SparseLdl(const Graph& graph, const EliminationTree& tree, int threads);

  [[nodiscard]] std::span<const int> order() const { return structure_.order; }

  /// For the factorisations to come.
  void limit_threads(int threads) { most_threads_ = threads; }
  /// `tolerance` is that of `PanelPivots`. Returns false if the deadline stopped it.
  bool factorize(const Assembler& assemble, double tolerance, Deadline& deadline);
  [[nodiscard]] int replaced_pivots() const { return replaced_pivots_; }

  /// Replaces `b` with `M^-1 b`.
  void solve(std::span<double> b);

 private:
  /// Consecutive supernodes that one thread takes at a time.
  struct Task {
    int begin;
    int end;
  };
  struct Worker {
    PanelKernels kernels;
    std::vector<int> place;
    std::vector<double> diagonal;
  };
  class Run;

  void plan_tasks(int threads);
  [[nodiscard]] Block panel(const Supernode& node) {
    return {values_.data() + node.values, node.height, node.width, node.height};
  }
  void solve_lower(const Supernode& node, double* b);
  void solve_upper(const Supernode& node, double* b);

  Supernodes structure_;
  std::vector<Task> tasks_;  ///< Each needs only earlier ones.
  std::vector<Worker> workers_;
  std::vector<double> values_;
  std::vector<double> pivots_;
  std::vector<double> gathered_;
  int replaced_pivots_ = 0;
  int most_threads_;
};

}  // namespace farkas
