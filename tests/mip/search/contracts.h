// What every search has to deliver, however it is tuned.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <string>
#include <utility>
#include <variant>

#include "farkas/solve.h"
#include "mip/search/solved_models.h"

namespace farkas::testing {

/// The default MIPADDCUTOFF, and rounding error.
inline constexpr double kObjectiveTolerance = 2e-5;

using Changes = std::initializer_list<std::pair<const char*, double>>;

/// The defaults without a relative cutoff.
inline Controls exact(Changes changes = {}) {
  Controls controls;
  controls.set("MIPRELCUTOFF", 0.0);
  for (const auto& [name, value] : changes) controls.set(name, value);
  return controls;
}

/// Leaves all the work to the tree.
inline Controls tree_only(Changes changes = {}) {
  Controls controls = exact({{"PRESOLVE", 0}, {"CUTSTRATEGY", 0}, {"HEURSTRATEGY", 0}});
  for (const auto& [name, value] : changes) controls.set(name, value);
  return controls;
}

inline std::int64_t count_of(const Attributes& attributes, const char* name) {
  return std::get<std::int64_t>(attributes.get(name));
}
inline double value_of(const Attributes& attributes, const char* name) {
  return std::get<double>(attributes.get(name));
}

inline double objective_at(const Model& model, const std::vector<double>& x) {
  double value = model.offset;
  for (int j = 0; j < model.columns(); ++j) value += model.cost[j] * x.at(j);
  return value;
}

inline bool is_fractional(double value) { return std::abs(value - std::round(value)) > 1e-4; }

inline bool is_solution(const Model& model, const std::vector<double>& x) {
  std::vector<double> activity(model.rows(), 0.0);
  for (int j = 0; j < model.columns(); ++j) {
    if (!(x.at(j) >= model.column_lower[j] - 1e-6 && x[j] <= model.column_upper[j] + 1e-6)) return false;
    if (model.kind(j) == ColumnKind::integer && x[j] != std::round(x[j])) return false;
    for (int k = model.matrix.start[j]; k < model.matrix.start[j + 1]; ++k) {
      activity[model.matrix.index[k]] += model.matrix.value[k] * x[j];
    }
  }
  for (int i = 0; i < model.rows(); ++i) {
    if (activity[i] < model.row_lower[i] - 1e-6 || activity[i] > model.row_upper[i] + 1e-6) return false;
  }
  return true;
}

/// Whether the point, if any, is a solution with the stated objective, and the bound, if any, is a true one.
inline ::testing::AssertionResult is_sound(const SolvedModel& solved, const Result& result) {
  const auto failure = [&] { return ::testing::AssertionFailure() << solved.name << ": "; };
  const double sign = solved.model.sense == Sense::maximize ? -1.0 : 1.0;
  if (result.bound && sign * (*result.bound - solved.optimum) > 1e-6) {
    return failure() << "the bound " << *result.bound << " cuts off the optimum " << solved.optimum;
  }
  if (result.objective.has_value() == result.x.empty()) return failure() << "only one of x and objective is given";
  if (!result.objective) return ::testing::AssertionSuccess();
  if (!is_solution(solved.model, result.x)) return failure() << "x is no solution";
  if (std::abs(objective_at(solved.model, result.x) - *result.objective) > 1e-6) {
    return failure() << "the objective is not that of x";
  }
  return ::testing::AssertionSuccess();
}

inline ::testing::AssertionResult is_optimal(const SolvedModel& solved, const Result& result) {
  if (result.status != Status::optimal || !result.objective || !result.bound) {
    return ::testing::AssertionFailure() << solved.name << ": status " << static_cast<int>(result.status);
  }
  if (std::abs(*result.objective - solved.optimum) > kObjectiveTolerance ||
      std::abs(*result.bound - solved.optimum) > 2 * kObjectiveTolerance) {
    return ::testing::AssertionFailure() << solved.name << ": objective " << *result.objective << " and bound "
                                         << *result.bound << ", not " << solved.optimum;
  }
  return is_sound(solved, result);
}

/// A solve with its log.
struct LoggedRun {
  LoggedRun(const Model& model, const Controls& controls, const Start& start = {}, Callbacks callbacks = {}) {
    callbacks.message = [this](MessageKind kind, std::string_view line) {
      log.append(line).push_back('\n');
      if (kind != MessageKind::information) warnings.append(line).push_back('\n');
    };
    result = solve(model, controls, callbacks, start);
  }
  [[nodiscard]] bool says(std::string_view words) const { return log.find(words) != std::string::npos; }

  std::string log;
  std::string warnings;
  Result result;
};

}  // namespace farkas::testing
