// Bound propagation in the dual (Andersen and Andersen, 1995). A continuous column that never reaches its upper bound
// has `c - a'y >= 0`, and likewise below. These constraints narrow the signs of the multipliers `y` to a box. A column
// whose reduced cost has one sign over the box is fixed, and a row whose multiplier cannot be zero is an equation.
//
// No constraint that helped to derive the box is removed on the strength of it. That keeps an unbounded problem
// unbounded, and lets a column be fixed even where its reduced cost may be zero.
#include <vector>

#include "presolve/core/queries.h"
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

constexpr int kRounds = 2;
/// A multiplier's bound is replaced only by one that is tighter by this share.
constexpr double kLeastGain = 1e-3;

class DualBox {
 public:
  explicit DualBox(Problem& problem)
      : problem_(problem), box_(problem.rows()), sign_is_used_(problem.rows()), is_source_(problem.columns()) {
    for (Row row{0}; row < problem.rows(); ++row) {
      box_[row] = {problem.locks(row, 1.0) ? -kInfinity : 0.0, problem.locks(row, -1.0) ? kInfinity : 0.0};
    }
  }

  void run() {
    list_constraints();
    if (constraints_.empty()) return;
    narrowed_in_.assign(problem_.columns(), 0);
    for (int round = 0; round < kRounds && !problem_.must_stop(); ++round) {
      if (!propagate(round)) break;
    }
    fix_columns();
    make_equations();
  }

 private:
  /// `sign * (a'y - c) <= 0` for a column that is unlimited in the direction `sign`.
  struct Constraint {
    Col column;
    double sign;
  };
  struct Proposal {
    Interval range;
    int lower_source = -1;
    int upper_source = -1;
  };

  void list_constraints() {
    const ImpliedBounds implied(problem_, Implied::strictly);
    for (Col column{0}; column < problem_.columns(); ++column) {
      if (!problem_.is_plain(column) || problem_.is_integer(column)) continue;
      for (const double sign : {-1.0, 1.0}) {
        if (implied.has(column, sign)) constraints_.push_back({column, sign});
      }
    }
  }

  /// One round in which every constraint reads the box of the round before, so that only the best become sources.
  bool propagate(int round) {
    proposals_.resize(box_.size());
    for (int row = 0; row < size_of(box_); ++row) proposals_[row] = {box_[row]};
    for (int k = 0; k < size_of(constraints_); ++k) {
      if (narrowed_in_[constraints_[k].column] == round) propose(k);
    }

    narrowed_rows_.clear();
    for (Row row{0}; row < problem_.rows(); ++row) {
      const Proposal& proposal = proposals_[row];
      if ((proposal.lower_source < 0 && proposal.upper_source < 0) || proposal.range.width() < 0.0) continue;
      if (proposal.lower_source >= 0) note_source(constraints_[proposal.lower_source], row);
      if (proposal.upper_source >= 0) note_source(constraints_[proposal.upper_source], row);
      narrowed_rows_.push_back(row);
    }
    for (const Row row : narrowed_rows_) {
      box_[row] = proposals_[row].range;
      for (const Cell<Col>& cell : problem_.cells(row)) narrowed_in_[cell.index] = static_cast<std::uint8_t>(round + 1);
    }
    return !narrowed_rows_.empty();
  }

  void propose(int index) {
    const Constraint constraint = constraints_[index];
    const ColumnCells cells = problem_.cells(constraint.column);
    problem_.charge(size_of(cells));
    ActivityBound least;

    for (const Cell<Row>& cell : cells) {
      const double value = constraint.sign * cell.value;
      least.add(value * box_[cell.index].end(-value));
      if (least.unbounded_terms() > 1) return;
    }
    const double side = constraint.sign * problem_.cost(constraint.column);
    for (const Cell<Row>& cell : cells) {
      const double value = constraint.sign * cell.value;
      const Interval old = box_[cell.index];
      const double rest = least.without(value * old.end(-value), -kInfinity);
      if (!is_finite(rest)) continue;
      const double limit = snapped_sum(-rest, side) / value;
      const double gain = sign_of(value) * (old.end(value) - limit);
      if (std::abs(limit) > kLargeValue || gain <= kLeastGain * std::abs(limit) + kEpsilon) continue;
      Proposal& proposal = proposals_[cell.index];
      if (value > 0.0 && limit < proposal.range.upper) {
        proposal.range.upper = limit;
        proposal.upper_source = index;
      } else if (value < 0.0 && limit > proposal.range.lower) {
        proposal.range.lower = limit;
        proposal.lower_source = index;
      }
    }
  }

  void note_source(const Constraint& constraint, Row bounded) {
    is_source_[constraint.column] = 1;
    problem_.charge(problem_.size(constraint.column));
    for (const Cell<Row>& cell : problem_.cells(constraint.column)) {
      const double used = box_[cell.index].end(-constraint.sign * cell.value);
      if (cell.index != bounded && used == 0.0) sign_is_used_[cell.index] = 1;
    }
  }

  /// Whether a move of the column in `direction` cannot worsen the objective for any multipliers in the box.
  [[nodiscard]] bool never_loses(Col column, double direction) const {
    double loss = direction * problem_.slope(column).end(direction);
    if (!is_finite(loss)) return false;
    double magnitude = std::abs(loss);
    for (const Cell<Row>& cell : problem_.cells(column)) {
      const double value = -direction * cell.value;
      const double term = value * box_[cell.index].end(value);
      if (!is_finite(term)) return false;
      loss += term;
      magnitude += std::abs(term);
    }
    return loss <= std::min(1e-14 * magnitude, kEpsilon);
  }

  void fix_columns() {
    for (Col column{0}; column < problem_.columns() && !problem_.must_stop(); ++column) {
      if (narrowed_in_[column] == 0 || is_source_[column] != 0 || !problem_.is_unpinned(column)) continue;
      problem_.charge(problem_.size(column));
      for (const double direction : {-1.0, 1.0}) {
        const double bound = problem_.bounds(column).end(direction);
        if (!can_fix_at(problem_, column, bound) || !never_loses(column, direction)) continue;
        problem_.fix(column, bound);
        break;
      }
    }
  }

  void make_equations() {
    const double tolerance = problem_.policy().optimality;
    for (Row row{0}; row < problem_.rows(); ++row) {
      if (!problem_.is_live(row) || problem_.is_equation(row) || sign_is_used_[row] != 0) continue;
      if (box_[row].lower > tolerance) problem_.make_equation(row, -1.0);
      if (box_[row].upper < -tolerance) problem_.make_equation(row, 1.0);
    }
  }

  Problem& problem_;
  std::vector<Interval> box_;
  std::vector<Constraint> constraints_;
  std::vector<Proposal> proposals_;
  std::vector<Row> narrowed_rows_;
  std::vector<std::uint8_t>
      narrowed_in_;  ///< By column: the last round, counted from 1, that narrowed one of its rows.
  std::vector<std::uint8_t> sign_is_used_;
  std::vector<std::uint8_t> is_source_;
};

}  // namespace

void reduce_by_dual_bounds(Problem& problem) {
  if (problem.policy().strong_dual) DualBox(problem).run();
}

}  // namespace farkas::presolving
