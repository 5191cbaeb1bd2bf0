#pragma once

#include <optional>
#include <vector>

#include "mip/branching/branching_object.h"
#include "mip/branching/pseudocosts.h"
#include "mip/cuts/cut_generator.h"
#include "mip/domain/clique_table.h"
#include "mip/domain/implications.h"
#include "mip/domain/reduced_cost_fixing.h"
#include "mip/environment.h"
#include "mip/incumbent.h"
#include "mip/known_optimum.h"
#include "mip/problem.h"

namespace farkas {

/// What a worker has derived since it last told the other workers.
struct Lessons {
  SparseMatrix cuts;
  std::vector<double> cut_uppers;
  std::vector<std::vector<BoundChange>> conflicts;
};

/// What the parts of one worker's search have in common. Each worker has its own.
struct SharedSearch {
  const MipProblem& problem;
  MipEnvironment& environment;
  Incumbent& incumbent;
  KnownOptimum& known_optimum;
  const Settings& settings = environment.settings;

  BranchingObjects entities = branching_objects(problem);
  CliqueTable cliques{problem};
  Implications implications{problem.columns()};
  CutGenerator cut_generator{problem, cliques, implications, settings, known_optimum, environment.deadline};
  Pseudocosts pseudocosts{problem.columns() + size_of(problem.model.sets), settings.pseudocost};
  RootReducedCosts root_reduced_costs{problem};
  std::optional<Lessons> lessons = {};  ///< Kept only while there are other workers.

  // The bits of MIPPRESOLVE.
  [[nodiscard]] bool fixes_by_reduced_cost() const { return (settings.mippresolve & 1) != 0; }
  [[nodiscard]] bool propagates() const { return (settings.mippresolve & 2) != 0; }
  [[nodiscard]] bool probes() const { return (settings.mippresolve & 6) == 6; }
};

}  // namespace farkas
