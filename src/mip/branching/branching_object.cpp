#include "mip/branching/branching_object.h"

#include <algorithm>
#include <cmath>

namespace farkas {
namespace {

/// Integer and semi-integer columns, and partial integers below their limits.
class Integrality final : public BranchingObject {
 public:
  explicit Integrality(const MipProblem& problem) : problem_(problem), columns_(problem.integers) {
    for (int j = 0; j < problem.columns() && problem.has_other_entities; ++j) {
      if (problem.model.kind(j) == ColumnKind::partial_integer) columns_.push_back(j);
    }
  }

  void find_violated(std::span<const double> x, const Trail& trail, double tolerance,
                     std::vector<Candidate>& candidates) const override {
    for (const int j : columns_) {
      if (x[j] == trail.lower(j) && problem_.is_integer[j] != 0) continue;
      const double below = std::floor(x[j]);
      const double above = next_value(j, x[j]);
      // A fixed partial integer keeps a bound that misses the child's by rounding error.
      const double least = trail.is_fixed(j) ? std::max(tolerance, trail.tolerance()) : tolerance;
      if (x[j] - below > least && above - x[j] > least && below < trail.upper(j) && above > trail.lower(j)) {
        candidates.push_back({this, j, x[j], {x[j] - below, above - x[j]}});
      }
    }
  }

  void find_undecided(const Trail& trail, std::vector<Candidate>& candidates) const override {
    for (const int j : columns_) {
      const double split =
          std::floor(std::clamp(0.0, trail.lower(j), std::max(trail.lower(j), trail.upper(j) - 1.0))) + 0.5;
      if (split <= trail.lower(j) || split >= trail.upper(j) || next_value(j, split) <= split) continue;
      candidates.push_back({this, j, split, {0.5, 0.5}});
      return;
    }
  }

  void child(const Candidate& candidate, bool up, std::vector<BoundChange>& bounds) const override {
    const int j = candidate.subject;
    bounds.push_back({j, !up, up ? next_value(j, candidate.split) : std::floor(candidate.split)});
  }

  [[nodiscard]] bool keeps_rays() const override { return true; }

 private:
  /// The least allowed value from `value` on.
  [[nodiscard]] double next_value(int j, double value) const {
    if (problem_.is_integer[j] != 0) return std::ceil(value);
    return std::clamp(problem_.model.partial_limit[j], value, std::ceil(value));
  }

  const MipProblem& problem_;
  std::vector<int> columns_;
};

/// The gap between zero and the range of a semi-continuous or semi-integer column.
class SemiContinuity final : public BranchingObject {
 public:
  explicit SemiContinuity(const MipProblem& problem) : model_(problem.model) {
    for (int j = 0; j < problem.columns(); ++j) {
      const bool is_semi = model_.kind(j) == ColumnKind::semi_continuous || model_.kind(j) == ColumnKind::semi_integer;
      if (is_semi && gap_start(j) < gap_end(j)) columns_.push_back(j);
    }
  }

  void find_violated(std::span<const double> x, const Trail& trail, double tolerance,
                     std::vector<Candidate>& candidates) const override {
    for (const int j : columns_) {
      const double down = x[j] - gap_start(j);
      const double up = gap_end(j) - x[j];
      if (std::min(down, up) > 0.1 * tolerance && is_open(trail, j)) candidates.push_back({this, j, x[j], {down, up}});
    }
  }

  void find_undecided(const Trail& trail, std::vector<Candidate>& candidates) const override {
    const auto open = std::find_if(columns_.begin(), columns_.end(), [&](int j) { return is_open(trail, j); });
    if (open != columns_.end()) candidates.push_back({this, *open, 0.0, {0.5, 0.5}});
  }

  void child(const Candidate& candidate, bool up, std::vector<BoundChange>& bounds) const override {
    const int j = candidate.subject;
    bounds.push_back({j, !up, up ? gap_end(j) : gap_start(j)});
  }

 private:
  [[nodiscard]] double gap_start(int j) const { return std::min(model_.column_upper[j], 0.0); }
  [[nodiscard]] double gap_end(int j) const { return std::max(model_.column_lower[j], 0.0); }
  [[nodiscard]] bool is_open(const Trail& trail, int j) const {
    return trail.upper(j) > gap_start(j) && trail.lower(j) < gap_end(j) && !trail.is_fixed(j);
  }

  const Model& model_;
  std::vector<int> columns_;
};

/// Divides a set at the centre of its nonzeros (Beale and Tomlin, 1970). The down child keeps the members up to the
/// split; the up child keeps those after it and, in a set of type 2, the split too.
class OrderedSets final : public BranchingObject {
 public:
  explicit OrderedSets(const MipProblem& problem) : model_(problem.model) {}

