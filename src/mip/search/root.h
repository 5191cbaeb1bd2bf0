#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "mip/heuristics/heuristics.h"
#include "mip/search/monitor.h"
#include "mip/search/probing.h"
#include "mip/search/separation_loop.h"
#include "mip/worker.h"

namespace farkas {

/// The work before the first branching: the first relaxation, probing, cuts and heuristics.
class Root {
 public:
  enum class End : std::uint8_t {
    open,     ///< The tree goes on from here, also when the relaxation is unbounded or unsolved.
    closed,   ///< No better solution is left.
    restart,  ///< So much is fixed that another presolve pays.
  };

  Root(Worker& worker, SeparationLoop& separation, Heuristics& heuristics, Monitor& monitor)
      : worker_(worker), separation_(separation), heuristics_(heuristics), monitor_(monitor), probing_(worker) {}

  /// `between_steps` is called now and then at level 0, where it may learn solutions and bounds.
  End process(bool may_restart, const std::function<void()>& between_steps);

 private:
  LpStatus solve_and_tighten();
  LpStatus tighten();
  [[nodiscard]] bool is_integral();
  bool between_rounds(LpStatus& status);

  Worker& worker_;
  SeparationLoop& separation_;
  Heuristics& heuristics_;
  Monitor& monitor_;
  Probing probing_;
  std::vector<double> x_;
  std::vector<Candidate> candidates_;
};

inline constexpr double kFixedShareForRestart = 0.25;

/// The share of the integers that are fixed at the root.
[[nodiscard]] double fixed_share(const Worker& worker);

}  // namespace farkas
