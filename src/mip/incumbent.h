#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "farkas/result.h"
#include "mip/environment.h"
#include "mip/quadratic/added_columns.h"
#include "presolve/postsolve.h"
#include "simplex/simplex.h"

namespace farkas {

/// The best solutions of a model, the cutoff that follows from them, and the chain of presolves between that model and
/// the one being searched. A point counts only once it has been verified in the model itself, with its integers exact.
class Incumbent {
 public:
  /// Only solutions whose objective is at most `limit` count.
  Incumbent(const Model& model, MipEnvironment& environment, double limit)
      : model_(model), environment_(environment), limit_(limit) {}

  /// A copy for another thread, under the limit that the original has now.
  Incumbent(const Incumbent& original, MipEnvironment& environment);

  // The chain, in order: the columns for products, any number of presolves, and the columns for the objective.
  void set_product_columns(AddedColumns columns) { product_columns_ = std::move(columns); }
  void add_reduction(Postsolve postsolve);
  void set_objective_columns(AddedColumns columns);
  /// The searched model's objective is `offset` plus a multiple of `step`, unless that is 0.
  void set_objective_lattice(double offset, double step);

  // Between the searched model and the model itself.
  [[nodiscard]] std::vector<double> lift(std::span<const double> x) const;
  [[nodiscard]] std::vector<double> reduce(std::span<const double> x) const;
  [[nodiscard]] LinearRow reduce(LinearRow row) const;
  [[nodiscard]] int original_column(int column) const;  ///< -1 for one that presolve added.
  [[nodiscard]] int original_set(int set) const;
  /// Each column of the model itself, in terms of the searched ones.
  [[nodiscard]] std::vector<ColumnImage> column_images() const;

  /// Takes a point of the searched model. If rounding spoils it, its continuous part is solved for again. Gives the
  /// objective of the solution that came of it, if any, whether or not it is a new best.
  std::optional<double> offer(std::span<const double> x, std::string_view source) {
    return offer_original(lift(x), source);
  }
  std::optional<double> offer_original(std::vector<double> x, std::string_view source);
  /// Offers the best solution with the discrete choices of `x`. Returns false if numerical trouble has hidden it.
  bool offer_best_completion(std::span<const double> x, std::string_view source);

  /// Takes a solution that another worker on the same model has verified.
  void adopt(Solution solution, std::string_view source);

  [[nodiscard]] const Model& model() const { return model_; }
  [[nodiscard]] bool exists() const { return !pool_.empty(); }
  [[nodiscard]] double objective() const { return exists() ? pool_.front().objective : kInfinity; }
  /// Best first.
  [[nodiscard]] const std::vector<Solution>& pool() const { return pool_; }
  [[nodiscard]] std::vector<Solution> take_pool() { return std::exchange(pool_, {}); }
  /// The best solution in the searched model, where it need not be feasible.
  [[nodiscard]] std::span<const double> guide();
  [[nodiscard]] std::int64_t improvements() const { return improvements_; }

  /// How often the pool has changed.
  [[nodiscard]] std::int64_t changes() const { return changes_; }

  /// No solution that is worse than this counts, by MIPABSCUTOFF or by the limit.
  [[nodiscard]] double user_limit() const;
  void set_limit(double limit) { limit_ = limit; }
  /// For a search of which a part was done elsewhere, under this cutoff.
  void lower_cutoff(double cutoff) { earlier_cutoff_ = std::min(earlier_cutoff_, cutoff); }
  /// What is worse than this can be dropped.
  [[nodiscard]] double cutoff() const;
  /// The least objective of a solution, given that none is below `bound`.
  [[nodiscard]] double round_up(double bound) const;

  /// Called with the source of each new best solution.
  std::function<void(std::string_view)> on_improvement;
  bool is_at_root = true;

 private:
  [[nodiscard]] bool holds_tightly(std::span<const double> x) const;
  LpStatus solve_continuous_part(std::vector<double>& x, Work limit = kUnlimitedWork);
  void polish(std::vector<double>& x);
  [[nodiscard]] double lattice_margin(double value) const;
  void store(Solution solution, std::string_view source);

  const Model& model_;
  MipEnvironment& environment_;
  double limit_;
  double earlier_cutoff_ = kInfinity;
  AddedColumns product_columns_;
  std::vector<std::shared_ptr<const Postsolve>> reductions_;
  AddedColumns objective_columns_;
  bool polishes_ = true;
  double lattice_offset_ = 0.0;
  double lattice_step_ = 0.0;
  std::vector<Solution> pool_;
  std::vector<double> guide_;
  std::int64_t improvements_ = 0;
  std::int64_t changes_ = 0;
};

}  // namespace farkas
