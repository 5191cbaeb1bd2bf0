#pragma once

#include <memory>
#include <string>

#include "base/deadline.h"
#include "base/sparse.h"
#include "base/work.h"
#include "mip/cuts/separation.h"
#include "mip/domain/clique_table.h"
#include "mip/domain/implications.h"
#include "mip/known_optimum.h"
#include "mip/problem.h"

namespace farkas {

struct Settings;

/// All separators and the pool of their cuts. Every cut is globally valid. `docs/cuts.md` describes the methods.
class CutGenerator {
 public:
  /// All arguments must outlive the generator; the two tables may grow between rounds. Costs next to nothing.
  CutGenerator(const MipProblem& problem, const CliqueTable& cliques, const Implications& implications,
               const Settings& settings, KnownOptimum& known_optimum, Deadline& deadline);
  CutGenerator(const CutGenerator&) = delete;
  CutGenerator& operator=(const CutGenerator&) = delete;
  ~CutGenerator();

  /// Generates cuts into the pool, and returns the best violated ones of the pool that are not in `round.cuts`. Ages
  /// the cuts that are not in `round.cuts`.
  CutRows separate(const SeparationRound& round);
  /// For a valid row `row'x <= upper` from elsewhere.
  void add_to_pool(SparseView row, double upper);

  [[nodiscard]] Work work() const;
  /// How many different cuts of each family were selected, as in "gomory 12, mir 40".
  [[nodiscard]] std::string summary() const;

 private:
  class Engine;
  std::unique_ptr<Engine> engine_;
};

}  // namespace farkas
