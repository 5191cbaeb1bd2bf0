#pragma once

#include <vector>

#include "controls/settings.h"
#include "mip/cuts/cut_generator.h"
#include "model/normalize.h"

namespace farkas::testing {

/// A relaxation with a cut generator. Every cut stays in the relaxation.
struct CutLoop {
  explicit CutLoop(const Model& model)
      : problem(normalized(model, 0.0), {}),
        cliques(problem),
        implications(problem.columns()),
        lp(problem.relaxation(), settings, deadline),
        generator(problem, cliques, implications, settings, known_optimum, deadline) {}

  /// Solves and separates, without adding the cuts.
  CutRows separate(unsigned families, bool is_root = true, int most_cuts = 20) {
    if (lp.solve() != LpStatus::optimal) return {};
    return generator.separate({lp, cuts, problem.lower, problem.upper, families, is_root, 0, most_cuts});
  }

  void add(const CutRows& found) {
    lp.add_rows(found.rows, std::vector<double>(found.size(), -kInfinity), found.upper);
    for (int k = 0; k < found.size(); ++k) {
      append(cuts.rows, slice(found.rows, k));
      cuts.upper.push_back(found.upper[k]);
      cuts.id.push_back(found.id[k]);
    }
  }

  double bound_after(int rounds, unsigned families) {
    for (int round = 0; round < rounds; ++round) add(separate(families));
    return lp.solve() == LpStatus::optimal ? lp.objective() : kInfinity;
  }

  Settings settings;
  Deadline deadline;
  KnownOptimum known_optimum;
  MipProblem problem;
  CliqueTable cliques;
  Implications implications;
  Simplex lp;
  CutGenerator generator;
  CutRows cuts;
};

}  // namespace farkas::testing
