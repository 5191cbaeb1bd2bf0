// A column whose bounds are implied by the rows is solved for in an equation and eliminated with it, if the pivot
// passes the Markowitz threshold and the matrix hardly grows (Achterberg, Bixby, Gu, Rothberg and Weninger, "Presolve
// reductions in mixed integer programming", 2020). An inequality serves as well if it alone keeps the column from
// moving in a direction that costs nothing, since some optimum then has it tight.
#include <algorithm>
#include <vector>

#include "presolve/core/queries.h"
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

constexpr int kNetFillLimit = 10;
constexpr int kPivotsTried = 3;
/// A pass ends when failed attempts have cost this much more than a sweep over the matrix.
constexpr Work kBasePatience = 20'000;

struct Pivot {
  Cell<Row> cell;
  double tight_direction = 0.0;  ///< For an inequality, where its activity is pushed.
  int row_size = 0;
};

class FreeColumnSubstitution {
 public:
  explicit FreeColumnSubstitution(Problem& problem) : problem_(problem) {}

  /// Cheap eliminations go first, so that fill does not block them.
  void run() {
    const ImpliedBounds implied(problem_, Implied::weakly);
    std::vector<std::pair<Work, int>> candidates;
    for (Col column{0}; column < problem_.columns() && !problem_.must_stop(); ++column) {
      if (!problem_.is_plain(column)) continue;
      if (problem_.size(column) == 1) {
        remove_singleton_column(problem_, column);
      } else if (problem_.policy().eliminations && is_promising(column, implied) && find_pivots(column)) {
        const Work markowitz_count = Work{pivots_[0].row_size - 1} * (problem_.size(column) - 1);
        candidates.emplace_back(markowitz_count * (problem_.is_integer(column) ? 2 : 1), column);
      }
    }
    std::sort(candidates.begin(), candidates.end());
    Work patience = kBasePatience + problem_.nonzeros();
    for (const auto& candidate : candidates) {
      if (problem_.must_stop() || patience < 0) return;
      const Work start = problem_.work();
      const Col column{candidate.second};
      if (!find_pivots(column) || !eliminate(column)) patience -= problem_.work() - start;
    }
  }

 private:
  [[nodiscard]] bool is_promising(Col column, const ImpliedBounds& implied) const {
    const bool is_free_above = implied.has(column, 1.0);
    if (is_free_above == implied.has(column, -1.0)) return is_free_above;
    const double direction = is_free_above ? 1.0 : -1.0;
    return problem_.cost(column) * direction <= 0.0 && locks_of(problem_, column, direction).count == 1;
  }
  /// Lists the rows in which the column is free, shortest first.
  bool find_pivots(Col column) {
    pivots_.clear();
    if (problem_.bounds(column).is_point()) return false;
    Locks up;
    Locks down;
    problem_.charge(problem_.size(column));
    for (const Cell<Row>& cell : problem_.cells(column)) {
      if (problem_.is_equation(cell.index)) pivots_.push_back({cell, 0.0, problem_.size(cell.index)});
      if (problem_.locks(cell.index, cell.value)) up = {up.count + 1, cell};
      if (problem_.locks(cell.index, -cell.value)) down = {down.count + 1, cell};
    }
    if (pivots_.empty()) {
      return problem_.policy().dual && (find_tight_row(column, up, 1.0) || find_tight_row(column, down, -1.0));
    }
    if (!is_implied(problem_, column, -1.0, Implied::weakly) || !is_implied(problem_, column, 1.0, Implied::weakly)) {
      return false;
    }
    const auto last = pivots_.begin() + std::min(kPivotsTried, size_of(pivots_));
    std::partial_sort(pivots_.begin(), last, pivots_.end(), [](const Pivot& a, const Pivot& b) {
      return std::pair<int, int>(a.row_size, a.cell.index) < std::pair<int, int>(b.row_size, b.cell.index);
    });
    pivots_.erase(last, pivots_.end());
    return true;
  }

  bool find_tight_row(Col column, const Locks& locks, double direction) {
    if (locks.count != 1 || problem_.cost(column) * direction > 0.0) return false;
    if (!is_implied(problem_, column, direction, Implied::weakly)) return false;
    const Cell<Row> cell = locks.first;
    const double push = direction * cell.value;
    const double residual = problem_.residual(cell.index, column, cell.value).end(push);
    const double far_limit = (problem_.sides(cell.index).end(push) - residual) / cell.value;
    const double far_bound = problem_.bounds(column).end(-direction);
    if (!covers(problem_, far_limit, cell.value, far_bound, -direction, Implied::weakly) &&
        !is_implied(problem_, column, -direction, Implied::weakly)) {
      return false;
    }
    pivots_.push_back({cell, push, problem_.size(cell.index)});
    return true;
  }

  /// No entry grows by more than the inverse threshold if the pivot is large in its row or in its column. A discrete
  /// solution gets no clean-up, so there it must be the row, which bounds the error of the restored value.
  [[nodiscard]] bool is_stable(Col column, const Cell<Row>& pivot) const {
    const auto is_large_in = [&](const auto& cells) {
      problem_.charge(size_of(cells));
      return std::all_of(cells.begin(), cells.end(), [&](const auto& cell) {
        return std::abs(pivot.value) >= problem_.policy().markowitz * std::abs(cell.value);
      });
    };
    return (!problem_.policy().discrete && is_large_in(problem_.cells(column))) ||
           is_large_in(problem_.cells(pivot.index));
  }

  bool eliminate(Col column) {
    for (const Pivot& pivot : pivots_) {
      const Row row = pivot.cell.index;
      const double value = pivot.cell.value;
      const int fill_limit = kNetFillLimit + problem_.size(row) + problem_.size(column) - 1;
      if (std::abs(problem_.sides(row).end(pivot.tight_direction) / value) > kLargeValue) continue;
      if (!is_stable(column, pivot.cell)) continue;
      if (problem_.is_integer(column) && !can_eliminate_integer(problem_, column, row, value)) continue;
      if (!is_safe_elimination(problem_, column, value, problem_.cells(row), row, fill_limit)) continue;
      if (pivot.tight_direction != 0.0) problem_.make_equation(row, pivot.tight_direction);
      problem_.substitute(column, row);
      return true;
    }
    return false;
  }

  Problem& problem_;
  std::vector<Pivot> pivots_;
};

}  // namespace

void substitute_free_columns(Problem& problem) { FreeColumnSubstitution(problem).run(); }

}  // namespace farkas::presolving
