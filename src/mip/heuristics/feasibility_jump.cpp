#include "mip/heuristics/feasibility_jump.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "mip/heuristics/jump_table.h"

namespace farkas {
namespace {

constexpr int kSampleSize = 25;
constexpr Work kWorkBetweenPolls = 50'000;
// How long the search goes on without progress, in passes over the model.
constexpr Work kPatienceForFeasibility = 400;
constexpr Work kPatienceForObjective = 40;

class JumpSearch {
 public:
  JumpSearch(const MipProblem& problem, JumpTable& table, double cutoff, Random& random)
      : problem_(problem),
        table_(table),
        random_(random),
        cutoff_(cutoff),
        pass_(500 + Work{problem.by_rows.nonzeros()} + problem.columns() + problem.rows()) {}

  JumpOutcome run(Work budget, Deadline& deadline) {
    give_up_at_ = work() + kPatienceForFeasibility * pass_;
    for (Work next_poll = 0; work() < std::min(budget, give_up_at_);) {
      if (work() >= next_poll) {
        if (deadline.expired()) break;
        next_poll = work() + kWorkBetweenPolls;
      }
      note_progress();
      const int j = choose_column();
      // A run of feasible moves is recorded once, at its end.
      if (is_improvement() && (j < 0 || table_.jump_violates_a_row(j))) record();
      j >= 0 ? table_.jump(j) : leave_local_minimum();
    }
    if (is_improvement()) record();
    return {std::move(best_), work()};
  }

 private:
  [[nodiscard]] Work work() const { return table_.work() + sampling_work_; }
  [[nodiscard]] bool is_improvement() const { return table_.violated_rows().empty() && table_.objective() < cutoff_; }
  int any_of(std::span<const int> items) { return items[random_.below(size_of(items))]; }

  void note_progress() {
    const int violated = size_of(table_.violated_rows());
    if (!best_.empty() || violated >= fewest_violated_) return;
    fewest_violated_ = violated;
    give_up_at_ = work() + kPatienceForFeasibility * pass_;
  }

  void record() {
    table_.recompute();
    if (!is_improvement()) return;
    // However the objective creeps down, the search lasts only a few times what the first point took.
    if (best_.empty()) last_chance_ = 2 * work() + 5 * kPatienceForObjective * pass_;
    best_ = table_.x();
    cutoff_ = table_.objective() - 1e-6 * std::max(1.0, std::abs(table_.objective()));
    const bool has_costs = std::ranges::any_of(problem_.model.cost, [](double cost) { return cost != 0.0; });
    give_up_at_ = has_costs ? std::min(last_chance_, work() + kPatienceForObjective * pass_) : 0;
  }

  /// The best of a sample of the gainful columns, or -1 if there is none.
  int choose_column() {
    while (!table_.gainful_columns().empty()) {
      const std::span<const int> columns = table_.gainful_columns();
      const int count = std::min(size_of(columns), kSampleSize);
      int best = any_of(columns);
      for (int k = 0; k < count; ++k) {
        const int j = count < kSampleSize ? columns[k] : any_of(columns);
        if (table_.gain(j) > table_.gain(best)) best = j;
      }
      sampling_work_ += 4 + count;
      table_.aim(best);
      if (table_.gain(best) > 0.0) return best;
    }
    return -1;
  }

  void leave_local_minimum() {
    sampling_work_ += 4;
    if (table_.violated_rows().empty()) return table_.raise_objective_weight();
    table_.raise_violated_weights();
    const std::span<const int> columns = problem_.row(any_of(table_.violated_rows())).indices();
    const int count = std::min(size_of(columns), kSampleSize);
    for (int k = 0; k < count; ++k) {
      const int j = count < kSampleSize ? columns[k] : any_of(columns);
      if (table_.has_choice(j)) table_.aim(j);
    }
  }

  const MipProblem& problem_;
  JumpTable& table_;
  Random& random_;
  double cutoff_;
  Work pass_;
  std::vector<double> best_;
  int fewest_violated_ = problem_.rows() + 1;
  Work sampling_work_ = 0;
  Work give_up_at_ = 0;
  Work last_chance_ = 0;
};

}  // namespace

JumpOutcome feasibility_jump(const MipProblem& problem, std::span<const double> lower, std::span<const double> upper,
                             std::span<const double> start, double cutoff, Work budget, Random& random,
                             Deadline& deadline) {
  std::vector<double> least(lower.begin(), lower.end());
  std::vector<double> greatest(upper.begin(), upper.end());
  std::vector<double> x(problem.columns());
  for (int j = 0; j < problem.columns(); ++j) {
    if (!start.empty() && std::isfinite(start[j])) x[j] = start[j];
    if (problem.is_integral[j] != 0) {
      least[j] = std::ceil(least[j] - 1e-9);
      greatest[j] = std::floor(greatest[j] + 1e-9);
      x[j] = std::round(x[j]);
    }
    if (least[j] > greatest[j]) return {{}, j};
    x[j] = std::clamp(x[j], least[j], greatest[j]);
  }
  JumpTable table(problem, least, greatest, std::move(x));
  return JumpSearch(problem, table, cutoff, random).run(budget, deadline);
}

}  // namespace farkas
