#pragma once

#include <array>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "mip/branching/branching_object.h"

namespace farkas {

/// What branching on each subject has brought so far: objective gain per unit of distance (Bénichou et al., 1971),
/// and, to break ties, implied bounds, infeasible children and part in conflicts (Achterberg and Berthold, "Hybrid
/// branching", 2009).
class Pseudocosts {
 public:
  /// `initial` is the gain assumed before anything is known.
  Pseudocosts(int subjects, double initial) : history_(subjects), initial_(initial) {}

  /// Takes over what `other` knows, at reduced weight. Column `j` here is column `origin[j]` there, or new if negative.
  void inherit(const Pseudocosts& other, std::span<const int> origin);

  void record_gain(int subject, bool up, double distance, double gain);
  void record_child(int subject, bool up, int inferences, bool is_infeasible);
  void record_conflict(std::span<const BoundChange> bounds);

  /// The calls of `record_gain` and `record_child`, for another worker to repeat.
  struct Journal {
    struct Gain {
      int subject;
      bool up;
      double distance;
      double gain;
    };
    struct Child {
      int subject;
      bool up;
      int inferences;
      bool is_infeasible;
    };
    std::vector<Gain> gains;
    std::vector<Child> children;
  };
  /// Gives the calls since the last time, and starts a new journal. None is kept before the first time.
  Journal take_journal() { return std::exchange(journal_, Journal()).value_or(Journal()); }
  void close_journal() { journal_.reset(); }
  void repeat(const Journal& journal);

  [[nodiscard]] double expected_gain(const Candidate& candidate, bool up) const {
    const Side& side = history_[candidate.subject][up ? 1 : 0];
    return candidate.distance[up ? 1 : 0] * (side.gain.count > 0.0 ? side.gain.value : mean_gain());
  }
  /// The number of observations in the direction that has fewer.
  [[nodiscard]] double reliability(int subject) const;
  /// The merit of a branching whose children gain this much; greater is better.
  [[nodiscard]] double score(int subject, double down_gain, double up_gain) const;
  [[nodiscard]] double inferences(int subject, bool up) const { return history_[subject][up ? 1 : 0].inferences.value; }

 private:
  struct Mean {
    double value = 0.0;
    double count = 0.0;

    void add(double sample) { value += (sample - value) / ++count; }
  };
  struct Side {
    Mean gain;
    Mean inferences;
    Mean infeasibility;
    double conflicts = 0.0;
  };

  [[nodiscard]] double mean_gain() const { return all_.gain.count > 0.0 ? all_.gain.value : initial_; }

  std::vector<std::array<Side, 2>> history_;
  Side all_;
  Mean child_gain_;
  double conflict_weight_ = 1.0;  ///< Grows, so that recent conflicts count for more.
  double initial_;
  std::optional<Journal> journal_;
};

}  // namespace farkas
