// Suppose that moving one column (the giver) and another (the taker) by equal amounts worsens neither the objective nor
// any row. Then some optimum has one of the two at the end of its move. The giver is fixed there if the taker cannot
// arrive first, or if the giver is of no use once it has (Gamrath et al., 2015).
//
// A taker must relieve every row that locks the giver, so the shortest of these is searched; or a much shorter row of
// the giver, if there is one. Signatures of the locking rows rule out most of its columns.
#include <array>
#include <vector>

#include "base/huge_pages.h"
#include "base/random.h"
#include "presolve/core/queries.h"
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

constexpr Work kBaseWork = 20'000;
constexpr Work kWorkPerEntry = 4;
/// A success pays for this many searches of average cost.
constexpr Work kSearchesPerSuccess = 20;
constexpr Work kMostWork = 100'000'000;
constexpr Work kMuchShorter = 20;
constexpr int kRunLength = 256;
constexpr std::size_t kMostPrefetched = 256;

struct Move {
  Col column;
  double direction;
};

class Domination {
 public:
  explicit Domination(Problem& problem) : problem_(problem), giver_entries_(problem.rows(), 0.0) {}

  void run() {
    sign_columns();
    const Work start = problem_.work();
    Work budget = kBaseWork + kWorkPerEntry * problem_.nonzeros();
    Work searches = 0;
    // A stride that is prime to the count spreads the budget over all parts of the model. In a model that outgrows the
    // cache it leads from one run of neighbours to the next, since these share most of their memory.
    constexpr std::int64_t kStride = 2'147'483'647;
    const std::int64_t length = problem_.columns() > kMostCachedLines ? kRunLength : 1;
    const std::int64_t runs = (problem_.columns() + length - 1) / length;
    for (std::int64_t k = 0; k < runs * length && !problem_.must_stop(); ++k) {
      const Col column{static_cast<int>(k / length * kStride % runs * length + k % length)};
      if (column >= problem_.columns() || !is_movable(column)) continue;
      const Work spent = problem_.work() - start;
      if (spent > std::min(budget, kMostWork)) return;
      ++searches;
      if (try_to_fix({column, -1.0}) || try_to_fix({column, 1.0})) budget += kSearchesPerSuccess * (spent / searches);
    }
  }

 private:
  [[nodiscard]] bool is_movable(Col column) const {
    return problem_.is_plain(column) && !problem_.bounds(column).is_point();
  }

  /// One bit for each side of a row that locks the move.
  std::uint64_t& signature(Move move) { return signatures_[move.column][move.direction > 0.0 ? 1 : 0]; }

  void sign_columns() {
    assign_in_huge_pages(signatures_, problem_.columns(), {0, 0});
    for (Row row{0}; row < problem_.rows(); ++row) {
      for (const double push : {-1.0, 1.0}) {
        if (!problem_.locks(row, push)) continue;
        problem_.look_ahead(row, signatures_);
        const std::uint64_t bit = std::uint64_t{1} << (Random::mix(2 * row + (push > 0.0 ? 1 : 2)) >> 58U);
        for (const Cell<Col>& cell : problem_.cells(row)) signature({cell.index, push * cell.value}) |= bit;
      }
    }
    problem_.charge(problem_.nonzeros());
  }

  bool try_to_fix(Move giver) {
    const double target = problem_.bounds(giver.column).end(giver.direction);
    if (!can_fix_at(problem_, giver.column, target)) return false;
    Row searched;
    Work least_cost = kUnlimitedWork;
    locking_rows_ = 0;
    for (const Cell<Row>& cell : problem_.cells(giver.column)) {
      giver_entries_[cell.index] = giver.direction * cell.value;
      const bool locks = problem_.locks(cell.index, giver.direction * cell.value);
      locking_rows_ += static_cast<int>(locks);
      const Work cost = problem_.size(cell.index) * (locks ? 1 : kMuchShorter);
      if (cost < least_cost) searched = cell.index;
      least_cost = std::min(least_cost, cost);
    }
    const bool found = least_cost < kUnlimitedWork && has_taker(giver, searched);
    for (const Cell<Row>& cell : problem_.cells(giver.column)) giver_entries_[cell.index] = 0.0;
    problem_.charge(problem_.size(giver.column));
    if (found) problem_.fix(giver.column, target);
    return found;
  }

