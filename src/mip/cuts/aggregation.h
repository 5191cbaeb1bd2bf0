#pragma once

#include <cstdint>
#include <vector>

#include "base/random.h"
#include "mip/cuts/allowance.h"
#include "mip/cuts/cut_pipeline.h"

namespace farkas {

/// Feeds the pipeline with single rows, and with paths: sums of tight rows in which continuous columns that lie between
/// their bounds have been eliminated one after another (Marchand and Wolsey, 2001).
class AggregationSeparator {
 public:
  AggregationSeparator(LpPoint& point, CutPipeline& pipeline) : point_(point), pipeline_(pipeline) {}

  // Each goes on where its last allowance ran out.
  void separate_rows(Allowance& allowance);
  void separate_paths(Allowance& allowance);

 private:
  struct Step {
    int row = -1;
    double multiplier = 0.0;
  };

  void index_tight_rows();
  void follow_path(int first_row);
  [[nodiscard]] Step next_step();

  LpPoint& point_;
  CutPipeline& pipeline_;
  Random random_;
  RowSum sum_;
  std::vector<int> path_;
  std::vector<std::uint64_t> tried_;  ///< Hashes of the sets of rows tried in this round; a collision forgets one.
  std::vector<double> distance_;      ///< How much a column asks to be eliminated; 0 if it does not.
  SparseMatrix inner_by_rows_;        ///< The entries of those columns in the tight rows.
  SparseMatrix inner_by_columns_;
  int next_row_ = 0;
  int next_path_ = 0;
};

}  // namespace farkas
