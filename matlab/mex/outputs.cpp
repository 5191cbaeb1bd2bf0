#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <limits>

#include "translate.h"

namespace farkas::mex {
namespace {

constexpr double kUnknown = std::numeric_limits<double>::quiet_NaN();
constexpr double kInfiniteBound = 1e20;

/// A column vector, all NaN if there are no values.
mxArray* column_of(const std::vector<double>& values, int size) {
  mxArray* array = mxCreateDoubleMatrix(size, 1, mxREAL);
  double* entries = mxGetPr(array);
  for (int k = 0; k < size; ++k) entries[k] = std::ssize(values) == size ? values[k] : kUnknown;
  return array;
}

mxArray* cell_of_arrays(std::initializer_list<mxArray*> arrays) {
  mxArray* cell = mxCreateCellMatrix(1, std::ssize(arrays));
  int k = 0;
  for (mxArray* array : arrays) mxSetCell(cell, k++, array);
  return cell;
}

/// {numbers, positions of the texts, texts}, in the order of the names. Making a struct here would take an array for
/// each field, and Octave spends longer on those than on solving a small LP.
template <typename Table>
mxArray* values_of(const Table& table) {
  std::vector<double> numbers;
  std::vector<double> positions;
  std::vector<std::string> texts;
  for (const std::string& name : Table::names()) {
    const Value value = table.get(name);
    double& number = numbers.emplace_back();
    if (const auto* real = std::get_if<double>(&value)) number = *real;
    if (const auto* whole = std::get_if<std::int64_t>(&value)) number = static_cast<double>(*whole);
    if (const auto* text = std::get_if<std::string>(&value)) {
      positions.push_back(static_cast<double>(numbers.size()));
      texts.push_back(*text);
    }
  }
  return cell_of_arrays({column_of(numbers, static_cast<int>(numbers.size())),
                         column_of(positions, static_cast<int>(positions.size())), cell_of(texts)});
}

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

mxArray* cell_of(const std::vector<std::string>& texts) {
  mxArray* cell = mxCreateCellMatrix(1, std::ssize(texts));
  for (int k = 0; k < std::ssize(texts); ++k) mxSetCell(cell, k, mxCreateString(texts[k].c_str()));
  return cell;
}

mxArray* outputs_from(const Model& model, const Controls& controls, const Result& result) {
  const Residuals residuals = residuals_of(model, result.x, std::get<double>(controls.get("FEASTOL")));
  return cell_of_arrays(
      {column_of(result.x, model.columns()), column_of(residuals.slack, model.rows()),
       column_of(result.duals, model.rows()), column_of(result.reduced_costs, model.columns()),
       mxCreateDoubleScalar(result.objective.value_or(kUnknown)), mxCreateDoubleScalar(residuals.violations),
       mxCreateDoubleScalar(residuals.total_violation), mxCreateDoubleScalar(inform_code(result.status)),
       column_of(basis_codes(model, result.basis), model.rows() + model.columns()),
       mxCreateDoubleScalar(static_cast<double>(result.iterations)),
       mxCreateDoubleScalar(static_cast<double>(result.nodes)), values_of(controls), values_of(result.attributes)});
}

}  // namespace farkas::mex
