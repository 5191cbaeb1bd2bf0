#include "barrier/kkt_system.h"

#include <algorithm>
#include <numeric>

namespace farkas {

KktSystem::KktSystem(const StandardForm& form, const KktPlan& plan, int threads)
    : form_(form),
      kept_(plan.kept),
      factor_(plan.graph, plan.tree, threads),
      step_of_row_(inverse_permutation(factor_.order())),
      step_of_column_(form.columns(), -1),
      theta_(form.columns()),
      kept_weights_(kept_.size()),
      reduced_(plan.graph.nodes()),
      activity_(plan.graph.nodes()) {
  for (int k = 0; k < size_of(kept_); ++k) step_of_column_[kept_[k]] = step_of_row_[form.rows() + k];
  step_of_row_.resize(form.rows());
  sort_by_step();
}

// Listing the entries by row and dealing them back to their columns sorts each column.
void KktSystem::sort_by_step() {
  const SparseMatrix& a = form_.matrix;
  row_start_.assign(reduced_.size() + 2, 0);
  for (const int i : a.index) ++row_start_[step_of_row_[i] + 2];
  std::partial_sum(row_start_.begin(), row_start_.end(), row_start_.begin());
  row_entries_.resize(a.nonzeros());
  for (int j = 0; j < a.columns(); ++j) {
    for (int at = a.start[j]; at < a.start[j + 1]; ++at)
      row_entries_[row_start_[step_of_row_[a.index[at]] + 1]++] = {j, at};
  }
  matrix_ = a;
  std::vector<int> next(a.start);
  for (int step = 0; step < size_of(reduced_); ++step) {
    for (int k = row_start_[step]; k < row_start_[step + 1]; ++k) {
      RowEntry& entry = row_entries_[k];
      const int at = next[entry.column]++;
      matrix_.index[at] = step;
      matrix_.value[at] = a.value[entry.at];
      entry.at = at;
    }
  }
}

bool KktSystem::factorize(std::span<const double> weights, Regularization regularization, double pivot_tolerance,
                          Deadline& deadline) {
  regularization_ = regularization;
  for (int j = 0; j < form_.columns(); ++j) theta_[j] = 1.0 / (weights[j] + form_.curvature[j] + regularization.primal);
  for (int k = 0; k < size_of(kept_); ++k) {
    theta_[kept_[k]] = 0.0;
    kept_weights_[k] = weights[kept_[k]];
  }
  return factor_.factorize([this](int first, const int* place, Block panel) { assemble(first, place, panel); },
                           pivot_tolerance, deadline);
}

void KktSystem::assemble(int first, const int* place, Block panel) const {
  for (int c = 0; c < panel.columns; ++c) {
    double* target = panel.column(c);
    const int k = factor_.order()[first + c] - form_.rows();
    if (k < 0) {
      assemble_row(first + c, place, target);
      target[c] += regularization_.dual + regularization_.relative * target[c];
    } else {
      assemble_kept_column(first + c, kept_[k], place, target);
      target[c] = -(kept_weights_[k] + form_.curvature[kept_[k]] + regularization_.primal);
    }
  }
}

inline void KktSystem::assemble_row(int step, const int* place, double* target) const {
  const int* index = matrix_.index.data();
  const double* value = matrix_.value.data();
  const int last = size_of(row_entries_) - 1;
  for (int k = row_start_[step]; k < row_start_[step + 1]; ++k) {
    // The columns of a row lie far apart.
    const RowEntry ahead = row_entries_[std::min(k + 8, last)];
    __builtin_prefetch(value + ahead.at);
    __builtin_prefetch(index + ahead.at);
    const auto [j, first] = row_entries_[k];
    if (theta_[j] == 0.0) {
      if (step_of_column_[j] > step) target[place[step_of_column_[j]]] = value[first];
      continue;
    }
    const double multiple = theta_[j] * value[first];
    for (int at = first, end = matrix_.start[j + 1]; at < end; ++at) target[place[index[at]]] += multiple * value[at];
  }
}

inline void KktSystem::assemble_kept_column(int step, int column, const int* place, double* target) const {
  for (const auto [row_step, a] : slice(matrix_, column)) {
    if (row_step > step) target[place[row_step]] = a;
  }
  for (const auto [j, q] : slice(form_.coupling, column)) {
    if (step_of_column_[j] > step) target[place[step_of_column_[j]]] = -q;
  }
}

// An eliminated column has dx = theta (a'dy - f), which turns the rows into (A theta A') dy = g + A theta f.
void KktSystem::solve(std::span<const double> rhs, std::span<double> solution, std::span<double> residual) {
  const int n = form_.columns();
  const int m = form_.rows();
  for (int i = 0; i < m; ++i) reduced_[step_of_row_[i]] = rhs[n + i];
  for (const int j : kept_) reduced_[step_of_column_[j]] = rhs[j];
  for (int j = 0; j < n; ++j) {
    const double multiple = theta_[j] * rhs[j];
    if (multiple == 0.0) continue;
    for (const auto [step, a] : slice(matrix_, j)) reduced_[step] += multiple * a;
  }
  factor_.solve(reduced_);
  for (int i = 0; i < m; ++i) solution[n + i] = reduced_[step_of_row_[i]];

  if (residual.empty()) {
    for (int j = 0; j < n; ++j) {
      const int step = step_of_column_[j];
      solution[j] = step >= 0 ? reduced_[step] : theta_[j] * (dot(slice(matrix_, j), reduced_) - rhs[j]);
    }
    return;
  }
  std::fill(activity_.begin(), activity_.end(), 0.0);
  for (int j = 0; j < n; ++j) {
    const SparseView column = slice(matrix_, j);
    const double excess = dot(column, reduced_) - rhs[j];
    const int step = step_of_column_[j];
    const double dx = solution[j] = step >= 0 ? reduced_[step] : theta_[j] * excess;
    residual[j] = step >= 0 ? -excess : -regularization_.primal * dx;
    for (const auto [row_step, a] : column) activity_[row_step] += a * dx;
  }
  for (int k = 0; k < size_of(kept_); ++k) {
    const int j = kept_[k];
    residual[j] += kept_weights_[k] * solution[j] + form_.hessian_product(j, solution);
  }
  for (int i = 0; i < m; ++i) residual[n + i] = rhs[n + i] - activity_[step_of_row_[i]];
}

}  // namespace farkas
