#include "analysis/deletion_filter.h"

#include <span>
#include <vector>

namespace farkas {
namespace {

using State = Suspects::State;

class DeletionFilter {
 public:
  DeletionFilter(const Conditions& whole, std::int64_t node_limit, SubSolver& solver, Suspects& suspects)
      : whole_(whole), solver_(solver), suspects_(suspects), controls_(solver.controls()) {
    Internals::of(controls_).maxnode = node_limit;
  }

  /// A solve that was undecided may be decided once the set is smaller.
  void run() {
    do {
      is_worth_repeating_ = has_undecided_ = false;
      for (int stage = 0; stage < kStages; ++stage) settle(open_suspects(stage));
      suspects_.forget_dropped();
    } while (is_worth_repeating_);
  }

 private:
  static constexpr int kStages = 4;

  [[nodiscard]] int stage_of(Condition condition) const {
    if (is_side(condition)) return 0;
    if (!is_bound(condition)) return 1;
    return whole_.model().kind(condition.index) == ColumnKind::continuous ? 2 : 3;
  }

  [[nodiscard]] std::vector<int> open_suspects(int stage) const {
    std::vector<int> group;
    for (int k = 0; k < suspects_.size(); ++k) {
      if (suspects_.states[k] == State::open && stage_of(suspects_.conditions[k]) == stage) group.push_back(k);
    }
    return group;
  }

  void settle(std::span<const int> group) {
    if (group.empty() || solver_.deadline().expired()) return;
    mark(group, State::dropped);
    const Status status = solve_remainder();
    if (status == Status::infeasible) {
      is_worth_repeating_ = has_undecided_;
      return;
    }
    mark(group, State::open);
    if (group.size() > 1) {
      settle(group.first(group.size() / 2));
      settle(group.subspan(group.size() / 2));
    } else if (status == Status::optimal) {
      mark(group, State::needed);
    } else {
      has_undecided_ = true;
    }
  }

  void mark(std::span<const int> group, State state) {
    for (const int k : group) suspects_.states[k] = state;
  }

  Status solve_remainder() {
    Suspects remainder = suspects_;
    remainder.forget_dropped();
    return solver_.solve(whole_.subsystem(remainder.conditions).model, controls_).status;
  }

  const Conditions& whole_;
  SubSolver& solver_;
  Suspects& suspects_;
  Controls controls_;
  bool has_undecided_ = false;
  bool is_worth_repeating_ = false;
};

}  // namespace

void filter_by_deletion(const Conditions& whole, std::int64_t node_limit, SubSolver& solver, Suspects& suspects) {
  DeletionFilter(whole, node_limit, solver, suspects).run();
}

}  // namespace farkas
