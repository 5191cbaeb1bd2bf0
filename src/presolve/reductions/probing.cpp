// Sets a binary to each of its values in turn and propagates (Savelsbergh, 1994).
//  - A value that is infeasible is excluded.
//  - A bound that follows from both values holds.
//  - A column that both values fix is an affine function of the binary.
//  - A row that one value leaves with slack is made tight there, by a change of the binary's entry.
#include "presolve/reductions/probing.h"

#include <algorithm>
#include <tuple>

#include "presolve/core/propagator.h"
#include "presolve/core/queries.h"

namespace farkas::presolving {
namespace {

// A round starts with a small allowance. Each success adds the cost of some more probes.
constexpr Work kBaseWork = 200'000;
constexpr Work kWorkPerEntry = 20;
constexpr Work kLargestAllowance = 8'000'000;
constexpr Work kProbesPerRemoval = 30;
constexpr Work kProbesPerTightening = 3;
constexpr Work kDearestProbe = 8'000;    ///< A dearer one is paid for as if it had cost this.
constexpr Work kMostWork = 100'000'000;  ///< For all rounds together.

constexpr int kLongestStrengthenedRow = 100;
constexpr double kLeastChange = 1e-3;
constexpr double kLargestScale = 1e6;

struct Equivalence {
  Col column;
  Col binary;
  double at_zero;
  double at_one;
};

class Probing {
 public:
  Probing(Problem& problem, ProbingMemory& memory)
      : problem_(problem), memory_(memory), propagator_(problem), is_equivalent_(problem.columns(), 0) {}

  void run(std::vector<Col>& binaries) {
    order(binaries);
    const Work start = problem_.work();
    Work budget = std::min(kBaseWork + kWorkPerEntry * problem_.nonzeros(), kLargestAllowance);
    Work probes = 0;
    for (const Col binary : binaries) {
      if (problem_.must_stop() || problem_.work() - start > std::min(budget, kMostWork - memory_.work)) break;
      if (!problem_.is_binary(binary) || is_equivalent_[binary] != 0) continue;
      ++memory_.times_probed[binary];
      probes_earned_ = 0;
      probe(binary);
      budget += std::min(probes_earned_, 10 * kProbesPerRemoval) *
                std::min((problem_.work() - start) / ++probes, kDearestProbe);
    }
    memory_.work += problem_.work() - start;
    for (const Equivalence& equivalence : equivalences_) {
      if (!problem_.must_stop()) aggregate(equivalence);
    }
  }

 private:
  /// Those that were probed least come first, and among them those that reach the most inequalities.
  void order(std::vector<Col>& binaries) const {
    std::vector<std::tuple<int, int, int>> keys;
    keys.reserve(binaries.size());
    for (const Col binary : binaries) {
      const int reach = propagator_.watchers(binary, 1.0) + propagator_.watchers(binary, -1.0);
      keys.emplace_back(memory_.times_probed[binary], -reach, binary);
    }
    std::sort(keys.begin(), keys.end());
    for (int k = 0; k < size_of(keys); ++k) binaries[k] = Col{std::get<2>(keys[k])};
  }

  void probe(Col binary) {
    if (!try_value(binary, 1.0)) return;
    at_one_.clear();
    for (const Col column : propagator_.changed()) at_one_.emplace_back(column, propagator_.bounds(column));
    propagator_.undo();
    if (!try_value(binary, 0.0)) return;

    common_.clear();
    for (const auto& [column, one] : at_one_) {
      const Interval zero = propagator_.bounds(column);
      const Interval hull{std::min(zero.lower, one.lower), std::max(zero.upper, one.upper)};
      if (is_worth_keeping(column, hull)) common_.emplace_back(column, hull);
      if (column == binary || zero.width() > kEpsilon || one.width() > kEpsilon) continue;
      note_equivalence({column, binary, zero.lower, one.lower});
    }
    propagator_.undo();
    for (const auto& [column, hull] : common_) settle(column, hull);
  }

  /// Leaves a feasible trial in the propagator, and settles the other value after an infeasible one.
  bool try_value(Col binary, double value) {
    if (propagator_.narrow(binary, {value, value})) {
      if (propagator_.changed().size() > 1) strengthen_rows(binary, value);
      return true;
    }
    propagator_.undo();
    settle(binary, {1.0 - value, 1.0 - value});
    return false;
  }

