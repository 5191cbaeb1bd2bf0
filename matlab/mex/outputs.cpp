#include "outputs.h"

#include <algorithm>
#include <cmath>

#include "arrays.h"

namespace farkas::mex {
namespace {

constexpr double kInfiniteBound = 1e20;

struct Residuals {
  std::vector<double> slack;
  double violations = kUnknown;
  double total_violation = kUnknown;
};

/// A violation counts as it does in `check`: beyond the tolerance, relative to the largest term and to 1.
Residuals residuals_of(const Model& model, const std::vector<double>& x, double tolerance) {
  if (std::ssize(x) != model.columns()) return {};
  Residuals residuals{{}, 0.0, 0.0};
  const auto count = [&](double lower, double level, double upper, double scale) {
    const double excess = std::max(lower - level, level - upper);
    if (excess <= tolerance * std::max(1.0, scale)) return;
    residuals.violations += 1.0;
    residuals.total_violation += excess;
  };
  std::vector<double> activity(model.rows());
  std::vector<double> largest_term(model.rows());
  for (int j = 0; j < model.columns(); ++j) {
    const bool semi = model.kind(j) == ColumnKind::semi_continuous || model.kind(j) == ColumnKind::semi_integer;
    if (!semi || std::abs(x[j]) > tolerance) count(model.column_lower[j], x[j], model.column_upper[j], std::abs(x[j]));
    for (int k = model.matrix.start[j]; k < model.matrix.start[j + 1]; ++k) {
      const int i = model.matrix.index[k];
      activity[i] += model.matrix.value[k] * x[j];
      largest_term[i] = std::max(largest_term[i], std::abs(model.matrix.value[k] * x[j]));
    }
  }
  for (int i = 0; i < model.rows(); ++i) {
    count(model.row_lower[i], activity[i], model.row_upper[i], largest_term[i]);
    residuals.slack.push_back((model.row_upper[i] < kInfiniteBound ? model.row_upper[i] : model.row_lower[i]) -
                              activity[i]);
  }
  return residuals;
}

/// The slack falls as the activity rises, so their bounds swap. An equation's slack has only the one value.
BasisStatus slack_status(BasisStatus activity, bool equation) {
  if (activity == BasisStatus::at_upper) return BasisStatus::at_lower;
  return activity == BasisStatus::at_lower && !equation ? BasisStatus::at_upper : activity;
}

/// The toolbox's codes are the values of `BasisStatus`.
std::vector<double> basis_codes(const Model& model, const Basis& basis) {
  std::vector<double> codes;
  for (std::size_t i = 0; i < basis.rows.size(); ++i) {
    codes.push_back(static_cast<int>(slack_status(basis.rows[i], model.row_lower[i] == model.row_upper[i])));
  }
  for (const BasisStatus status : basis.columns) codes.push_back(static_cast<int>(status));
  return codes;
}

int inform_code(Status status) {
  switch (status) {
    case Status::optimal:
      return 0;
    case Status::limit:
    case Status::interrupted:
      return 1;
    case Status::unbounded:
      return 2;
    case Status::infeasible:
      return 4;
    default:
      return 5;
  }
}

}  // namespace

std::vector<double> slack_of(const Model& model, const std::vector<double>& x) {
  return residuals_of(model, x, 0.0).slack;
}

mxArray* outputs_from(const Model& model, const Controls& controls, const Result& result) {
  const Residuals residuals = residuals_of(model, result.x, number_of(controls.get("FEASTOL")));
  return cell_of_arrays({column_or_nan(result.x, model.columns()), column_or_nan(residuals.slack, model.rows()),
                         column_or_nan(result.duals, model.rows()),
                         column_or_nan(result.reduced_costs, model.columns()),
                         scalar_of(result.objective.value_or(kUnknown)), scalar_of(residuals.violations),
                         scalar_of(residuals.total_violation), scalar_of(inform_code(result.status)),
                         column_or_nan(basis_codes(model, result.basis), model.rows() + model.columns()),
                         scalar_of(result.iterations), scalar_of(result.nodes)});
}

mxArray* vectors_of(const Model& model) {
  std::vector<double> integers;
  for (int j = 0; j < model.columns(); ++j) {
    if (model.kind(j) == ColumnKind::integer || model.kind(j) == ColumnKind::semi_integer) integers.push_back(j + 1);
  }
  return cell_of_arrays({column_of(model.cost), column_of(model.row_lower), column_of(model.row_upper),
                         column_of(model.column_lower), column_of(model.column_upper), column_of(integers)});
}

}  // namespace farkas::mex
