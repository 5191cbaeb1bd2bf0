// Adds a multiple of an equation to another row where that cancels more entries than it makes (Chang and McCormick,
// 1992). For discrete models only: if the equation's slack were basic, an LP's basis would not carry over.
#include <algorithm>
#include <vector>

#include "presolve/reductions/reductions.h"

namespace farkas::presolving {
namespace {

constexpr Work kBaseWork = 50'000;
constexpr Work kWorkPerEntry = 10;
constexpr Work kWorkPerCancellation = 200;
constexpr double kLargestFactor = 1e3;

class Sparsification {
 public:
  explicit Sparsification(Problem& problem)
      : problem_(problem), equation_entries_(problem.columns(), 0.0), tried_with_(problem.rows(), -1) {}

  void run() {
    std::vector<Row> equations;
    for (Row row{0}; row < problem_.rows(); ++row) {
      if (problem_.size(row) > 1 && problem_.is_equation(row)) equations.push_back(row);
    }
    std::stable_sort(equations.begin(), equations.end(),
                     [&](Row a, Row b) { return problem_.size(a) < problem_.size(b); });
    limit_ = problem_.work() + kBaseWork + kWorkPerEntry * problem_.nonzeros();
    for (const Row equation : equations) {
      if (is_spent()) return;
      if (problem_.size(equation) > 1) use(equation);
    }
  }

 private:
  bool is_spent() { return problem_.work() > limit_ || problem_.must_stop(); }

  /// A row may lack one column of the equation, so it holds one of the two shortest.
  void use(Row equation) {
    entries_.clear();
    for (const Cell<Col>& cell : problem_.cells(equation)) entries_.push_back({cell.index, cell.value});
    std::partial_sort(entries_.begin(), entries_.begin() + 2, entries_.end(), [&](const Entry& a, const Entry& b) {
      return std::pair(problem_.size(Col{a.index}), a.index) < std::pair(problem_.size(Col{b.index}), b.index);
    });
    for (const Entry& entry : entries_) equation_entries_[entry.index] = entry.value;
    tried_with_[equation] = equation;
    for (int k = 0; k < 2; ++k) {
      const ColumnCells cells = problem_.cells(Col{entries_[k].index});
      targets_.assign(cells.begin(), cells.end());
      problem_.charge(size_of(cells));
      for (const Cell<Row>& target : targets_) {
        if (problem_.size(target.index) + 1 < size_of(entries_) || is_spent()) continue;
        if (std::exchange(tried_with_[target.index], equation) == equation) continue;
        try_to_add(equation, target.index, -target.value / entries_[k].value);
      }
    }
    for (const Entry& entry : entries_) equation_entries_[entry.index] = 0.0;
  }

  void try_to_add(Row equation, Row target, double factor) {
    if (std::abs(factor) > kLargestFactor || std::abs(factor) < 1.0 / kLargestFactor) return;
    int shared = 0;
    int cancelled = 0;
    bool keeps_form = true;
    problem_.charge(problem_.size(target));
    for (const Cell<Col>& cell : problem_.cells(target)) {
      const double term = factor * equation_entries_[cell.index];
      if (term == 0.0) continue;
      const double sum = snapped_sum(cell.value, term);
      if (sum != 0.0 && std::abs(sum) < 1e-3 * std::abs(term)) return;
      ++shared;
      cancelled += static_cast<int>(sum == 0.0);
      keeps_form = keeps_form && (sum == 0.0 || !problem_.is_integer(cell.index));
    }
    // Cuts read the entries of integers, so these are changed only if most of the equation cancels.
    const int filled = size_of(entries_) - shared;
    if (filled > 1 || cancelled <= filled || (!keeps_form && 2 * cancelled <= size_of(entries_))) return;
    const auto is_tiny = [&](const Entry& entry) { return std::abs(factor * entry.value) < 1e-4; };
    if (std::any_of(entries_.begin(), entries_.end(), is_tiny)) return;
    if (std::abs(factor * problem_.sides(equation).lower) > kLargeValue) return;
    problem_.add_equation_to(target, factor, entries_, problem_.sides(equation).lower);
    limit_ += kWorkPerCancellation * (cancelled - filled);
  }

  Problem& problem_;
  std::vector<double> equation_entries_;  ///< By column.
  std::vector<int> tried_with_;           ///< For each row, the last equation that was tried on it.
  std::vector<Entry> entries_;
  std::vector<Cell<Row>> targets_;
  Work limit_ = 0;
};

}  // namespace

void sparsify(Problem& problem) {
  if (problem.policy().discrete && problem.policy().eliminations) Sparsification(problem).run();
}

}  // namespace farkas::presolving