  [[nodiscard]] bool is_worth_keeping(Col column, Interval range) const {
    const Interval old = problem_.bounds(column);
    const double gain = std::max(range.lower > old.lower ? range.lower - old.lower : 0.0,
                                 range.upper < old.upper ? old.upper - range.upper : 0.0);
    if (problem_.is_integer(column) || range.is_point()) return gain > 0.0;
    return range.width() > kLeastChange && gain > std::max(kLeastChange, 0.1 * std::min(old.width(), kLargeValue));
  }

  void settle(Col column, Interval range) {
    if (problem_.has_verdict()) return;
    if (!propagator_.narrow(column, range)) {
      problem_.declare_infeasible("probing leaves it no value", -1, column);
      return;
    }
    for (const Col changed : propagator_.changed()) {
      const Interval bounds = propagator_.bounds(changed);
      if (!is_worth_keeping(changed, bounds)) continue;
      problem_.tighten(changed, bounds);
      probes_earned_ += bounds.is_point() ? kProbesPerRemoval : kProbesPerTightening;
    }
    propagator_.commit();
  }

  void strengthen_rows(Col binary, double value) {
    rows_.assign(problem_.cells(binary).begin(), problem_.cells(binary).end());
    problem_.charge(size_of(rows_));
    for (const Cell<Row>& own : rows_) {
      const double sign = one_sided_sign(problem_, own.index);
      if (sign == 0.0 || problem_.size(own.index) > kLongestStrengthenedRow) continue;
      // Only a value that relieves the row is used: its entry then shrinks, which keeps the row's form.
      if ((sign * own.value > 0.0) == (value == 1.0)) continue;
      const double side = sign * problem_.sides(own.index).end(sign);
      double slack = std::min(side - greatest_activity(own.index, sign), std::abs(own.value));
      if (slack < kLeastChange * std::max(1.0, std::abs(own.value)) || std::abs(side) > kLargeValue) continue;
      if (is_integral(slack)) slack = std::rint(slack);
      const double magnitude = std::abs(own.value) - slack;
      if (magnitude != 0.0 && magnitude < kLeastChange) continue;
      problem_.set_coefficient(own.index, binary, sign_of(own.value) * magnitude);
      if (value == 0.0) problem_.set_sides(own.index, problem_.sides(own.index).plus(-sign * slack));
      probes_earned_ += kProbesPerTightening;
    }
  }

  [[nodiscard]] double greatest_activity(Row row, double sign) const {
    problem_.charge(problem_.size(row));
    double sum = 0.0;
    for (const Cell<Col>& cell : problem_.cells(row)) {
      const double term = sign * cell.value * propagator_.bounds(cell.index).end(sign * cell.value);
      if (std::abs(term) > kLargeValue) return kInfinity;
      sum += term;
    }
    return sum;
  }

  void note_equivalence(const Equivalence& equivalence) {
    const double scale = std::abs(equivalence.at_one - equivalence.at_zero);
    if (!problem_.policy().eliminations || scale < kLeastChange || scale > kLargestScale) return;
    if (!problem_.is_plain(equivalence.column) || std::exchange(is_equivalent_[equivalence.column], 1) != 0) return;
    equivalences_.push_back(equivalence);
    probes_earned_ += kProbesPerRemoval;
  }

  void aggregate(const Equivalence& equivalence) {
    if (!problem_.is_live(equivalence.binary)) return;
    const double scale = equivalence.at_one - equivalence.at_zero;
    const Interval range = problem_.bounds(equivalence.column).plus(-equivalence.at_zero).over(scale);
    problem_.tighten(equivalence.binary, range, std::abs(scale));
    if (problem_.has_verdict() || !is_safe_aggregation(problem_, equivalence.column, scale, equivalence.binary)) return;
    problem_.aggregate(equivalence.column, scale, equivalence.binary, equivalence.at_zero);
  }

  Problem& problem_;
  ProbingMemory& memory_;
  Propagator propagator_;
  std::vector<std::uint8_t> is_equivalent_;
  std::vector<Equivalence> equivalences_;  ///< Applied at the end, since the propagator keeps the columns.
  std::vector<std::pair<Col, Interval>> at_one_;
  std::vector<std::pair<Col, Interval>> common_;
  std::vector<Cell<Row>> rows_;
  Work probes_earned_ = 0;
};

}  // namespace

void probe(Problem& problem, ProbingMemory& memory) {
  if (!problem.policy().probing || memory.work >= kMostWork) return;
  std::vector<Col> binaries;
  for (Col column{0}; column < problem.columns(); ++column) {
    if (problem.size(column) > 0 && problem.is_binary(column)) binaries.push_back(column);
  }
  memory.times_probed.resize(problem.columns(), 0);
  if (!binaries.empty()) Probing(problem, memory).run(binaries);
}

}  // namespace farkas::presolving
