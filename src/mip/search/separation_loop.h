#pragma once

#include <functional>

#include "mip/worker.h"

namespace farkas {

/// Decides when, and for how long, cuts are separated.
class SeparationLoop {
 public:
  /// Outlives restarts.
  struct History {
    double first_bound = kInfinity;  ///< Of the first root before its cuts.
    bool has_more_to_give = false;   ///< Whether the last root loop ended while it still found cuts.
    bool is_intense = false;
    int intense_roots = 0;
  };

  SeparationLoop(Worker& worker, History& history) : worker_(worker), history_(history) {}

  [[nodiscard]] const History& history() const { return history_; }

  /// Makes the roots after the next restart go on for much longer. Returns false if that promises nothing new.
  bool intensify();

  /// Adds rounds of cuts to the solved root relaxation while they raise its bound. `between_rounds` is called with
  /// each new optimum, and ends the loop by returning false. Gives the status of the last solve.
  LpStatus cut_root(const std::function<bool()>& between_rounds);

  /// Adds one round of cuts at a solved node, if that is due. Returns whether the relaxation has changed.
  bool cut_node(int depth, int round, bool starts_plunge);
  /// Tells what solving the relaxation again after `cut_node` took, and whether the cuts made a real difference.
  void note_outcome(Work work, bool helped);

  /// Adds the rows that callbacks have returned since the last call. Returns whether there were any.
  bool add_user_rows();

 private:
  [[nodiscard]] unsigned families(int round, std::int64_t cover_rounds, std::int64_t gomory_rounds,
                                  int automatic) const;
  [[nodiscard]] double persistence() const;
  LpStatus add_root_rounds(const std::function<bool()>& between_rounds);
  int separate(unsigned family_mask, bool is_root, int round, int most_cuts, Work budget);

  Worker& worker_;
  History& history_;
  int user_rows_added_ = 0;
  Work tree_work_ = 0;
  int tree_rounds_ = 0;
  int helpful_rounds_ = 0;
};

}  // namespace farkas
