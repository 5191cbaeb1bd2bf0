#pragma once

#include <span>
#include <vector>

#include "mip/worker.h"

namespace farkas {

/// Sets binaries to each value in turn at the root, and keeps what follows: global bounds, and cliques and
/// implications for the separators (Savelsbergh, "Preprocessing and probing techniques for mixed integer programming
/// problems", 1994). Only binaries that are fractional in some relaxation are worth it, and each is probed once.
class Probing {
 public:
  explicit Probing(Worker& worker) : worker_(worker), is_probed_(worker.problem.columns(), 0) {}

  /// At level 0. Returns false if no better solution is left.
  bool probe_fractional(std::span<const double> x, Work budget);

 private:
  bool probe(int column);
  void record(Literal cause);

  Worker& worker_;
  std::vector<std::uint8_t> is_probed_;
  std::vector<BoundChange> under_zero_;
};

}  // namespace farkas
