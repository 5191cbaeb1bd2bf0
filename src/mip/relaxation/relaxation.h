#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "mip/cuts/separation.h"
#include "mip/domain/trail.h"
#include "mip/problem.h"
#include "simplex/simplex.h"

namespace farkas {

/// A basis in little space, which stays meaningful while cuts come and go. It must not outlive its relaxation.
struct PackedBasis {
  std::vector<std::uint32_t> words;  ///< Two bits for each column and model row, then the cuts that are tight.
};

/// A basis for another relaxation of the same problem.
struct PortableBasis {
  std::vector<std::uint32_t> statuses;  ///< As in `PackedBasis`.
  CutRows tight_cuts;
};

/// A relaxation as it stood, to be changed freely and then thrown away.
class RelaxationCopy {
 public:
  virtual ~RelaxationCopy() = default;

  virtual void set_bounds(Col column, double lower, double upper) = 0;
  virtual void add_rows(const CutRows& cuts) = 0;
  virtual LpStatus solve(const SimplexRequest& request) = 0;
  [[nodiscard]] virtual std::vector<double> primal() = 0;
  [[nodiscard]] virtual std::vector<double> primal_ray() = 0;
  [[nodiscard]] virtual Work work() const = 0;
};

/// The continuous problem of a node, as the search sees it.
class Relaxation {
 public:
  virtual ~Relaxation() = default;

  /// Takes over the bounds of the trail's changed columns, and the indicator rows that they switch.
  virtual void follow(const Trail& trail) = 0;
  virtual LpStatus solve(const SimplexRequest& request) = 0;
  /// Makes the next solve start afresh, which gets it out of numerical trouble.
  virtual void forget_basis() = 0;

  // The last solve's results.
  [[nodiscard]] virtual double objective() const = 0;
  [[nodiscard]] virtual std::span<const double> primal() = 0;
  [[nodiscard]] virtual double reduced_cost(Col column) = 0;
  [[nodiscard]] virtual std::span<const double> primal_ray() = 0;
  /// A row `row'x <= upper` that every solution below `cutoff` meets and that explains an infeasible or cut-off node
  /// (Witzig, Berthold and Heinz, "Experiments with conflict analysis in mixed integer programming", 2017).
  virtual bool dual_proof(LpStatus status, double cutoff, const Trail& trail, SparseVector& row, double& upper) = 0;

  // Trial solves, as in `Simplex`. Cuts must not change in between.
  virtual void save_checkpoint() = 0;
  virtual void restore_checkpoint() = 0;
  virtual void drop_checkpoint() = 0;

  [[nodiscard]] virtual std::shared_ptr<const PackedBasis> pack_basis() = 0;
  /// Brings back any cuts that the basis needs.
  virtual void load_basis(const PackedBasis& basis) = 0;
  [[nodiscard]] virtual PortableBasis export_basis(const PackedBasis& basis) = 0;
  [[nodiscard]] virtual std::shared_ptr<const PackedBasis> import_basis(const PortableBasis& basis) = 0;

  [[nodiscard]] virtual const CutRows& cuts() const = 0;
  /// Those with a negative id are never removed.
  virtual void add_cuts(const CutRows& cuts) = 0;
  /// Counts one more solve for each cut that is slack, and resets the count of the others.
  virtual void age_cuts() = 0;
  /// Removes the slack cuts whose count has reached `age`, if there are at least `batch` of them.
  virtual void remove_old_cuts(int age, int batch) = 0;

  /// The linear program behind it. A solved QP builds one with the same point, which serves the separators only.
  [[nodiscard]] virtual Simplex& linear_program() = 0;
  /// Its rows and bounds with a linear objective.
  [[nodiscard]] virtual Simplex copy_as_linear_program() = 0;
  [[nodiscard]] virtual std::unique_ptr<RelaxationCopy> copy() = 0;

  [[nodiscard]] virtual int rows() const = 0;  ///< With the cuts.
  [[nodiscard]] virtual std::int64_t iterations() const = 0;
  [[nodiscard]] virtual Work work() const = 0;
};

/// A QP if the problem's model has a Hessian, and an LP otherwise. The arguments must outlive it.
[[nodiscard]] std::unique_ptr<Relaxation> make_relaxation(const MipProblem& problem, const Settings& settings,
                                                          Deadline& deadline);

}  // namespace farkas
