#pragma once

#include <memory>
#include <optional>

#include "base/index.h"
#include "controls/context.h"
#include "farkas/result.h"

namespace farkas {

/// An LP's normal form and its simplex method, kept from one solve to the next. A re-solve then costs its pivots and
/// the check of its answer, and no scaling or factorisation. The owner passes on each change of bounds or costs, and
/// calls `forget` for any other change of the model or the basis.
class KeptLp {
 public:
  KeptLp();
  ~KeptLp();

  void forget();

  // These take the user's numbers.
  void set_column_bounds(Col column, double lower, double upper);
  void set_row_bounds(Row row, double lower, double upper);
  void set_cost(Col column, double cost);

  /// The result for the minimised model, checked on the user's. Gives nothing, and forgets, if `model` is no LP, if it
  /// is not to be solved from `basis`, or if no answer passes the check.
  [[nodiscard]] std::optional<Result> solve(const Model& model, const Basis& basis, Context& context);

 private:
  struct Held;
  std::unique_ptr<Held> held_;
};

}  // namespace farkas
