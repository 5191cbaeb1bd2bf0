// An equation that is a combination of others is redundant (Andersen, "Finding all linearly dependent rows in
// large-scale linear programming", 1995). Equations that own a column are peeled off, and the rest go through a
// row-by-row Gaussian elimination within a budget. One that contradicts the others is left to the simplex method.
#include <algorithm>
#include <functional>
#include <queue>
#include <vector>

#include "base/scattered_vector.h"
#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

constexpr Work kBaseWork = 1'000'000;
constexpr Work kWorkPerEntry = 50;
constexpr double kPivotShare = 0.1;
/// A remainder between rounding error and this share of the row's scale is neither dependent nor a safe pivot.
constexpr double kLeastPivot = 1e-6;

class DependencySearch {
 public:
  explicit DependencySearch(Problem& problem)
      : problem_(problem),
        counts_(problem.columns(), 0),
        pivot_of_(problem.columns(), -1),
        work_row_(problem.columns()) {}

  void run() {
    const Work limit = problem_.work() + kBaseWork + kWorkPerEntry * problem_.nonzeros();
    for (const Row row : unpeeled_equations()) {
      if (problem_.work() > limit || problem_.must_stop()) return;
      examine(row);
    }
  }

 private:
  /// A row of the triangular factor, scaled so that its entry in `column` is 1.
  struct Pivot {
    int column;
    double side;
    Stored others;
  };

  std::vector<Row> unpeeled_equations() {
    std::vector<std::uint8_t> is_open(problem_.rows(), 0);
    for (Row row{0}; row < problem_.rows(); ++row) {
      if (!problem_.is_live(row) || !problem_.is_equation(row)) continue;
      is_open[row] = 1;
      for (const Cell<Col>& cell : problem_.cells(row)) ++counts_[cell.index];
    }
    std::vector<Col> owned;
    for (Col column{0}; column < problem_.columns(); ++column) {
      if (counts_[column] == 1) owned.push_back(column);
    }
    while (!owned.empty()) {
      const Col column = owned.back();
      owned.pop_back();
      for (const Cell<Row>& owner : problem_.cells(column)) {
        if (std::exchange(is_open[owner.index], 0) == 0) continue;
        for (const Cell<Col>& cell : problem_.cells(owner.index)) {
          if (--counts_[cell.index] == 1) owned.push_back(cell.index);
        }
      }
    }
    problem_.charge(2 * Work{problem_.nonzeros()});
    std::vector<Row> rows;
    for (Row row{0}; row < problem_.rows(); ++row) {
      if (is_open[row] != 0) rows.push_back(row);
    }
    std::stable_sort(rows.begin(), rows.end(), [&](Row a, Row b) { return problem_.size(a) < problem_.size(b); });
    return rows;
  }

  void add_to_work_row(int column, double term) {
    if (work_row_[column] == 0.0 && pivot_of_[column] >= 0) pending_.push(pivot_of_[column]);
    work_row_.add(column, term);
  }

  void examine(Row row) {
    double scale = 0.0;
    for (const Cell<Col>& cell : problem_.cells(row)) {
      add_to_work_row(cell.index, cell.value);
      scale = std::max(scale, std::abs(cell.value));
      --counts_[cell.index];
    }
    CompensatedSum side(problem_.sides(row).lower);
    while (!pending_.empty()) {
      const Pivot& pivot = pivots_[pending_.top()];
      pending_.pop();
      const double factor = std::exchange(work_row_.value[pivot.column], ScatteredVector::kCancelled);
      if (std::abs(factor) <= ScatteredVector::kCancelled) continue;
      side -= factor * pivot.side;
      for (const Entry& entry : factors_[pivot.others]) add_to_work_row(entry.index, -factor * entry.value);
      problem_.charge(4 + static_cast<Work>(pivot.others.count));
    }
    work_row_.drop_small(kCancellation * std::min(scale, 1.0));
    if (work_row_.count > 0) {
      add_pivot(side.value(), scale);
    } else if (std::abs(side.value()) <= kEpsilon) {
      problem_.remove(row);
    }
    work_row_.clear();
  }

  /// Among the large entries, picks the column with the fewest entries in the rows still to come.
  void add_pivot(double side, double scale) {
    double largest = 0.0;
    for (const int column : work_row_.nonzeros()) largest = std::max(largest, std::abs(work_row_[column]));
    if (largest < kLeastPivot * scale) return;
    int best = -1;
    for (const int column : work_row_.nonzeros()) {
      if (std::abs(work_row_[column]) < kPivotShare * largest) continue;
      if (best < 0 || counts_[column] < counts_[best]) best = column;
    }
    const Stored others{factors_.entries.size(), static_cast<std::size_t>(work_row_.count - 1)};
    for (const int column : work_row_.nonzeros()) {
      if (column != best) factors_.entries.push_back({column, work_row_[column] / work_row_[best]});
    }
    pivot_of_[best] = size_of(pivots_);
    pivots_.push_back({best, side / work_row_[best], others});
  }

  Problem& problem_;
  std::vector<int> counts_;
  std::vector<int> pivot_of_;
  std::vector<Pivot> pivots_;
  History factors_;
  ScatteredVector work_row_;
  std::priority_queue<int, std::vector<int>, std::greater<>> pending_;
};

}  // namespace

void remove_dependent_equations(Problem& problem) {
  if (problem.policy().dependent_rows) DependencySearch(problem).run();
}

}  // namespace farkas::presolving