  void find_violated(std::span<const double> x, const Trail& trail, double tolerance,
                     std::vector<Candidate>& candidates) const override {
    for (int s = 0; s < size_of(model_.sets); ++s) {
      divide(s, candidates, [&](int j) {
        return may_be_nonzero(trail, j) && std::abs(x[j]) > 0.1 * tolerance ? std::abs(x[j]) : 0.0;
      });
    }
  }

  void find_undecided(const Trail& trail, std::vector<Candidate>& candidates) const override {
    for (int s = 0; s < size_of(model_.sets); ++s) {
      if (divide(s, candidates, [&](int j) { return may_be_nonzero(trail, j) ? 1.0 : 0.0; })) return;
    }
  }

  void child(const Candidate& candidate, bool up, std::vector<BoundChange>& bounds) const override {
    const OrderedSet& set = model_.sets[candidate.subject - model_.columns()];
    const int split = static_cast<int>(candidate.split);
    const int first = up ? 0 : split + 1;
    const int end = up ? split + 2 - set.type : size_of(set.columns);
    for (int place = first; place < end; ++place) {
      bounds.push_back({set.columns[place], true, 0.0});
      bounds.push_back({set.columns[place], false, 0.0});
    }
  }

 private:
  /// A member that was set to zero may stand at a bound that misses zero by rounding error.
  static bool may_be_nonzero(const Trail& trail, int j) {
    return !trail.is_fixed(j) || std::abs(trail.lower(j)) > trail.tolerance();
  }

  template <typename Magnitude>
  bool divide(int s, std::vector<Candidate>& candidates, Magnitude magnitude) const {
    const OrderedSet& set = model_.sets[s];
    int first = -1;
    int last = -1;
    double total = 0.0;
    double moment = 0.0;
    for (int place = 0; place < size_of(set.columns); ++place) {
      const double size = magnitude(set.columns[place]);
      if (size == 0.0) continue;
      if (first < 0) first = place;
      last = place;
      total += size;
      moment += size * place;
    }
    if (last - first < set.type) return false;
    const int centre = static_cast<int>(moment / total + 0.5 * (set.type - 1));
    const int split = std::clamp(centre, first + set.type - 1, last - 1);
    std::array<double, 2> removed = {0.0, 0.0};
    for (int place = first; place <= last; ++place) {
      if (place > split) removed[0] += magnitude(set.columns[place]) / total;
      if (place < split + 2 - set.type) removed[1] += magnitude(set.columns[place]) / total;
    }
    candidates.push_back({this, model_.columns() + s, static_cast<double>(split), removed});
    return true;
  }

  const Model& model_;
};

/// Fixes an indicator's binary, which puts its row into the relaxation or releases it for good.
class Indicators final : public BranchingObject {
 public:
  explicit Indicators(const MipProblem& problem) : problem_(problem) {}

  void find_violated(std::span<const double> x, const Trail& trail, double tolerance,
                     std::vector<Candidate>& candidates) const override {
    const Model& model = problem_.model;
    for (const Indicator& on : model.indicators) {
      if (trail.is_fixed(on.column) || std::abs(x[on.column] - (on.active_value ? 1.0 : 0.0)) > tolerance) continue;
      const double activity = dot(problem_.row(on.row), x);
      const double excess = std::max(model.row_lower[on.row] - activity, activity - model.row_upper[on.row]);
      if (excess > 0.1 * tolerance) candidates.push_back({this, on.column, 0.5, {0.5, 0.5}});
    }
  }

  void find_undecided(const Trail& trail, std::vector<Candidate>& candidates) const override {
    for (const Indicator& on : problem_.model.indicators) {
      if (trail.is_fixed(on.column)) continue;
      candidates.push_back({this, on.column, 0.5, {0.5, 0.5}});
      return;
    }
  }

  void child(const Candidate& candidate, bool up, std::vector<BoundChange>& bounds) const override {
    bounds.push_back(Literal::of(candidate.subject, up).as_bound());
  }

 private:
  const MipProblem& problem_;
};

}  // namespace

BranchingObjects branching_objects(const MipProblem& problem) {
  BranchingObjects objects;
  objects.push_back(std::make_unique<Integrality>(problem));
  if (problem.has_other_entities) objects.push_back(std::make_unique<SemiContinuity>(problem));
  if (!problem.model.sets.empty()) objects.push_back(std::make_unique<OrderedSets>(problem));
  if (!problem.model.indicators.empty()) objects.push_back(std::make_unique<Indicators>(problem));
  return objects;
}

}  // namespace farkas
