#include "model_facts.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>

#include "text.h"

namespace farkas::cli {
namespace {

bool is_finite_bound(double value) { return std::abs(value) < 1e20; }

std::string_view row_kind_text(const Model& model, int row) {
  const bool has_lower = is_finite_bound(model.row_lower[row]);
  const bool has_upper = is_finite_bound(model.row_upper[row]);
  if (has_lower && has_upper) return model.row_lower[row] == model.row_upper[row] ? "equality" : "ranged";
  return has_lower || has_upper ? "inequality" : "free";
}

/// As in `12: 3 binary, 9 continuous`.
std::string census(int count, const std::function<std::string_view(int)>& kind_of) {
  std::map<std::string_view, int> counts;
  for (int k = 0; k < count; ++k) ++counts[kind_of(k)];
  if (counts.size() == 1) return fmt::format("{} {}", grouped(count), counts.begin()->first);
  std::string text = grouped(count);
  const char* separator = ":";
  for (const auto& [kind, number] : counts) {
    text += fmt::format("{} {} {}", separator, grouped(number), kind);
    separator = ",";
  }
  return text;
}

std::string problem_text(const Model& model) {
  return fmt::format("{}{}, {}", is_discrete(model) ? "MI" : "", model.hessian.nonzeros() > 0 ? "QP" : "LP",
                     model.sense == Sense::maximize ? "maximise" : "minimise");
}

/// Finds the extremes of numbers that each lie at a pair of indices.
class Extremes {
 public:
  void add(double value, int first, int second = 0) {
    const Entry entry{std::abs(value), first, second};
    if (value == 0.0) return;
    if (entry.magnitude < least_.magnitude) least_ = entry;
    if (entry.magnitude > greatest_.magnitude) greatest_ = entry;
  }
  void add_entries(const SparseMatrix& matrix) {
    for (int j = 0; j < matrix.columns(); ++j) {
      for (int k = matrix.start[j]; k < matrix.start[j + 1]; ++k) add(matrix.value[k], matrix.index[k], j);
    }
  }
  void add_bounds(const std::vector<double>& bounds) {
    for (int k = 0; k < std::ssize(bounds); ++k) {
      if (is_finite_bound(bounds[k])) add(bounds[k], k);
    }
  }

  using Names = std::vector<std::string>;
  void append_to(std::vector<Magnitudes>& list, std::string_view label, const Names& first,
                 const Names& second = {}) const {
    constexpr int kLongestName = 40;
    const auto named = [&](const Entry& entry) {
      std::string place = shortened(first[entry.first], kLongestName);
      if (!second.empty()) place.append(", ").append(shortened(second[entry.second], kLongestName));
      return Magnitudes::Extreme{entry.magnitude, place};
    };
    if (greatest_.magnitude > 0.0) list.push_back({label, named(least_), named(greatest_)});
  }

 private:
  struct Entry {
    double magnitude = 0.0;
    int first = 0;
    int second = 0;
  };
  Entry least_{kInfinity};
  Entry greatest_;
};

}  // namespace

bool is_discrete(const Model& model) {
  return !model.sets.empty() || !model.indicators.empty() ||
         std::ranges::any_of(model.kinds, [](auto kind) { return kind != ColumnKind::continuous; });
}

std::string_view kind_text(const Model& model, int column) {
  switch (model.kind(column)) {
    case ColumnKind::integer:
      return model.column_lower[column] >= 0.0 && model.column_upper[column] <= 1.0 ? "binary" : "integer";
    case ColumnKind::semi_continuous:
      return "semi-continuous";
    case ColumnKind::semi_integer:
      return "semi-integer";
    case ColumnKind::partial_integer:
      return "partially integer";
    case ColumnKind::continuous:
      break;
  }
  return "continuous";
}

std::vector<Fact> sizes_of(const Model& model) {
  std::vector<Fact> facts = {{"Problem", problem_text(model)},
                             {"Rows", census(model.rows(), [&](int i) { return row_kind_text(model, i); })},
                             {"Columns", census(model.columns(), [&](int j) { return kind_text(model, j); })},
                             {"Nonzeros", grouped(model.matrix.nonzeros())}};
  if (model.matrix.nonzeros() > 0) {
    const double places = static_cast<double>(model.rows()) * model.columns();
    facts.back().text += fmt::format(" ({:.3g}% of the matrix)", 100.0 * model.matrix.nonzeros() / places);
  }
  if (model.hessian.nonzeros() > 0) facts.push_back({"Hessian", grouped(model.hessian.nonzeros()) + " nonzeros"});
  if (!model.sets.empty()) {
    const auto type_text = [&](int k) { return std::string_view(model.sets[k].type == 1 ? "of type 1" : "of type 2"); };
    facts.push_back({"Sets", census(static_cast<int>(model.sets.size()), type_text)});
  }
  if (!model.indicators.empty()) facts.push_back({"Indicators", grouped(std::ssize(model.indicators))});
  return facts;
}

std::vector<Magnitudes> magnitudes_of(const Model& model) {
  Extremes entries;
  Extremes costs;
  Extremes products;
  Extremes sides;
  Extremes bounds;
  entries.add_entries(model.matrix);
  for (int j = 0; j < model.columns(); ++j) costs.add(model.cost[j], j);
  products.add_entries(model.hessian);
  sides.add_bounds(model.row_lower);
  sides.add_bounds(model.row_upper);
  bounds.add_bounds(model.column_lower);
  bounds.add_bounds(model.column_upper);

  std::vector<Magnitudes> list;
  entries.append_to(list, "Matrix", model.row_names, model.column_names);
  costs.append_to(list, "Costs", model.column_names);
  products.append_to(list, "Hessian", model.column_names, model.column_names);
  sides.append_to(list, "Sides", model.row_names);
  bounds.append_to(list, "Bounds", model.column_names);
  return list;
}

}  // namespace farkas::cli
