// What is done to a model before either format writes it.
#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "base/log.h"
#include "base/sparse.h"
#include "controls/settings.h"
#include "farkas/io.h"
#include "io/model_text.h"
#include "io/names.h"
#include "io/text_file.h"
#include "model/bounds.h"
#include "model/normalize.h"
#include "model/scaling.h"

namespace farkas {
namespace {

/// The lower triangle of `(F + F') / 2`.
SparseMatrix symmetric_lower_triangle(const SparseMatrix& hessian) {
  const SparseMatrix mirror = transposed(hessian);
  SparseMatrix triangle;
  triangle.rows = hessian.rows;
  std::vector<double> below(hessian.rows, 0.0);
  std::vector<double> above(hessian.rows, 0.0);
  std::vector<int> rows;
  for (int j = 0; j < hessian.columns(); ++j) {
    const auto scatter = [&](SparseView entries, std::vector<double>& dense) {
      for (const auto [i, a] : entries) {
        if (i < j) continue;
        rows.push_back(i);
        dense[i] = a;
      }
    };
    scatter(slice(hessian, j), below);
    scatter(slice(mirror, j), above);
    std::ranges::sort(rows);
    for (const int i : rows) {
      const double mean = std::midpoint(std::exchange(below[i], 0.0), std::exchange(above[i], 0.0));
      if (mean != 0.0) push_entry(triangle, i, mean);
    }
    close_vector(triangle);
    rows.clear();
  }
  return triangle;
}

/// Multiplies both bounds by `factor`. Returns false, and leaves them, if a finite one would come to read as infinite.
bool scale_bounds(double& lower, double& upper, double factor) {
  const auto overflows = [&](double bound) {
    return std::isinf(as_bound(bound * factor)) && std::isfinite(as_bound(bound));
  };
  if (overflows(lower) || overflows(upper)) return false;
  lower = as_bound(lower) * factor;
  upper = as_bound(upper) * factor;
  return true;
}

bool is_finite(const std::vector<double>& values) {
  return std::ranges::all_of(values, [](double value) { return std::isfinite(value); });
}

/// The objective keeps its values, and only continuous columns change their units. Empty if a coefficient overflows.
std::optional<Model> scaled(Model model) {
  auto [rows, columns] = scale_factors(model.matrix, Settings().scaling);
  for (int i = 0; i < model.rows(); ++i) {
    if (!scale_bounds(model.row_lower[i], model.row_upper[i], rows[i])) rows[i] = 1.0;
  }
  for (int j = 0; j < model.columns(); ++j) {
    const bool is_continuous = model.kind(j) == ColumnKind::continuous;
    if (!is_continuous || !scale_bounds(model.column_lower[j], model.column_upper[j], 1 / columns[j])) columns[j] = 1.0;
    model.cost[j] *= columns[j];
  }
  const auto scale_matrix = [](SparseMatrix& matrix, const std::vector<double>& left,
                               const std::vector<double>& right) {
    for (int j = 0; j < matrix.columns(); ++j) {
      for (int k = matrix.start[j]; k < matrix.start[j + 1]; ++k) matrix.value[k] *= left[matrix.index[k]] * right[j];
    }
  };
  scale_matrix(model.matrix, rows, columns);
  scale_matrix(model.hessian, columns, columns);
  if (!is_finite(model.cost) || !is_finite(model.matrix.value) || !is_finite(model.hessian.value)) return std::nullopt;
  return model;
}

}  // namespace

void write_model(const std::string& path, const Model& model, const WriteOptions& options, const Callbacks& callbacks) {
  validate(model);
  Model written = model;
  written.hessian = model.hessian.value.empty() ? SparseMatrix() : symmetric_lower_triangle(model.hessian);
  if (options.scaled) {
    if (std::optional<Model> in_new_units = scaled(written)) written = std::move(*in_new_units);
  }

  io::FileNames names(model, options.format, options.scrambled_names);
  const bool is_lp = options.format == ModelFormat::lp;
  io::write_text_file(path, is_lp ? io::lp_text(written, names, options) : io::mps_text(written, names, options));
  if (names.rewritten == 0) return;
  Log(callbacks.message)
      .warn("{}: a name that is repeated, or that the format cannot hold, is rewritten: {}{}", path,
            names.first_rewriting, names.rewritten > 1 ? fmt::format(" (and {} more)", names.rewritten - 1) : "");
}

}  // namespace farkas
