#pragma once

#include <optional>
#include <vector>

#include "simplex/candidates.h"
#include "simplex/state.h"
#include "simplex/tableau.h"

namespace farkas {

/// Chooses the entering variable of the primal method, by Devex (Harris, "Pivot selection methods of the Devex LP
/// code", 1973) or by partial pricing. Partial pricing looks at one section of the variables at a time and computes
/// their reduced costs from the duals, so that no tableau row is needed.
class PrimalPricing {
 public:
  /// At the start of a solve.
  void restart(const SimplexState& state);
  /// After the reduced costs were computed afresh.
  void reload(const SimplexState& state);

  [[nodiscard]] bool is_partial() const { return section_ > 0; }

  std::optional<int> most_attractive(SimplexState& state);
  /// Ignores a variable until `reload` is called or, under Devex, its reduced cost changes.
  void set_aside(int variable);

  /// Updates the weights; called before the exchange.
  void pivot(SimplexState& state, const Tableau& tableau, int entering, int position);
  /// After the reduced costs or the moves of these variables changed.
  void revisit(SimplexState& state, std::span<const int> variables);

 private:
  std::optional<int> search_sections(SimplexState& state);
  void reset_reference(const SimplexState& state);

  Candidates candidates_;
  std::vector<double> weight_;
  std::vector<std::uint8_t> in_reference_;
  std::vector<std::uint8_t> is_set_aside_;
  int section_ = 0;
  int cursor_ = 0;
};

}  // namespace farkas
