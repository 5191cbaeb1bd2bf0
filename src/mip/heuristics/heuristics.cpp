#include "mip/heuristics/heuristics.h"

#include <algorithm>
#include <cmath>

#include "controls/phase_timer.h"
#include "mip/heuristics/diving.h"
#include "mip/heuristics/feasibility_jump.h"
#include "mip/heuristics/feasibility_pump.h"
#include "mip/heuristics/fix_and_propagate.h"
#include "mip/heuristics/rounding.h"

namespace farkas {
namespace {

/// Of the work that the search spends outside heuristics, for a kind with an ordinary record.
constexpr std::array<double, Heuristics::kKinds> kShares = {0.01, 0.01, 0.005, 0.02, 0.06, 0.04, 0.1};

constexpr int kDeepestSubproblem = 2;

}  // namespace

bool Heuristics::is_enabled(Kind kind) const {
  const SharedSearch& shared = worker_.shared;
  const Settings& settings = shared.settings;
  if (settings.heurstrategy == 0 || (settings.heurstrategy == 1 && kind != kRounding)) return false;
  if ((settings.heurselect & (1 << kind)) == 0 || shared.environment.deadline.cause() != Deadline::Cause::none)
    return false;
  if (kind == kRens || kind == kRins) {
    return shared.environment.depth < kDeepestSubproblem && size_of(worker_.problem.integers) >= 10 &&
           (kind == kRens || shared.incumbent.exists());
  }
  if (kind == kJump || kind == kPump)
    return shared.environment.depth == 0 && !shared.incumbent.exists() && !worker_.problem.integers.empty();
  return kind == kDive || !worker_.problem.integers.empty();
}

bool Heuristics::may_run_in_tree() const {
  const Settings& settings = worker_.shared.settings;
  return settings.heurdepth != 0 && (settings.heurmaxnodes < 0 || history_.tree_nodes < settings.heurmaxnodes) &&
         (settings.heurmaxsol < 0 || history_.tree_solutions < settings.heurmaxsol);
}

Work Heuristics::pass() const {
  const MipProblem& problem = worker_.problem;
  return Work{problem.model.matrix.nonzeros()} + 5 * Work{problem.rows() + problem.columns()} + 1000;
}

Work Heuristics::own_work() const {
  Work work = worker_.shared.environment.work + worker_.work();
  for (const History::Record& record : history_.records) work -= record.work;
  return work;
}

Work Heuristics::allowance(Kind kind) const {
  const History::Record& record = history_.records[kind];
  const double merit = std::clamp((3.0 + 12.0 * record.successes) / (3.0 + record.calls), 0.3, 4.0);
  const double urgency = worker_.shared.incumbent.cutoff() < kInfinity ? 1.0 : 3.0;
  return static_cast<Work>(kShares[kind] * merit * urgency * static_cast<double>(own_work())) - record.work;
}

bool Heuristics::is_due(Kind kind) const { return is_enabled(kind) && allowance(kind) > 0; }

// Returns whether the incumbent has improved.
template <typename Run>
bool Heuristics::attempt(Kind kind, Run run) {
  if (!is_enabled(kind)) return false;
  const SharedSearch& shared = worker_.shared;
  const PhaseTimer timer(shared.environment.context, &Statistics::heurtime);
  const auto total_work = [&] { return shared.environment.work + worker_.work(); };
  const Work before = total_work();
  const std::int64_t improvements = shared.incumbent.improvements();
  run();
  const bool has_improved = shared.incumbent.improvements() > improvements;
  if (shared.incumbent.improvements() > history_.polished && is_enabled(kRounding)) {
    improve_by_single_moves(worker_);
    history_.polished = shared.incumbent.improvements();
  }
  History::Record& record = history_.records[kind];
  record.work += total_work() - before;
  ++record.calls;
  record.successes += static_cast<int>(has_improved);
  return has_improved;
}

void Heuristics::jump(std::span<const double> start, Work budget) {
  attempt(kJump, [&] {
    SharedSearch& shared = worker_.shared;
    const Trail& trail = worker_.domain.trail();
    const JumpOutcome outcome =
        feasibility_jump(worker_.problem, trail.root_lowers(), trail.root_uppers(), start, shared.incumbent.cutoff(),
                         budget, worker_.random, shared.environment.deadline);
    worker_.spend(outcome.work);
    if (!outcome.x.empty()) shared.incumbent.offer(outcome.x, "feasibility jump");
  });
}

bool Heuristics::next_dive(Work budget) {
  return attempt(kDive, [&] {
    auto rule = static_cast<DiveRule>(history_.records[kDive].calls % kDiveRules);
    if (rule == DiveRule::guided && !worker_.shared.incumbent.exists()) rule = DiveRule::upward;
    dive(worker_, rule, budget);
  });
}

bool Heuristics::run_neighbourhood(Kind kind, std::span<const double> x, Work budget) {
  return attempt(kind, [&] { (kind == kRens ? history_.rens : history_.rins).run(worker_, x, budget); });
}

void Heuristics::before_relaxation() {
  if (history_.records[kJump].calls == 0 && !worker_.shared.environment.deadline.expired()) jump({}, 30 * pass());
}

void Heuristics::after_first_relaxation(std::span<const double> x) {
  attempt(kRounding, [&] { round_and_shift(worker_, x); });
  attempt(kFixAndPropagate, [&] { fix_and_propagate(worker_, x, false, 50 * pass() + own_work() / 4); });
  // A first solution lets reduced costs shrink the model before cuts make it harder.
  if (history_.records[kDive].calls == 0) next_dive(200 * pass() + own_work());
}

void Heuristics::round(std::span<const double> x) {
  if (is_due(kRounding)) attempt(kRounding, [&] { round_and_shift(worker_, x); });
  if (is_due(kFixAndPropagate)) attempt(kFixAndPropagate, [&] { fix_and_propagate(worker_, x, true, 50 * pass()); });
}

bool Heuristics::at_root(int stage, std::span<const double> x) {
  const bool is_subproblem = worker_.shared.environment.depth > 0;
  const Work budget = (500 * pass() + own_work()) / (is_subproblem ? 3 : 1);
  // After a restart, a kind runs again only if it has not had much more than its share.
  const auto may_run = [&](Kind kind) { return allowance(kind) > -budget / 2; };
  recent_point_.assign(x.begin(), x.end());
  switch (stage) {
    case 0:
      if (may_run(kDive)) next_dive(budget / 2);
      return true;
    case 1:
      if (may_run(kRens) && !is_subproblem) run_neighbourhood(kRens, x, budget);
      return true;
    case 2:
      if (may_run(kJump)) jump(x, 100 * pass() + budget / 10);
      if (may_run(kPump)) attempt(kPump, [&] { feasibility_pump(worker_, x, budget / 2); });
      last_stage_improved_ = true;
      return true;
    default:
      last_stage_improved_ = last_stage_improved_ && stage < 8 && !is_subproblem && (stage > 3 || may_run(kRins)) &&
                             run_neighbourhood(kRins, x, budget);
      return last_stage_improved_;
  }
}

void Heuristics::at_node(std::span<const double> x, std::span<const Candidate> candidates, int depth,
                         bool starts_plunge) {
  const SharedSearch& shared = worker_.shared;
  const Settings& settings = shared.settings;
  if (depth == 0 || !may_run_in_tree() || (settings.heurdepth > 0 && depth > settings.heurdepth)) return;
  if (settings.heurfreq == 0 || (settings.heurfreq > 0 && depth % settings.heurfreq != 0)) return;
  const std::int64_t improvements = shared.incumbent.improvements();
  if (is_enabled(kRounding)) round_by_locks(worker_, x, candidates, "rounding");
  if (starts_plunge || settings.heurfreq > 0 || worker_.random.below(20) == 0) {
    if (starts_plunge || recent_point_.empty()) recent_point_.assign(x.begin(), x.end());
    const Work before = worker_.work();
    round(x);
    if (is_due(kDive)) next_dive(std::max(2 * allowance(kDive), 200 * pass() + own_work() / 50));
    history_.tree_nodes += static_cast<int>(worker_.work() > before);
  }
  history_.tree_solutions += shared.incumbent.improvements() - improvements;
}

bool Heuristics::is_neighbourhood_search_due() const {
  return may_run_in_tree() && worker_.shared.settings.heurfreq != 0 && !recent_point_.empty() &&
         (is_due(kRins) || is_due(kRens) || is_due(kJump));
}

void Heuristics::search_neighbourhood() {
  const std::int64_t improvements = worker_.shared.incumbent.improvements();
  const Work budget = 1000 * pass() + own_work() / 10;
  if (is_due(kJump)) {
    jump(recent_point_, budget / 5);
  } else {
    run_neighbourhood(is_due(kRins) ? kRins : kRens, recent_point_, budget);
  }
  ++history_.tree_nodes;
  history_.tree_solutions += worker_.shared.incumbent.improvements() - improvements;
}

}  // namespace farkas
