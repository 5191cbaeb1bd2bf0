#pragma once

#include <algorithm>

#include "controls/context.h"

namespace farkas {

/// Adds the seconds of its life to one of the attributes that say where the time went, less those that timers within it
/// have added meanwhile. So no second is counted twice. Without a context it does nothing, which leaves the time of a
/// sub-problem to the phase that posed it.
class PhaseTimer {
 public:
  PhaseTimer(Context* context, double Statistics::*phase) : context_(context), phase_(phase) {
    if (context_ != nullptr) uncounted_before_ = uncounted_seconds();
  }
  PhaseTimer(const PhaseTimer&) = delete;
  PhaseTimer& operator=(const PhaseTimer&) = delete;
  ~PhaseTimer() {
    if (context_ != nullptr) context_->statistics.*phase_ += std::max(0.0, uncounted_seconds() - uncounted_before_);
  }

 private:
  [[nodiscard]] double uncounted_seconds() const {
    const Statistics& s = context_->statistics;
    return context_->deadline.elapsed() - (s.presolvetime + s.simplextime + s.bartime + s.crossovertime + s.cuttime +
                                           s.heurtime + s.branchtime + s.nodetime + s.checktime);
  }

  Context* context_;
  double Statistics::*phase_;
  double uncounted_before_ = 0.0;
};

}  // namespace farkas
