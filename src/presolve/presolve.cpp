// The order of the reductions. The local ones run on whatever has changed until nothing does. Each global one runs when
// enough has changed since its last turn, and waits longer after each turn that found nothing.
#include "presolve/presolve.h"

#include <functional>

#include "controls/settings.h"
#include "presolve/core/extract.h"
#include "presolve/known_optimum.h"
#include "presolve/reductions/implied_integers.h"
#include "presolve/reductions/probing.h"
#include "presolve/reductions/reductions.h"

namespace farkas {
namespace presolving {
namespace {

constexpr bool kDual = true;
constexpr bool kPrimal = false;

constexpr int kMostRounds = 30;
constexpr int kMostQuickRounds = 3;
/// Edits, as a share of the rows and columns, that bring back a global reduction after a success and after a failure.
constexpr double kShareAfterSuccess = 0.02;
constexpr double kShareAfterFailure = 0.06;

struct GlobalReduction {
  const char* name;
  bool is_dual;
  std::function<void(Problem&)> run;
  double share = 0.0;
  std::int64_t edits_before = -1;  ///< At the start of its last turn.
};

class Scheduler {
 public:
  Scheduler(Problem& problem, KnownOptimum& known_optimum) : problem_(problem), known_optimum_(known_optimum) {}

  void run() {
    const Policy& policy = problem_.policy();
    std::vector<GlobalReduction> basic = basic_reductions();
    run_local_reductions();
    converge(basic);
    if (policy.discrete) {
      // Only now, because derived bounds hide that a column is free or has a dual constraint.
      tightens_continuous_bounds_ = true;
      rows_.clear();
      for (Row row{0}; row < problem_.rows(); ++row) rows_.push_back(row);
      apply("continuous bound tightening", kPrimal, tighten_continuous_bounds, rows_);
      run_local_reductions();
    }
    std::vector<GlobalReduction> costly = costly_reductions();
    for (int round = 0; round < most_rounds() && take_turns(costly); ++round) converge(basic);
    apply("entity simplification", kPrimal, simplify_entities);
  }

 private:
  [[nodiscard]] int most_rounds() const { return problem_.policy().quick ? kMostQuickRounds : kMostRounds; }

  [[nodiscard]] std::vector<GlobalReduction> basic_reductions() const {
    std::vector<GlobalReduction> list;
    if (problem_.policy().discrete) {
      list.push_back({"entity rewriting", kPrimal, rewrite_entities});
      list.push_back({"divisibility", kPrimal, reduce_by_divisibility});
      list.push_back({"stuffing", kDual, stuff_singleton_columns});
    }
    list.push_back({"parallel rows", kPrimal, merge_parallel_rows});
    list.push_back({"parallel columns", kDual, merge_parallel_columns});
    list.push_back({"substitution", kDual, substitute_free_columns});
    if (!problem_.policy().quick) list.push_back({"dual bounds", kDual, reduce_by_dual_bounds});
    return list;
  }

  [[nodiscard]] std::vector<GlobalReduction> costly_reductions() {
    const Policy& policy = problem_.policy();
    std::vector<GlobalReduction> list;
    if (policy.discrete) list.push_back({"implied integers", kDual, promote_implied_integers});
    if (policy.quick) return list;
    list.push_back({"dependent equations", kPrimal, remove_dependent_equations});
    if (!policy.discrete) {
      list.push_back({"implied rows", kPrimal, remove_implied_rows});
      return list;
    }
    list.push_back({"dominated columns", kDual, fix_dominated_columns});
    list.push_back({"probing", kPrimal, [this](Problem& problem) { probe(problem, probing_memory_); }});
    list.push_back({"clique merging", kPrimal, merge_cliques});
    list.push_back({"sparsification", kPrimal, sparsify});
    return list;
  }

  void run_local_reductions() {
    const bool discrete = problem_.policy().discrete;
    while (!problem_.must_stop()) {
      if (!problem_.has_changes()) {
        if (discrete) apply("entity simplification", kPrimal, simplify_entities);
        if (!problem_.has_changes()) return;
      }
      problem_.take_changed(columns_);
      apply("fixed column", kPrimal, remove_fixed_column, columns_);
      problem_.take_changed(rows_);
      apply("redundant row", kPrimal, remove_redundant_row, rows_);
      apply("singleton row", kPrimal, remove_singleton_row, rows_);
      apply("forcing row", kPrimal, remove_forcing_row, rows_);
      if (discrete) {
        apply("integer bound tightening", kPrimal, tighten_integer_bounds, rows_);
        if (tightens_continuous_bounds_)
          apply("continuous bound tightening", kPrimal, tighten_continuous_bounds, rows_);
        apply("coefficient tightening", kPrimal, tighten_coefficients, rows_);
      }
      apply("dual fixing", kDual, fix_unlocked_column, columns_);
      if (!problem_.quadratic().empty()) apply("isolated square", kDual, fix_isolated_square, columns_);
      apply("doubleton equation", kPrimal, eliminate_doubleton_equation, rows_);
      apply("singleton column", kDual, remove_singleton_column, columns_);
      if (discrete) {
        apply("dual bound strengthening", kDual, strengthen_bound_dually, columns_);
        apply("dual substitution", kDual, substitute_dually, columns_);
        apply("shift to binary", kPrimal, shift_to_binary, columns_);
      }
    }
  }

