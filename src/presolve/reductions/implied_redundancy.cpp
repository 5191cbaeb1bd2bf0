// An inequality is redundant if it holds over the column bounds that other rows imply. In an LP these bounds are not
// imposed, so the row goes with multiplier zero and nothing else changes. A discrete model tightens its bounds instead.
#include <array>
#include <vector>

#include "base/huge_pages.h"
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

class ImpliedRedundancy {
 public:
  explicit ImpliedRedundancy(Problem& problem) : problem_(problem) {
    reserve_in_huge_pages(limits_, problem.columns());
    for (Col column{0}; column < problem.columns(); ++column) {
      limits_.push_back({{{problem.bounds(column).lower}, {problem.bounds(column).upper}}});
    }
  }

  void run() {
    for (Row row{0}; row < problem_.rows() && !problem_.must_stop(); ++row) {
      for (const double push : {-1.0, 1.0}) {
        if (problem_.locks(row, push) && problem_.unbounded_terms(row, -push) <= 1) derive_limits(row, push);
      }
    }
    for (Row row{0}; row < problem_.rows() && !problem_.must_stop(); ++row) {
      if (problem_.size(row) == 0 || problem_.is_equation(row)) continue;
      if (always_holds(row, -1.0) && always_holds(row, 1.0)) problem_.remove(row);
    }
  }

 private:
  /// The tightest known bound, and the row that gives it from the explicit bounds of its other columns.
  struct Limit {
    double value;
    int source = -1;
  };

  Limit& limit_of(Col column, double direction) { return limits_[column][direction > 0.0 ? 1 : 0]; }

  void derive_limits(Row row, double push) {
    const bool is_bounded = problem_.unbounded_terms(row, -push) == 0;
    problem_.charge(problem_.size(row));
    for (const Cell<Col>& cell : problem_.cells(row)) {
      const double direction = std::copysign(1.0, push * cell.value);
      if (!is_bounded && is_finite(problem_.bounds(cell.index).end(-direction))) continue;
      const double value = problem_.implied_bound(row, cell.index, cell.value, direction);
      Limit& limit = limit_of(cell.index, direction);
      if (direction * value < direction * limit.value) limit = {value, row};
    }
  }

  bool always_holds(Row row, double push) {
    if (!problem_.locks(row, push)) return true;
    CompensatedSum excess(-problem_.sides(row).end(push));
    for (const Cell<Col>& cell : problem_.cells(row)) {
      problem_.charge(1);
      const Limit& limit = limit_of(cell.index, push * cell.value);
      const bool is_valid = limit.source < 0 || (limit.source != row && problem_.is_live(Row{limit.source}));
      const double term = cell.value * (is_valid ? limit.value : problem_.bounds(cell.index).end(push * cell.value));
      if (std::abs(term) > kLargeValue) return false;
      excess += term;
    }
    return push * excess.value() <= kEpsilon;
  }

  Problem& problem_;
  std::vector<std::array<Limit, 2>> limits_;
};

}  // namespace

void remove_implied_rows(Problem& problem) {
  if (problem.policy().discrete || !problem.policy().redundant_rows) return;
  for (Row row{0}; row < problem.rows(); ++row) {
    if (problem.is_live(row) && !problem.is_equation(row)) return ImpliedRedundancy(problem).run();
  }
}

}  // namespace farkas::presolving
