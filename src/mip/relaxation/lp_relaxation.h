#pragma once

#include <vector>

#include "mip/problem.h"
#include "mip/relaxation/cut_archive.h"
#include "mip/relaxation/relaxation.h"

namespace farkas {

/// The linear relaxation with its cuts.
///
/// A plain continuous column keeps its root bounds: what propagation finds for it at a node follows from the rows, and
/// would only make the LP more degenerate.
class LpRelaxation final : public Relaxation {
 public:
  LpRelaxation(const MipProblem& problem, const Settings& settings, Deadline& deadline);

  void follow(const Trail& trail) override;
  LpStatus solve(const SimplexRequest& request) override { return simplex_.solve(request); }
  void forget_basis() override;

  [[nodiscard]] double objective() const override { return simplex_.objective(); }
  [[nodiscard]] std::span<const double> primal() override { return simplex_.primal(); }
  [[nodiscard]] double reduced_cost(Col column) override { return simplex_.reduced_cost(column); }
  [[nodiscard]] std::span<const double> primal_ray() override { return simplex_.primal_ray(); }
  bool dual_proof(LpStatus status, double cutoff, const Trail& trail, SparseVector& row, double& upper) override;

  void save_checkpoint() override { simplex_.save_checkpoint(); }
  void restore_checkpoint() override { simplex_.restore_checkpoint(); }
  void drop_checkpoint() override { simplex_.drop_checkpoint(); }

  [[nodiscard]] std::shared_ptr<const PackedBasis> pack_basis() override;
  void load_basis(const PackedBasis& packed) override;

  [[nodiscard]] const CutRows& cuts() const override { return cuts_; }
  void add_cuts(const CutRows& cuts) override;
  void age_cuts() override;
  void remove_old_cuts(int age, int batch) override;

  [[nodiscard]] Simplex& linear_program() override { return simplex_; }
  [[nodiscard]] std::int64_t iterations() const override { return simplex_.iterations(); }
  [[nodiscard]] Work work() const override { return work_ + simplex_.work(); }

 private:
  void activate(std::span<const int> archived);
  [[nodiscard]] bool is_slack(int cut) const {
    return simplex_.row_status(Row(problem_.rows() + cut)) == BasisStatus::basic;
  }

  const MipProblem& problem_;
  Simplex simplex_;
  std::vector<std::uint8_t> follows_node_;       ///< By column.
  std::vector<std::vector<int>> indicators_of_;  ///< By column; empty if there are none.

  CutArchive archive_;
  CutRows cuts_;
  std::vector<int> archived_of_cut_;
  std::vector<int> age_;

  std::vector<double> sums_;
  Basis scratch_basis_;
  Work work_ = 0;
};

}  // namespace farkas