  bool has_taker(Move giver, Row row) {
    const std::uint64_t harmed = signature(giver);
    const std::uint64_t helped = signature({giver.column, -giver.direction});
    const double push = giver_entries_[row];
    if (problem_.columns() > kMostCachedLines) {
      const RowCells cells = problem_.cells(row);
      for (const Cell<Col>& cell : cells.first(std::min(cells.size(), kMostPrefetched)))
        prefetch(&signatures_[cell.index]);
    }
    for (const Cell<Col>& cell : problem_.cells(row)) {
      problem_.charge(1);
      const Move taker{cell.index, -sign_of(push * cell.value)};
      if ((harmed & ~signature({taker.column, -taker.direction})) != 0 || (signature(taker) & ~helped) != 0) continue;
      if (taker.column == giver.column || !is_movable(taker.column)) continue;
      if (problem_.is_integer(taker.column) && !problem_.is_integer(giver.column)) continue;
      if (giver.direction * problem_.cost(giver.column) + taker.direction * problem_.cost(taker.column) > 0.0) continue;
      if (worsens_no_row(taker) && giver_arrives(giver, taker)) return true;
    }
    return false;
  }

  [[nodiscard]] bool worsens_no_row(Move taker) const {
    int relieved = 0;
    for (const Cell<Row>& cell : problem_.cells(taker.column)) {
      problem_.charge(1);
      const double own = giver_entries_[cell.index];
      const double change = own + taker.direction * cell.value;
      if (change != 0.0 && problem_.locks(cell.index, change)) return false;
      relieved += static_cast<int>(own != 0.0 && problem_.locks(cell.index, own));
    }
    return relieved == locking_rows_;
  }

  /// Whether the giver can reach the end of its move even if the taker's bound stops the joint move.
  [[nodiscard]] bool giver_arrives(Move giver, Move taker) const {
    if (is_implied(problem_, taker.column, taker.direction, Implied::weakly)) return true;

    const double width = problem_.bounds(taker.column).width();
    if (width > kLargeValue) return false;
    bool is_useless = giver.direction * problem_.cost(giver.column) <= 0.0;
    for (const Cell<Row>& cell : problem_.cells(taker.column)) {
      const double own = giver_entries_[cell.index];
      if (own == 0.0) continue;
      const double push = taker.direction * cell.value;
      const double swing = std::abs(push) * width;
      const double sign = sign_of(own);
      const Interval activity = problem_.activity(cell.index).times(sign);
      const Interval sides = problem_.sides(cell.index).times(sign);
      if (push * own > 0.0) continue;
      // With the taker at its end, this row must hold wherever the giver is...
      if (is_finite(sides.upper) && !(activity.upper - swing <= sides.upper + kEpsilon)) is_useless = false;
      // ...or its other side leaves the giver less than a step from its end, and the joint move was by whole steps.
      const double room = activity.upper - swing - sides.lower;
      if (problem_.is_integer(taker.column) && room < std::abs(own) - 2.0 * problem_.policy().feasibility) return true;
    }
    return is_useless;
  }

  Problem& problem_;
  std::vector<std::array<std::uint64_t, 2>> signatures_;
  std::vector<double> giver_entries_;  ///< By row: the change of activity per unit of the giver's move.
  int locking_rows_ = 0;
};

}  // namespace

void fix_dominated_columns(Problem& problem) {
  if (problem.policy().discrete && problem.policy().strong_dual) Domination(problem).run();
}

}  // namespace farkas::presolving
