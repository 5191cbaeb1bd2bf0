#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "base/deadline.h"
#include "base/scattered_vector.h"
#include "base/work.h"
#include "linalg/lu_builder.h"
#include "linalg/lu_factors.h"
#include "linalg/slot_set.h"

namespace farkas {

/// What a solve is for. Each purpose keeps its own record of density, which decides between the sparse and the dense
/// loops (Hall and McKinnon, "Hyper-sparsity in the revised simplex method and how to exploit it", 2005).
enum class SolvePurpose : std::uint8_t {
  pivot_column,  ///< The entering column; kept for `update`.
  pivot_row,     ///< The unit vector of the leaving position; kept for `update`.
  edge_weights,
  bound_flips,
  other_row,
  full,  ///< A right-hand side that is expected to be dense.
};

/// The inverse of a simplex basis, as an LU factorisation with the updates of Forrest and Tomlin (1972).
class BasisFactor {
 public:
  LuBuilder::Outcome factorize(const SparseMatrix& matrix, std::span<const int> basic, double threshold,
                               Deadline& deadline);
  [[nodiscard]] std::span<const Dependency> dependencies() const { return builder_.dependencies(); }

  /// Replaces `b`, indexed by row, with `B^-1 b`, indexed by position.
  void solve(ScatteredVector& vector, SolvePurpose purpose);
  /// `solve(column, pivot_column)` and `solve(weights, edge_weights)`; if both are dense, in one pass over the factors.
  void solve_column_and_weights(ScatteredVector& column, ScatteredVector& weights);
  /// Replaces `b`, indexed by position, with `B^-T b`, indexed by row.
  void solve_transposed(ScatteredVector& vector, SolvePurpose purpose);

  /// Puts the last `pivot_column` at the position of the last `pivot_row`; `pivot` is that column's entry there.
  void update(int position, double pivot);

  [[nodiscard]] int updates() const { return size_of(factors_.updates); }
  /// Whether the updates have slowed the solves by more than a new factorisation and `further_cost` would take.
  [[nodiscard]] bool is_worn(Work further_cost) const { return wear_ > factorization_work_ + further_cost; }
  [[nodiscard]] bool is_half_worn() const { return 2 * wear_ > factorization_work_; }

  /// `roll_back` returns to the factors as they are now, whatever updates and factorisations come between.
  void mark();
  void roll_back();
  void drop_mark() { mark_ = {}; }

  void set_zero_tolerance(double tolerance) { zero_ = tolerance; }
  [[nodiscard]] double density(SolvePurpose purpose) const { return density_[static_cast<int>(purpose)]; }
  [[nodiscard]] Work work() const { return work_; }

 private:
  using Pair = double __attribute__((vector_size(16)));

  struct Mark {
    bool is_set = false;
    bool is_shelved = false;  ///< Whether the marked factors are in `shelf_`.
    int updates = 0;
    Work wear = 0;
    Work factorization_work = 0;
    Work update_entries = 0;
  };

  template <bool kSparse>
  void solve_in_slots(ScatteredVector& vector, bool keep);
  template <bool kSparse>
  void solve_transposed_in_slots(ScatteredVector& vector, bool keep);
  template <bool kSparse>
  void keep_spike();
  void solve_pair(ScatteredVector& column, ScatteredVector& other);
  [[nodiscard]] bool expects_sparse(const ScatteredVector& vector, SolvePurpose purpose) const;
  void record_density(const ScatteredVector& result, SolvePurpose purpose);
  void reserve_slots();
  void undo_update();

  LuFactors factors_;
  LuFactors shelf_;
  LuBuilder builder_;
  Mark mark_;

  std::vector<double> x_;    ///< By slot; all zero between solves.
  std::vector<Pair> pairs_;  ///< Likewise.
  SlotSet pattern_;          ///< Empty between solves.
  SparseVector spike_;       ///< The entering column before the solve with `U`; the first `spike_size_` entries.
  SparseVector eta_;         ///< The leaving row of `U^-1`; the first `eta_size_` entries.
  int spike_size_ = 0;
  int eta_size_ = 0;

  std::array<double, 6> density_ = {};
  double zero_ = kFactorNoise;
  Work work_ = 0;
  Work factorization_work_ = 0;
  Work update_entries_ = 0;
  Work wear_ = 0;
};

}  // namespace farkas
