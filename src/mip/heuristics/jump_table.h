#pragma once

#include <span>
#include <utility>
#include <vector>

#include "base/work.h"
#include "mip/problem.h"

namespace farkas {

/// A point, and for each column a jump to another value with its gain: the fall in the penalty
/// `objective_weight * c'x + sum of weight_i * violation_i`. A violated row counts its excess plus its mean
/// coefficient, so that mending it pays however small the excess is.
///
/// Gains are kept up to date through every move and change of weight. A jump itself is chosen anew only by `aim`, so
/// that of a column with more than two values may have ceased to be the best.
class JumpTable {
 public:
  /// `x` lies within the bounds, which must outlive the table; both are integral on integral columns.
  JumpTable(const MipProblem& problem, std::span<const double> lower, std::span<const double> upper,
            std::vector<double> x);

  [[nodiscard]] const std::vector<double>& x() const { return x_; }
  [[nodiscard]] double objective() const { return objective_; }
  [[nodiscard]] std::span<const int> violated_rows() const { return violated_.members; }
  [[nodiscard]] std::span<const int> gainful_columns() const { return gainful_.members; }
  [[nodiscard]] double gain(int j) const { return jumps_[j].gain; }
  [[nodiscard]] bool has_choice(int j) const { return upper_[j] - lower_[j] > problem_.is_integral[j]; }
  [[nodiscard]] bool jump_violates_a_row(int j) const;
  [[nodiscard]] Work work() const { return work_; }

  /// Chooses the best jump of a column, and computes its gain afresh.
  void aim(int j);
  void jump(int j);
  void raise_violated_weights();
  void raise_objective_weight();
  /// Rids the activities and the objective of accumulated rounding errors.
  void recompute();

 private:
  struct Subset {
    std::vector<int> members;
    std::vector<int> place;  ///< -1 outside.
    void assign(int item, bool is_member);
  };
  struct Jump {
    double step = 0.0;
    double gain = 0.0;
  };
  struct RowState {
    double lower = 0.0;
    double upper = 0.0;
    double activity = 0.0;
    double weight = 0.0;
    double scale = 0.0;  ///< The mean magnitude of the coefficients.
    double reach = 0.0;  ///< No jump changes the activity by more.
    [[nodiscard]] double violation(double at) const;
  };

  [[nodiscard]] double best_value(int j);
  void add_gain(int j, double gain);
  void set_activity(int i, double activity);

  const MipProblem& problem_;
  std::span<const double> lower_;
  std::span<const double> upper_;
  std::vector<double> x_;
  std::vector<Jump> jumps_;
  std::vector<RowState> rows_;
  Subset violated_;
  Subset gainful_;
  std::vector<std::pair<double, double>> kinks_;  ///< A value of a column, and the rise of the penalty's slope there.
  double objective_ = 0.0;
  double objective_weight_ = 0.0;
  double objective_scale_ = 0.0;
  Work work_ = 0;
};

}  // namespace farkas
