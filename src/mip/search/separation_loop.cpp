#include "mip/search/separation_loop.h"

#include <algorithm>
#include <cmath>

#include "controls/phase_timer.h"
#include "mip/quadratic/refinement.h"

namespace farkas {
namespace {

// For a persistence of 1.
constexpr int kRootRounds = 30;
constexpr Work kRootWorkPerEntry = 20'000;
constexpr Work kMostRootWork = 300'000'000;
constexpr double kLeastProgress = 0.03;

constexpr double kUselessShareOfGap = 0.002;

bool is_past_cut_time(const SharedSearch& shared) {
  const auto limit = static_cast<double>(shared.settings.maxcuttime);
  return limit > 0.0 && shared.environment.deadline.elapsed() >= limit;
}

}  // namespace

// How much longer than usual the loops go on.
double SeparationLoop::persistence() const {
  const SharedSearch& shared = worker_.shared;
  if (shared.environment.depth > 0) return 0.2;
  const std::int64_t strategy = shared.settings.cutstrategy;
  if (strategy == 3 || history_.is_intense) return 6.0;
  return strategy == 1 ? 0.25 : (strategy == 2 ? 2.0 : 1.0);
}

bool SeparationLoop::intensify() {
  const SharedSearch& shared = worker_.shared;
  if (history_.is_intense || !history_.has_more_to_give || shared.settings.cutstrategy >= 0 ||
      shared.environment.depth > 0)
    return false;
  return history_.is_intense = true;
}

unsigned SeparationLoop::families(int round, std::int64_t cover_rounds, std::int64_t gomory_rounds,
                                  int automatic) const {
  unsigned mask = static_cast<unsigned>(worker_.shared.settings.cutselect) & CutFamily::kAll;
  const unsigned covers = CutFamily::kKnapsackCover | CutFamily::kFlowCover;
  if (round >= automatic) mask &= covers | CutFamily::kGomory;
  if (round >= (cover_rounds < 0 ? automatic : cover_rounds)) mask &= ~covers;
  if (round >= (gomory_rounds < 0 ? automatic : gomory_rounds)) mask &= ~CutFamily::kGomory;
  return mask;
}

int SeparationLoop::separate(unsigned family_mask, bool is_root, int round, int most_cuts, Work budget) {
  SharedSearch& shared = worker_.shared;
  Relaxation& relaxation = *worker_.relaxation;
  const Trail& trail = worker_.domain.trail();
  const Work before = shared.cut_generator.work();
  shared.known_optimum.note_cutoff(shared.incumbent.cutoff());
  const CutRows cuts =
      shared.cut_generator.separate({relaxation.linear_program(), relaxation.cuts(), trail.root_lowers(),
                                     trail.root_uppers(), family_mask, is_root, round, most_cuts, budget});
  worker_.spend(shared.cut_generator.work() - before);
  relaxation.age_cuts();
  if (cuts.size() == 0) return 0;
  for (int k = 0; shared.lessons && k < cuts.size(); ++k) {
    append(shared.lessons->cuts, slice(cuts.rows, k));
    shared.lessons->cut_uppers.push_back(cuts.upper[k]);
  }
  if (is_root) relaxation.remove_old_cuts(2, 1);
  relaxation.add_cuts(cuts);
  return cuts.size();
}

LpStatus SeparationLoop::cut_root(const std::function<bool()>& between_rounds) {
  const SharedSearch& shared = worker_.shared;
  Relaxation& relaxation = *worker_.relaxation;
  if (shared.settings.cutstrategy == 0) return LpStatus::optimal;
  const PhaseTimer timer(shared.environment.context, &Statistics::cuttime);
  const double bound = relaxation.objective();
  history_.first_bound = std::min(history_.first_bound, bound);
  const std::shared_ptr<const PackedBasis> basis = relaxation.pack_basis();
  const LpStatus status = add_root_rounds(between_rounds);
  if (status != LpStatus::optimal || relaxation.cuts().size() == 0 || shared.settings.cutstrategy > 0) return status;

  // Cuts that leave the bound where it was only slow the nodes down. The old basis makes them slack.
  const double size = std::max(1.0, std::abs(bound));
  const double gap = shared.incumbent.cutoff() - bound;
  const bool can_judge = gap < kInfinity && gap >= 1e-3 * size;
  if (!can_judge || relaxation.objective() - bound > kUselessShareOfGap * std::min(gap, size)) return status;
  relaxation.load_basis(*basis);
  relaxation.remove_old_cuts(0, 1);
  return solve_and_refine(worker_);
}

LpStatus SeparationLoop::add_root_rounds(const std::function<bool()>& between_rounds) {
  const SharedSearch& shared = worker_.shared;
  const Settings& settings = shared.settings;
  Relaxation& relaxation = *worker_.relaxation;
  history_.intense_roots += static_cast<int>(history_.is_intense);
  const double patience = persistence() / std::max(history_.intense_roots, 1);
  const int most_rounds = static_cast<int>(kRootRounds * patience);
  const int most_stalls = patience < 1.0 ? 2 : static_cast<int>(2 + patience);
  const int most_cuts = std::clamp(worker_.problem.rows(), 100, 2000);
  const Work size = worker_.problem.model.matrix.nonzeros() + 10 * Work{worker_.problem.rows()} + 2000;
  const Work first_solve = relaxation.work();
  const Work allowance = 2 * first_solve + std::min<Work>(kRootWorkPerEntry * size, kMostRootWork);
  const Work work_limit = worker_.work() + static_cast<Work>(patience * static_cast<double>(allowance));

  double bound_at_progress = relaxation.objective();
  int stalls = 0;
  for (int round = 0; worker_.work() < work_limit && !is_past_cut_time(shared); ++round) {
    const unsigned mask = families(round, settings.covercuts, settings.gomcuts, most_rounds);
    if (mask == 0) break;
    history_.has_more_to_give = separate(mask, true, round, most_cuts, 300 * size + first_solve / 2) > 0;
    if (!history_.has_more_to_give) break;
    const LpStatus status =
        solve_and_refine(worker_, {.work_limit = std::max(work_limit - worker_.work(), 2 * first_solve + 1000 * size)});
    if (status != LpStatus::optimal) return status;
    const double bound = relaxation.objective();
    if (!between_rounds()) break;

    // Progress is measured against what cuts have gained so far, or against the gap that is left if that is less.
    const double gained = bound - history_.first_bound;
    const double gap = shared.incumbent.cutoff() - bound;
    const double scale = gap < kInfinity ? std::max(std::min(gained, gap), 0.05 * gap) : gained;
    if (bound - bound_at_progress >
        std::max(kLeastProgress / patience * scale, 1e-7 * std::max(1.0, std::abs(bound)))) {
      bound_at_progress = bound;
      stalls = 0;
    } else if (++stalls >= most_stalls) {
      break;
    }
  }
  return LpStatus::optimal;
}

bool SeparationLoop::cut_node(int depth, int round, bool starts_plunge) {
  const SharedSearch& shared = worker_.shared;
  const Settings& settings = shared.settings;
  if (settings.cutstrategy == 0 || depth == 0 || is_past_cut_time(shared)) return false;
  if (settings.cutdepth >= 0 && depth > settings.cutdepth) return false;
  if (settings.cutfreq >= 0) {
    if (settings.cutfreq == 0 || depth % settings.cutfreq != 0) return false;
  } else {
    const double success = (helpful_rounds_ + 1.0) / (tree_rounds_ + 4.0);
    const double share = std::min(persistence(), 2.0) * (0.01 + 0.3 * success * success);
    if (!(starts_plunge || depth <= 4) || static_cast<double>(tree_work_) > share * static_cast<double>(worker_.work()))
      return false;
  }
  const unsigned mask = families(round, settings.treecovercuts, settings.treegomcuts, 1);
  if (mask == 0) return false;
  const PhaseTimer timer(shared.environment.context, &Statistics::cuttime);
  const Work before = worker_.work();
  const Work budget = 30 * (Work{worker_.problem.model.matrix.nonzeros()} + 2000);
  const int added = separate(mask, false, round, std::clamp(worker_.problem.rows() / 10, 10, 100), budget);
  tree_work_ += worker_.work() - before;
  ++tree_rounds_;
  return added > 0;
}

void SeparationLoop::note_outcome(Work work, bool helped) {
  tree_work_ += work;
  helpful_rounds_ += static_cast<int>(helped);
}

bool SeparationLoop::add_user_rows() {
  const SharedSearch& shared = worker_.shared;
  const std::vector<LinearRow>& rows = shared.environment.user_rows;
  if (user_rows_added_ == size_of(rows)) return false;
  CutRows cuts;
  cuts.rows.rows = worker_.problem.columns();
  for (; user_rows_added_ < size_of(rows); ++user_rows_added_) {
    const LinearRow row = shared.incumbent.reduce(rows[user_rows_added_]);
    for (const double sign : {1.0, -1.0}) {
      const double side = sign > 0.0 ? row.upper : -row.lower;
      if (side == kInfinity) continue;
      for (int k = 0; k < size_of(row.columns); ++k) push_entry(cuts.rows, row.columns[k], sign * row.values[k]);
      close_vector(cuts.rows);
      cuts.upper.push_back(side);
      cuts.id.push_back(-1);
    }
  }
  worker_.relaxation->add_cuts(cuts);
  return true;
}

}  // namespace farkas
