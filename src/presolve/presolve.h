// Reduces a model to a smaller one with the same optimum.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/deadline.h"
#include "base/log.h"
#include "base/work.h"
#include "farkas/model.h"
#include "presolve/postsolve.h"

namespace farkas {

struct Settings;

struct PresolveOptions {
  /// Honour the discrete entities and use the reductions that rest on them. Only primal solutions can be restored.
  bool discrete = false;
  /// False when a callback may reject solutions or add rows. Then no feasible point is removed, and each column stays
  /// an affine function of the reduced ones.
  bool complete_model = true;
  /// Cheap reductions only, for the sub-problems of heuristics.
  bool quick = false;
  /// An optimum of the model, or empty. The first reduction that loses its value is named in a warning.
  std::span<const double> known_optimum;
  /// No column is added or merged, so that a bound on a reduced column is one on an original column.
  bool plain_columns = false;
};

enum class PresolveStatus : std::uint8_t {
  reduced,  ///< Also when the deadline cut it short, and when nothing is left.
  infeasible,
  infeasible_or_unbounded,
};

struct Presolved {
  PresolveStatus status = PresolveStatus::reduced;
  Model model;  ///< Normalised and without names. Its objective, offset included, equals the original's.
  /// One flag for each reduced column of a discrete model. Flagged columns are continuous, but whatever integral values
  /// the declared integers take, some best completion has them integral too.
  std::vector<std::uint8_t> implied_integer;
  Postsolve postsolve;
  Work work = 0;
};

/// `model` is normalised (see `model/normalize.h`).
[[nodiscard]] Presolved presolve(const Model& model, const Settings& settings, const PresolveOptions& options,
                                 Deadline& deadline, const Log& log);

}  // namespace farkas
