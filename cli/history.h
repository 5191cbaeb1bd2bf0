#pragma once

#include <vector>

#include "standing.h"

namespace farkas::cli {

/// The course of a solve, for a chart. Samples closer than a small fraction of the time so far are merged, so their
/// number grows only with the logarithm of the length of the run.
class History {
 public:
  struct Sample {
    double seconds = 0.0;
    Standing standing;
  };

  void add(double seconds, const Standing& now) {
    constexpr double kResolution = 1.0 / 300;
    if (!samples_.empty() && now.method == Standing::Method::search) {
      const Standing& last = samples_.back().standing;
      if (now.objective == last.objective && now.bound == last.bound) return;
    }
    if (samples_.size() >= 2 && seconds - samples_.end()[-2].seconds < kResolution * (seconds - samples_[0].seconds)) {
      samples_.pop_back();
    }
    samples_.push_back({seconds, now});
  }

  [[nodiscard]] const std::vector<Sample>& samples() const { return samples_; }

 private:
  std::vector<Sample> samples_;
};

}  // namespace farkas::cli
