#include "mip/search/separation_loop.h"

#include <algorithm>
#include <cmath>

#include "base/knob.h"

namespace farkas {
namespace {

bool is_past_cut_time(const SharedSearch& shared) {
  const auto limit = static_cast<double>(shared.settings.maxcuttime);
  return limit > 0.0 && shared.environment.deadline.elapsed() >= limit;
}

/// How much longer than usual CUTSTRATEGY lets the loop go on.
double persistence(const SharedSearch& shared) {
  if (shared.environment.depth > 0) return KNOB(SUBPERS, 0.25);
  const std::int64_t strategy = shared.settings.cutstrategy;
  return strategy == 1 ? 0.25 : (strategy == 3 ? 4.0 : KNOB(PERS, 1.0));
}

}  // namespace

unsigned SeparationLoop::families(int round, std::int64_t cover_rounds, std::int64_t gomory_rounds, int automatic) const {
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
  const CutRows cuts = shared.cut_generator.separate({relaxation.linear_program(), relaxation.cuts(), trail.root_lowers(),
                                                      trail.root_uppers(), family_mask, is_root, round, most_cuts, budget});
  worker_.spend(shared.cut_generator.work() - before);
  relaxation.age_cuts();
  if (cuts.size() == 0) return 0;
  if (is_root) relaxation.remove_old_cuts(KNOB(ROOTAGE, 2), 1);
  relaxation.add_cuts(cuts);
  return cuts.size();
}

LpStatus SeparationLoop::cut_root(const std::function<bool()>& between_rounds) {
  const SharedSearch& shared = worker_.shared;
  const Settings& settings = shared.settings;
  Relaxation& relaxation = *worker_.relaxation;
  if (settings.cutstrategy == 0) return LpStatus::optimal;
  const double patience = persistence(shared);
  const int most_rounds = static_cast<int>(KNOB(ROUNDS, 60) * patience);
  const int most_cuts = std::clamp(worker_.problem.rows(), KNOB(MINCUTS, 50), 2000);
  const Work size = worker_.problem.model.matrix.nonzeros() + 10 * Work{worker_.problem.rows()} + 2000;
  const Work first_solve = relaxation.work();
  const Work work_limit = worker_.work() + static_cast<Work>(patience * static_cast<double>(KNOB(CUTW1, 5) * first_solve + KNOB(CUTW2, 20000) * size));

  const double first_bound = relaxation.objective();
  double bound_at_progress = first_bound;
  int stalls = 0;
  for (int round = 0; worker_.work() < work_limit && !is_past_cut_time(shared); ++round) {
    const unsigned mask = families(round, settings.covercuts, settings.gomcuts, most_rounds);
    if (mask == 0 || separate(mask, true, round, most_cuts, 300 * size + first_solve / 2) == 0) break;
    const LpStatus status = worker_.solve({.work_limit = std::max(work_limit - worker_.work(), 2 * first_solve + 1000 * size)});
    if (status != LpStatus::optimal) return status;
    const double bound = relaxation.objective();
    if (KNOB(DBG, 0) > 1 && shared.environment.context) fmt::print("  round {} {:.8g} cuts {} nz {} work {}M it {}\n", round, bound, relaxation.cuts().size(), relaxation.cuts().rows.nonzeros(), worker_.work() / 1000000, relaxation.iterations());
    if (!between_rounds()) break;

    // Progress is measured against what the cuts have gained so far, or the gap that is left if that is less.
    const double gap = shared.incumbent.cutoff() - bound;
    const double scale = gap < kInfinity ? std::clamp(bound - first_bound, KNOB(GAPSC, 0.05) * gap, std::max(gap, KNOB(GAPSC, 0.05) * gap)) : bound - first_bound;
    if (bound - bound_at_progress > std::max(KNOB(STALLP, 0.02) / patience * scale, 1e-7 * std::max(1.0, std::abs(bound)))) {
      bound_at_progress = bound;
      stalls = 0;
    } else if (++stalls >= (patience < 1.0 ? 2 : KNOB(STALLS, 3))) {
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
    const double share = persistence(shared) * (KNOB(TCMIN, 0.01) + KNOB(TCSH, 0.3) * success * success);
    if (!(starts_plunge || depth <= 4) || static_cast<double>(tree_work_) > share * static_cast<double>(worker_.work())) return false;
  }
  const unsigned mask = families(round, settings.treecovercuts, settings.treegomcuts, 1);
  if (mask == 0) return false;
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
