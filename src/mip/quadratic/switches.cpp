#include "mip/quadratic/switches.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "mip/domain/variable_bounds.h"

namespace farkas {
namespace {

constexpr int kMostSwitches = 8;

/// What is known of one column while a literal is true.
struct Range {
  double lower;
  double upper;
};

}  // namespace

std::vector<std::vector<Switch>> find_switches(const MipProblem& problem, Work& work) {
  const Model& model = problem.model;
  std::map<std::pair<int, int>, Range> ranges;  // By column and literal.
  const auto note = [&](int j, Literal cause, bool is_upper, double bound) {
    if (slice(model.hessian, j).empty() || problem.is_binary(j)) return;
    Range& range = ranges.try_emplace({j, cause.code}, Range{problem.lower[j], problem.upper[j]}).first->second;
    is_upper ? range.upper = std::min(range.upper, bound) : range.lower = std::max(range.lower, bound);
    work += 50;
  };

  VariableBounds bounds;
  work += bounds.rebuild(problem, Implications(problem.columns()), problem.lower, problem.upper);
  for (int j = 0; j < problem.columns(); ++j) {
    for (const bool is_upper : {false, true}) {
      for (const VariableBound& bound : bounds.of(j, is_upper)) {
        note(j, Literal::of(bound.binary, false), is_upper, bound.at_zero);
        note(j, Literal::of(bound.binary, true), is_upper, bound.at_one);
      }
    }
  }
  for (const Indicator& on : model.indicators) {
    if (problem.row(on.row).size() != 1) continue;
    const auto [j, a] = problem.row(on.row)[0];
    note(j, Literal::of(on.column, on.active_value), a < 0.0, model.row_lower[on.row] / a);
    note(j, Literal::of(on.column, on.active_value), a > 0.0, model.row_upper[on.row] / a);
  }

  std::vector<std::vector<Switch>> switches(problem.columns());
  for (const auto& [key, range] : ranges) {
    const auto [j, off] = key;
    const bool is_pinned =
        std::isfinite(range.lower) && std::abs(range.upper - range.lower) <= 1e-12 * std::abs(range.lower);
    if (is_pinned && size_of(switches[j]) < kMostSwitches) switches[j].push_back({Literal{off}.negated(), range.lower});
  }
  return switches;
}

}  // namespace farkas
