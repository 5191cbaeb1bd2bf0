#include "presolve/plain_search.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "controls/settings.h"
#include "simplex/simplex.h"

namespace farkas::testing {
namespace {

constexpr double kTolerance = 1e-8;

class Search {
 public:
  Search(const Model& model, double box) : model_(model), node_(model) {
    for (int j = 0; j < model.columns(); ++j) {
      node_.column_lower[j] = std::max(-box, is_semi(j) ? std::min(0.0, model.column_lower[j]) : model.column_lower[j]);
      node_.column_upper[j] = std::min(box, is_semi(j) ? std::max(0.0, model.column_upper[j]) : model.column_upper[j]);
    }
  }

  SearchResult run() {
    visit();
    return best_;
  }

 private:
  [[nodiscard]] bool is_semi(int j) const {
    return model_.kind(j) == ColumnKind::semi_continuous || model_.kind(j) == ColumnKind::semi_integer;
  }

  void visit() {
    if (++nodes_ > 200'000 || depth_ > 2000) throw std::runtime_error("the search does not end");
    for (const Indicator& indicator : model_.indicators) {
      const double active = indicator.active_value ? 1.0 : 0.0;
      const bool holds =
          node_.column_lower[indicator.column] == active && node_.column_upper[indicator.column] == active;
      node_.row_lower[indicator.row] = holds ? model_.row_lower[indicator.row] : -kInfinity;
      node_.row_upper[indicator.row] = holds ? model_.row_upper[indicator.row] : kInfinity;
    }
    const SearchResult relaxed = solve_node();
    if (relaxed.objective >= best_.objective - kTolerance) return;
    if (!branch_on_indicator() && !branch_on_set(relaxed.x) && !branch_on_column(relaxed.x)) best_ = relaxed;
  }

  SearchResult solve_node() {
    Simplex simplex(node_, settings_, deadline_);
    simplex.set_tolerances(1e-9, 1e-9);
    const LpStatus status = simplex.solve();
    if (status == LpStatus::infeasible) return {};
    if (status != LpStatus::optimal) throw std::runtime_error("a node has no optimum");
    SearchResult result{simplex.objective(), simplex.solution().x};
    for (int j = 0; j < model_.columns(); ++j) {
      result.x[j] = std::clamp(result.x[j], node_.column_lower[j], node_.column_upper[j]);
    }
    return result;
  }

  void visit_with(int j, double lower, double upper) {
    const double old_lower = node_.column_lower[j];
    const double old_upper = node_.column_upper[j];
    node_.column_lower[j] = std::max(old_lower, lower);
    node_.column_upper[j] = std::min(old_upper, upper);
    ++depth_;
    if (node_.column_lower[j] <= node_.column_upper[j]) visit();
    --depth_;
    node_.column_lower[j] = old_lower;
    node_.column_upper[j] = old_upper;
  }

  bool branch_on_indicator() {
    for (const Indicator& indicator : model_.indicators) {
      if (node_.column_lower[indicator.column] == node_.column_upper[indicator.column]) continue;
      visit_with(indicator.column, 0.0, 0.0);
      visit_with(indicator.column, 1.0, 1.0);
      return true;
    }
    return false;
  }

  /// Of two members that are too far apart, one is zero.
  bool branch_on_set(const std::vector<double>& x) {
    const auto is_nonzero = [&](int j) { return std::abs(x[j]) > kTolerance; };
    for (const OrderedSet& set : model_.sets) {
      const auto first = std::find_if(set.columns.begin(), set.columns.end(), is_nonzero);
      const auto last = std::find_if(set.columns.rbegin(), set.columns.rend(), is_nonzero);
      if (last.base() - first <= set.type) continue;
      visit_with(*first, 0.0, 0.0);
      visit_with(*last, 0.0, 0.0);
      return true;
    }
    return false;
  }

  bool branch_on_column(const std::vector<double>& x) {
    // A different column leads at each node, so that no pair of wide integers is followed for ever.
    for (int k = 0; k < model_.columns(); ++k) {
      const int j = (k + nodes_) % model_.columns();
      const ColumnKind kind = model_.kind(j);
      const double lower = model_.column_lower[j];
      const double upper = model_.column_upper[j];
      if (is_semi(j) && std::abs(x[j]) > kTolerance && (x[j] < lower - kTolerance || x[j] > upper + kTolerance)) {
        visit_with(j, 0.0, 0.0);
        visit_with(j, lower, upper);
        return true;
      }
      if (kind == ColumnKind::continuous || kind == ColumnKind::semi_continuous) continue;
      const double limit = kind == ColumnKind::partial_integer ? model_.partial_limit[j] : kInfinity;
      if (x[j] >= limit - kTolerance || std::abs(x[j] - std::rint(x[j])) <= kTolerance) continue;
      const double down = std::floor(x[j]);
      if (x[j] > 0.0) visit_with(j, -kInfinity, down);
      visit_with(j, std::min(down + 1.0, limit), kInfinity);
      if (x[j] <= 0.0) visit_with(j, -kInfinity, down);
      return true;
    }
    return false;
  }

  const Model& model_;
  Model node_;
  Settings settings_;
  Deadline deadline_;
  SearchResult best_;
  int nodes_ = 0;
  int depth_ = 0;
};

}  // namespace

SearchResult plain_search(const Model& model, double box) { return Search(model, box).run(); }

}  // namespace farkas::testing
