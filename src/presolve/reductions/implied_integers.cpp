// A continuous column is integral in every solution if an equation gives it as an integral combination of integers. It
// is so in some optimum if every row and bound that can stop it does so at an integer (Achterberg et al., 2020).
#include "presolve/reductions/implied_integers.h"

#include <algorithm>

#include "presolve/core/queries.h"

namespace farkas::presolving {
namespace {

constexpr int kMostSweeps = 5;

class Detection {
 public:
  explicit Detection(Problem& problem) : problem_(problem), continuous_counts_(problem.rows(), 0) {
    for (Col column{0}; column < problem.columns(); ++column) {
      if (problem.is_integer(column)) continue;
      for (const Cell<Row>& cell : problem.cells(column)) ++continuous_counts_[cell.index];
    }
  }

  /// Promotes those of the continuous `candidates` that are implied, and leaves the others in the list.
  void promote(std::vector<Col>& candidates) {
    for (int sweep = 0; sweep < kMostSweeps; ++sweep) {
      if (std::erase_if(candidates, [&](Col column) { return promote(column); }) == 0) return;
    }
  }

 private:
  bool promote(Col column) {
    if (problem_.must_stop() || !is_implied_integer(column)) return false;
    for (const Cell<Row>& cell : problem_.cells(column)) --continuous_counts_[cell.index];
    problem_.set_integer(column, true);
    return true;
  }

  [[nodiscard]] bool is_implied_integer(Col column) const {
    const ColumnCells cells = problem_.cells(column);
    problem_.charge(size_of(cells));
    const auto stops_at_integers = [&](const Cell<Row>& cell) {
      return continuous_counts_[cell.index] == 1 && is_multiple_of(problem_, cell.index, cell.value, column);
    };
    bool has_equation = false;
    for (const Cell<Row>& cell : cells) {
      if (!problem_.is_equation(cell.index)) continue;
      if (stops_at_integers(cell)) return true;
      has_equation = true;
    }
    const Interval bounds = problem_.bounds(column);
    return problem_.policy().dual && !has_equation && is_integral(bounds.lower) && is_integral(bounds.upper) &&
           std::all_of(cells.begin(), cells.end(), stops_at_integers);
  }

  Problem& problem_;
  std::vector<int> continuous_counts_;
};

/// Flags the columns from which postsolve computes an integer.
std::vector<std::uint8_t> columns_relied_on(const Problem& problem) {
  std::vector<std::uint8_t> flags(problem.columns(), 0);
  const auto flag_others = [&](const auto& step) {
    if (!problem.is_integer(Col{step.column})) return;
    for (const Entry& entry : problem.history()[step.others]) flags[entry.index] = 1;
  };
  for (const Step& step : problem.history().steps) {
    if (const auto* substitution = std::get_if<Substitution>(&step)) flag_others(*substitution);
    if (const auto* slack = std::get_if<SlackColumn>(&step)) flag_others(*slack);
    if (const auto* merged = std::get_if<MergedColumns>(&step)) flags[merged->kept] = 1;
  }
  return flags;
}

}  // namespace

void promote_implied_integers(Problem& problem) {
  if (!problem.policy().integer_reductions) return;
  std::vector<Col> candidates;
  for (Col column{0}; column < problem.columns(); ++column) {
    if (problem.is_plain(column) && !problem.is_integer(column)) candidates.push_back(column);
  }
  if (!candidates.empty()) Detection(problem).promote(candidates);
}

std::vector<std::uint8_t> demote_implied_integers(Problem& problem) {
  std::vector<std::uint8_t> demoted(problem.columns(), 0);
  std::vector<Col> promoted;
  for (Col column{0}; column < problem.original().columns(); ++column) {
    const bool was_continuous = problem.original().kind(column) == ColumnKind::continuous;
    if (was_continuous && problem.is_plain(column) && problem.is_integer(column)) promoted.push_back(column);
  }
  if (promoted.empty()) return demoted;
  const std::vector<std::uint8_t> relied_on = columns_relied_on(problem);
  std::erase_if(promoted, [&](Col column) { return relied_on[column] != 0; });

  for (const Col column : promoted) {
    problem.set_integer(column, false);
    demoted[column] = 1;
  }
  std::vector<Col> unproven = promoted;
  Detection(problem).promote(unproven);
  for (const Col column : unproven) demoted[column] = 0;
  for (const Col column : promoted) problem.set_integer(column, demoted[column] == 0);
  return demoted;
}

}  // namespace farkas::presolving
