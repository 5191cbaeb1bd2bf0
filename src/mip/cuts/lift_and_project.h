#pragma once

#include <utility>
#include <vector>

#include "base/random.h"
#include "base/scattered_vector.h"
#include "mip/cuts/allowance.h"
#include "mip/cuts/cut_pipeline.h"
#include "mip/cuts/tableau_rows.h"

namespace farkas {

/// Lift-and-project by pivoting in the tableau (Balas and Perregaard, "A precise correspondence between
/// lift-and-project cuts, simple disjunctive cuts, and mixed integer Gomory cuts for 0-1 programming", 2003).
///
/// With each variable written as its distance `s` from its nearest bound, the row `x + a's = const` of an integer with
/// fraction `f` gives a cut of depth `(f (1 - f) - sum of s_j max(f a_j, (f - 1) a_j)) / (1 + sum of w_j |a_j|)` at the
/// point, where `w_j` is 1 for a column and the norm of a row. A pivot adds the multiple of another row that increases
/// the depth most. The pivots are made on a sample of the tableau's rows, so the relaxation's basis is never touched.
class LiftAndProject {
 public:
  LiftAndProject(LpPoint& point, CutPipeline& pipeline) : point_(point), pipeline_(pipeline), tableau_(point) {}

  void separate(int most_cuts, int most_pivots, Allowance& allowance);

 private:
  /// A unit of a variable's coefficient costs `weight` in the norm, and `up` or `down` in the violation by its sign.
  struct Price {
    double weight;
    double up;
    double down;
  };

  void sample_rows(int most_sources, Allowance& allowance);
  void add_to_sample(int position);
  void improve(int source, int most_pivots, Allowance& allowance);
  void load_source(int source);
  [[nodiscard]] Price price(int v) const;
  /// The slopes of `depth * norm - violation` as the coefficient of `v` rises and falls.
  [[nodiscard]] std::pair<double, double> slopes(int v) const;
  void measure_depth();
  void rank_pivot_rows();
  bool try_pivot(int sampled);

  LpPoint& point_;
  CutPipeline& pipeline_;
  TableauRows tableau_;
  Random random_;

  SparseMatrix sample_;  ///< The first `sources_` are rows of fractional integers.
  std::vector<int> basic_;
  int sources_ = 0;
  std::vector<double> weight_;
  std::vector<std::uint8_t> is_sampled_;

  ScatteredVector row_;  ///< Without the source's basic variable and the whole parts of integers' coefficients.
  SparseVector whole_parts_;
  double fraction_ = 0.0;
  double depth_ = 0.0;
  SparseMatrix pivot_rows_;  ///< Scaled to 1 on `entered_`.
  std::vector<int> entered_;
  std::vector<std::uint8_t> has_entered_;
  std::vector<std::uint8_t> is_used_;
  ScatteredVector pivot_row_;
  std::vector<std::pair<double, int>> ranked_;
  std::vector<std::pair<double, int>> breakpoints_;
  RowSum sum_;
};

}  // namespace farkas
