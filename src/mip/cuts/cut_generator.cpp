#include "mip/cuts/cut_generator.h"

#include <algorithm>
#include <array>

#include "controls/settings.h"
#include "mip/cuts/aggregation.h"
#include "mip/cuts/clique_cuts.h"
#include "mip/cuts/cut_selection.h"
#include "mip/cuts/gomory.h"
#include "mip/cuts/implied_bounds.h"
#include "mip/cuts/lift_and_project.h"
#include "mip/cuts/zero_half.h"

namespace farkas {
namespace {

enum class Separator : std::uint8_t { implied_bounds, cliques, rows, paths, gomory, zero_half, lift_and_project };

struct Stage {
  Separator separator;
  unsigned families;  ///< It runs if the round has one of these.
  double share;       ///< Of the round's usual effort.
};

constexpr unsigned kRowFamilies = CutFamily::kMir | CutFamily::kKnapsackCover | CutFamily::kFlowCover;
/// The cheap separators with sparse cuts come first, in case the round's budget runs out.
constexpr std::array kStages = {
    Stage{Separator::implied_bounds, CutFamily::kImpliedBound, 0.3},
    Stage{Separator::cliques, CutFamily::kClique, 0.5},
    Stage{Separator::rows, kRowFamilies, 1.0},
    Stage{Separator::paths, CutFamily::kMir | CutFamily::kFlowCover, 1.0},
    Stage{Separator::gomory, CutFamily::kGomory, 1.0},
    Stage{Separator::zero_half, CutFamily::kZeroHalf, 0.5},
    Stage{Separator::lift_and_project, CutFamily::kGomory, 0.5},
};

/// A separator none of whose cuts are selected gets less work, and sits out more and more rounds.
struct Record {
  int failures = 0;
  int pause = 0;
  int first_id = 0;  ///< Its cuts of this round have the ids from here up to `end_id`.
  int end_id = 0;
  bool has_run = false;

  void note(bool succeeded) {
    failures = succeeded ? failures / 2 : std::min(failures + 1, 6);
    pause = succeeded ? 0 : (1 << failures) / 2 - 1;
  }
};

}  // namespace

class CutGenerator::Engine {
 public:
  Engine(const MipProblem& problem, const CliqueTable& cliques, const Implications& implications,
         const Settings& settings, KnownOptimum& known_optimum, Deadline& deadline)
      : point(problem, implications),
        pool(problem.columns(), point.work),
        settings_(settings),
        deadline_(deadline),
        finisher_(point, pool, known_optimum),
        pipeline_(point, finisher_),
        selection_(point, pool),
        aggregation_(point, pipeline_),
        gomory_(point, pipeline_),
        implied_bounds_(point, finisher_),
        cliques_(point, finisher_, cliques),
        zero_half_(point, pipeline_),
        lift_and_project_(point, pipeline_) {}

  CutRows separate(const SeparationRound& round) {
    const Work end = point.work + std::min(round.budget, kUnlimitedWork);
    point.load(round);
    resolve_work_ = round.number > 0 ? std::max<Work>(0, round.lp.work() - lp_work_) : round.lp.work();
    pool.start_round(round.cuts.id, (round.is_root ? 50000 : 10000) + 2 * point.problem.by_rows.nonzeros());
    for (Record& record : records_) record.has_run = false;
    if (!point.fractional().empty() && round.most_cuts > 0) generate(end);
    CutRows cuts = collect(selection_.select());
    for (Record& record : records_) {
      const auto is_its = [&](int id) { return id >= record.first_id && id < record.end_id; };
      if (record.has_run) record.note(std::any_of(cuts.id.begin(), cuts.id.end(), is_its));
    }
    lp_work_ = round.lp.work();
    return cuts;
  }

  LpPoint point;
  CutPool pool;
  std::array<int, kCutSourceNames.size()> selected{};

 private:
  [[nodiscard]] bool is_wanted(const Stage& stage) const {
    const SeparationRound& round = point.round();
    if ((stage.families & round.families) == 0) return false;
    return stage.separator != Separator::lift_and_project ||
           (round.is_root && settings_.lnpbest > 0 && settings_.lnpiterlimit > 0);
  }