  void converge(std::vector<GlobalReduction>& reductions) {
    for (int round = 0; round < most_rounds(); ++round) {
      if (!take_turns(reductions)) return;
    }
  }

  /// Runs those that are due, and returns whether any of them changed the problem.
  bool take_turns(std::vector<GlobalReduction>& reductions) {
    bool changed = false;
    for (GlobalReduction& reduction : reductions) {
      const std::int64_t edits = problem_.edits();
      const double needed = reduction.share * (problem_.live_rows() + problem_.live_columns());
      if (problem_.must_stop() || static_cast<double>(edits - reduction.edits_before) <= needed) continue;
      apply(reduction.name, reduction.is_dual, reduction.run);
      const bool succeeded = problem_.edits() > edits;
      reduction.edits_before = edits;
      reduction.share = succeeded ? kShareAfterSuccess : std::max(kShareAfterFailure, 3.0 * reduction.share);
      if (succeeded) run_local_reductions();
      changed = changed || succeeded;
    }
    return changed;
  }

  template <typename Reduction>
  void apply(const char* name, bool is_dual, const Reduction& reduction) {
    if (problem_.has_verdict()) return;
    const std::int64_t edits = problem_.edits();
    reduction(problem_);
    if (problem_.edits() == edits && !problem_.has_verdict()) return;
    known_optimum_.check(name, is_dual && problem_.policy().dual);
  }

  template <typename Index>
  void apply(const char* name, bool is_dual, void (*reduction)(Problem&, Index), const std::vector<Index>& batch) {
    apply(name, is_dual, [&](Problem& problem) {
      problem.charge(size_of(batch));
      for (const Index index : batch) {
        if (problem.is_live(index) && !problem.must_stop()) reduction(problem, index);
      }
    });
  }

  Problem& problem_;
  KnownOptimum& known_optimum_;
  ProbingMemory probing_memory_;
  std::vector<Row> rows_;
  std::vector<Col> columns_;
  bool tightens_continuous_bounds_ = false;
};

void explain(const Problem& problem, const Log& log) {
  const Verdict& verdict = problem.verdict();
  const bool is_row = verdict.row >= 0;
  const int index = is_row ? problem.origin(Row{verdict.row}) : verdict.column;
  log.info("Presolve: {} {} (counted from 0) makes the model {}: {}, after the removal of {} rows and {} columns",
           is_row ? "row" : "column", index, verdict.may_be_unbounded ? "unbounded or infeasible" : "infeasible",
           verdict.reason, problem.rows() - problem.live_rows(), problem.columns() - problem.live_columns());
  if (!is_row) return;
  const Interval activity = problem.activity(Row{verdict.row});
  const Interval sides = problem.sides(Row{verdict.row});
  log.info("Presolve: what is left of the row ranges over [{}, {}] and must lie in [{}, {}]", activity.lower,
           activity.upper, sides.lower, sides.upper);
}

}  // namespace
}  // namespace presolving

Presolved presolve(const Model& model, const Settings& settings, const PresolveOptions& options, Deadline& deadline,
                   const Log& log) {
  presolving::Problem problem(model, presolving::Policy(settings, options), deadline);
  presolving::KnownOptimum known_optimum(problem, options.known_optimum, log);
  presolving::Scheduler(problem, known_optimum).run();
  const std::vector<std::uint8_t> implied =
      options.discrete && !problem.has_verdict() ? demote_implied_integers(problem) : std::vector<std::uint8_t>{};

  Presolved result;
  if (problem.has_verdict()) {
    if (settings.trace != 0) presolving::explain(problem, log);
    result.status =
        problem.verdict().may_be_unbounded ? PresolveStatus::infeasible_or_unbounded : PresolveStatus::infeasible;
  } else {
    result = extract(problem);
    for (int j = 0; j < size_of(result.implied_integer); ++j) {
      const int column = result.postsolve.original_columns()[j];
      if (column >= 0) result.implied_integer[j] = implied[column];
    }
  }
  result.work = problem.work();
  return result;
}

}  // namespace farkas
