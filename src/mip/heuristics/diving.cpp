#include "mip/heuristics/diving.h"

#include <algorithm>
#include <cmath>

#include "mip/heuristics/rounding.h"
#include "mip/quadratic/refinement.h"

namespace farkas {
namespace {

struct Rounding {
  double rank;  ///< The least goes first.
  Candidate candidate;
  bool up;
};

Rounding choose_rounding(Worker& worker, DiveRule rule, const Candidate& candidate) {
  const MipProblem& problem = worker.problem;
  const int j = candidate.subject;
  const auto [down, up] = candidate.distance;
  if (j >= problem.columns() || problem.is_integer[j] == 0) rule = DiveRule::nearest;
  const auto toward = [&](bool is_up, double rank) { return Rounding{rank, candidate, is_up}; };
  switch (rule) {
    case DiveRule::upward:
      return toward(true, up);
    case DiveRule::pseudocost: {
      const double down_gain = worker.shared.pseudocosts.expected_gain(candidate, false) + 1e-9;
      const double up_gain = worker.shared.pseudocosts.expected_gain(candidate, true) + 1e-9;
      const bool is_up = down > 0.7 || (down >= 0.3 && up_gain < down_gain);
      return toward(is_up, is_up ? std::sqrt(up) * up_gain / down_gain : 10.0 * std::sqrt(down) * down_gain / up_gain);
    }
    case DiveRule::locks: {
      const int down_locks = problem.down_locks[j];
      const int up_locks = problem.up_locks[j];
      const bool is_up = up_locks == down_locks ? up <= down : up_locks < down_locks;
      // A column without locks can be rounded at the very end.
      const int locks = std::min(down_locks, up_locks);
      return toward(is_up, (locks == 0 ? 1e6 : locks) + (is_up ? up : down));
    }
    case DiveRule::guided: {
      const bool is_up = worker.shared.incumbent.guide()[j] > candidate.split;
      return toward(is_up, is_up ? up : down);
    }
    case DiveRule::vector_length: {
      const double cost = problem.model.cost[j];
      const bool is_up = cost >= 0.0;
      return toward(is_up, (is_up ? up : down) * (std::abs(cost) + 1e-6) / (problem.column(j).size() + 1));
    }
    case DiveRule::nearest:
      break;
  }
  return toward(up <= down, std::min(down, up));
}

class Dive {
 public:
  Dive(Worker& worker, DiveRule rule, Work budget) : worker_(worker), rule_(rule), limit_(worker.work() + budget) {}

  void run() {
    const Work start = worker_.work();
    for (int steps = 0; worker_.work() < limit_; ++steps) {
      const std::span<const double> x = worker_.relaxation->primal();
      worker_.find_violated(x, worker_.shared.settings.miptol, candidates_);
      if (candidates_.empty()) {
        offer_optimum(worker_, "dive");
        return;
      }
      round_by_locks(worker_, x, candidates_, "dive");
      const Work needed = steps < 3 ? 0 : (worker_.work() - start) / steps * size_of(candidates_);
      const int batch = static_cast<int>(
          std::clamp<Work>(needed / std::max<Work>(limit_ - worker_.work(), 1) + 1, 1, size_of(candidates_) / 5 + 1));
      rank(batch);
      if (!(batch > 1 && step(batch, false)) && !step(1, false) && !step(1, true)) return;
    }
  }

 private:
  void rank(int count) {
    roundings_.clear();
    for (const Candidate& candidate : candidates_) {
      Rounding rounding = choose_rounding(worker_, rule_, candidate);
      rounding.rank *= 1.0 + 0.05 * worker_.random.uniform();
      roundings_.push_back(rounding);
    }
    std::partial_sort(roundings_.begin(), roundings_.begin() + count, roundings_.end(),
                      [](const Rounding& a, const Rounding& b) { return a.rank < b.rank; });
    worker_.spend(20 * size_of(candidates_));
  }

  /// Makes the first `count` roundings, or their opposites, and undoes them if the relaxation is then not solved.
  bool step(int count, bool opposite) {
    Domain& domain = worker_.domain;
    const int level = domain.level();
    for (int k = 0; k < count; ++k) {
      const Rounding& rounding = roundings_[k];
      bounds_.clear();
      rounding.candidate.object->child(rounding.candidate, rounding.up != opposite, bounds_);
      const int before = domain.level();
      if (worker_.descend(bounds_)) continue;
      domain.backtrack(before);
      if (k == 0) return false;
    }
    if (worker_.solve({.work_limit = std::max<Work>(limit_ - worker_.work(), 1)}) == LpStatus::optimal) return true;
    domain.backtrack(level);
    return false;
  }

  Worker& worker_;
  DiveRule rule_;
  Work limit_;
  std::vector<Candidate> candidates_;
  std::vector<Rounding> roundings_;
  std::vector<BoundChange> bounds_;
};

}  // namespace

void dive(Worker& worker, DiveRule rule, Work budget) {
  Trial trial(worker);
  Dive(worker, rule, budget).run();
  trial.end();
}

}  // namespace farkas