  void generate(Work end) {
    const SeparationRound& round = point.round();
    // At the root, effort follows the cost of the last solve: where that is dear, better cuts save more.
    const Work size = point.nonzeros() + point.variables();
    const Work usual = round.is_root
                           ? 20000 + std::min(15 * size, 500000 + 3 * size) + std::min(resolve_work_ / 3, 150 * size)
                           : 10000 + 5 * size;
    double shares_left = 0.0;
    for (const Stage& stage : kStages) shares_left += is_wanted(stage) ? stage.share : 0.0;
    for (int k = 0; k < size_of(kStages); ++k) {
      const Stage& stage = kStages[k];
      Record& record = records_[k];
      if (!is_wanted(stage)) continue;
      const double fair = static_cast<double>(end - point.work) * std::min(1.0, 2.0 * stage.share / shares_left);
      shares_left -= stage.share;
      if (fair <= 0.0 || record.pause-- > 0) continue;
      const double wanted = stage.share * static_cast<double>(usual) / (1 + record.failures);
      Allowance allowance(point.work, static_cast<Work>(std::min(fair, wanted)), deadline_);
      record.first_id = pool.next_id();
      run(stage.separator, allowance);
      record.end_id = pool.next_id();
      record.has_run = true;
    }
  }

  void run(Separator separator, Allowance& allowance) {
    switch (separator) {
      case Separator::implied_bounds:
        return implied_bounds_.separate(allowance);
      case Separator::cliques:
        return cliques_.separate(allowance);
      case Separator::rows:
        return aggregation_.separate_rows(allowance);
      case Separator::paths:
        return aggregation_.separate_paths(allowance);
      case Separator::gomory:
        return gomory_.separate(allowance);
      case Separator::zero_half:
        return zero_half_.separate(allowance);
      case Separator::lift_and_project:
        return lift_and_project_.separate(static_cast<int>(settings_.lnpbest), static_cast<int>(settings_.lnpiterlimit),
                                          allowance);
    }
  }

  CutRows collect(std::span<const int> positions) {
    CutRows cuts;
    cuts.rows.rows = point.columns();
    for (const int position : positions) {
      CutPool::Cut& cut = pool[position];
      append(cuts.rows, pool.row(position));
      cuts.upper.push_back(cut.upper);
      cuts.id.push_back(cut.id);
      selected[static_cast<int>(cut.source)] += static_cast<int>(!cut.was_selected);
      cut.was_selected = true;
      cut.age = 0;
    }
    return cuts;
  }

  const Settings& settings_;
  Deadline& deadline_;
  CutFinisher finisher_;
  CutPipeline pipeline_;
  CutSelection selection_;
  AggregationSeparator aggregation_;
  GomorySeparator gomory_;
  ImpliedBoundSeparator implied_bounds_;
  CliqueSeparator cliques_;
  ZeroHalfSeparator zero_half_;
  LiftAndProject lift_and_project_;
  std::array<Record, kStages.size()> records_;
  Work lp_work_ = 0;       ///< The relaxation's total at the end of the last round.
  Work resolve_work_ = 0;  ///< What it has spent since.
};

CutGenerator::CutGenerator(const MipProblem& problem, const CliqueTable& cliques, const Implications& implications,
                           const Settings& settings, KnownOptimum& known_optimum, Deadline& deadline)
    : engine_(std::make_unique<Engine>(problem, cliques, implications, settings, known_optimum, deadline)) {}
CutGenerator::~CutGenerator() = default;

CutRows CutGenerator::separate(const SeparationRound& round) { return engine_->separate(round); }
void CutGenerator::add_to_pool(SparseView row, double upper) { engine_->pool.add(row, upper, CutSource::outside); }
Work CutGenerator::work() const { return engine_->point.work; }

std::string CutGenerator::summary() const {
  std::string text;
  for (int source = 0; source < size_of(kCutSourceNames); ++source) {
    if (engine_->selected[source] == 0) continue;
    if (!text.empty()) text += ", ";
    text.append(kCutSourceNames[source]).append(" ").append(std::to_string(engine_->selected[source]));
  }
  return text;
}

}  // namespace farkas
