// The arithmetic on the dense panels of a supernodal LDL' factorisation.
#pragma once

#include <vector>

#include "linalg/blas.h"

namespace farkas {

/// The pivots of a panel. Each must have the sign of its `diagonal` entry, the one from before any elimination, and
/// exceed `tolerance` times its magnitude. One that does not is replaced, which regularises the matrix there.
struct PanelPivots {
  const double* diagonal;
  double tolerance;
  double* values;
};

/// One thread's kernels, with their scratch space.
class PanelKernels {
 public:
  PanelKernels(int widest, int tallest);

  /// Turns the panel, whose top is square, into columns of L. Returns the number of replaced pivots.
  int factorize(Block panel, PanelPivots pivots);

  /// Subtracts `source D top'` from the lower part of `target`, where `top` is the first `count` rows of `source`. Row
  /// `i` of `source` belongs to row, and for `i < count` also to column, `place[rows[i]]` of `target`.
  void update(ConstBlock source, const double* pivots, int count, const int* rows, const int* place, Block target);

 private:
  ConstBlock times_pivots(ConstBlock top, const double* pivots);

  std::vector<double> scaled_;
  std::vector<double> product_;
  std::vector<int> places_;
};

}  // namespace farkas
