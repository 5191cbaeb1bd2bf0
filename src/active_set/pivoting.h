#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "active_set/direction.h"
#include "active_set/kkt_state.h"
#include "active_set/pricing.h"
#include "base/random.h"
#include "simplex/simplex.h"

namespace farkas {

/// What one solve may do, and where it reports.
struct KktRun {
  KktState& state;
  double cutoff;  ///< Scaled, without the constant.
  std::int64_t iteration_limit;
  Work work_limit;
  int report_frequency;
  const std::function<void(const SimplexProgress&)>& observer;
  std::vector<double>& ray;   ///< Scaled, by pair.
  double bound = -kInfinity;  ///< The best that was proven; as `cutoff`.
  std::int64_t last_patient_iteration = 0;
};

/// The primal and the dual active-set method as one scheme of complementary pivots (van de Panne and Whinston, 1964;
/// with the shifts of Forsgren, Gill and Wong, "Primal and dual active-set methods for convex quadratic programming",
/// 2016).
///
/// A *sweep* takes a basic variable that violates a bound, the *target*, to that bound. Its partner enters. If a
/// variable of the other kind, which is *guarded*, reaches a bound first, that one leaves and its partner enters next,
/// and so on until the target leaves and the basis is complementary again. With a level as target this is the dual
/// method, and with a multiplier the primal one. Only the first step of a sweep can be endless, and then it is a ray.
///
/// Throughout a sweep, `hold` describes a regular complementary basis, so the sweep can be abandoned at any pivot.
class ComplementaryPivoting {
 public:
  enum class Outcome : std::uint8_t { done, ray, cut_off, limit, stopped, trouble, cycling };

  /// Lists the violated variables of a kind, and returns how many there are.
  int count_violated(KktState& state, Kind kind) { return pricing_.start(state, kind); }

  /// Sweeps until none of the variables last counted is violated; `targets` is their kind. Guarded variables that start
  /// outside their bounds get wider ones. Each rise of `caution` makes small pivots less welcome.
  Outcome run(KktRun& run, Kind targets, bool perturb, int caution);

  /// Rids multipliers of wrong signs, without regard to the bounds of basic levels: a level is released if it meets
  /// curvature, and else moved to its other bound.
  Outcome release_wrong_signs(KktRun& run);

 private:
  enum class Pivot : std::uint8_t { made, retry, failed };

  /// How a step ends: the variable that reaches a bound, which may be the entering one.
  struct Step {
    int leaving = KktState::kNonbasic;  ///< `kNonbasic` if the step is endless.
    double length = kInfinity;
    double sign = 1.0;
  };

  Outcome sweep(KktRun& run, int target);
  Step choose_step(KktState& state, int target, double goal, bool is_first, double least_pivot);
  Outcome examine_endless_step(KktRun& run, int target, double goal, Step& step);
  Pivot check_pivot(KktState& state, int leaving);
  void move(KktState& state, double change);
  void exchange(KktState& state, int leaving);
  void begin_sweep(KktState& state, int target, double goal);
  void record_block(KktState& state, const Step& step);
  void widen(KktState& state, int variable);
  void widen_guarded(KktState& state, bool all);
  Outcome attend(KktRun& run);
  bool is_cut_off(KktRun& run);
  void report(KktRun& run) const;

  KktPricing pricing_;
  Direction direction_;
  ScatteredVector row_;
  Random random_;
  Kind targets_ = Kind::level;
  Kind guarded_ = Kind::multiplier;
  double objective_ = 0.0;  ///< Followed step by step.
  double least_pivot_ = 0.0;
  std::int64_t next_cutoff_test_ = 0;
  int refusals_ = 0;
  bool is_perturbed_ = false;
  bool wants_factors_ = false;
};

}  // namespace farkas
