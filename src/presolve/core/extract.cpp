#include "presolve/core/extract.h"

#include <algorithm>

#include "base/huge_pages.h"

namespace farkas::presolving {
namespace {

constexpr double kInfiniteBound = 1e20;

/// Adding zero turns the -0 that rounding up can give into 0.
double normalized_bound(double value) {
  return std::abs(value) < kInfiniteBound ? value + 0.0 : sign_of(value) * kInfinity;
}

class Extraction {
 public:
  explicit Extraction(Problem& problem) : problem_(problem), original_(problem.original()) {}

  Presolved run() {
    number_columns();
    copy_columns();
    copy_rows();
    copy_matrix();
    copy_entities();
    copy_priorities();
    copy_hessian();
    Presolved result;
    result.implied_integer.assign(problem_.policy().discrete ? model_.columns() : 0, 0);
    result.model = std::move(model_);
    result.postsolve = Postsolve(std::move(layout_), std::move(problem_.history()));
    return result;
  }

 private:
  /// A fixed member of a set stays, as an empty column, because it keeps its neighbours apart.
  void number_columns() {
    new_column_.assign(problem_.columns(), -1);
    for (const Set& set : problem_.entities().sets) {
      for (const Entry& member : set.members) new_column_[member.index] = 0;
    }
    for (Col column{0}; column < problem_.columns(); ++column) {
      if (!problem_.is_live(column) && new_column_[column] < 0) continue;
      new_column_[column] = size_of(layout_.working_columns);
      layout_.working_columns.push_back(column);
      layout_.original_columns.push_back(column < original_.columns() ? column : -1);
    }
    layout_.original_column_count = original_.columns();
    layout_.original_row_count = original_.rows();
    layout_.working_column_count = problem_.columns();
  }

  void copy_columns() {
    const int count = size_of(layout_.working_columns);
    model_.offset = problem_.offset();
    model_.cost.resize(count);
    model_.column_lower.resize(count);
    model_.column_upper.resize(count);
    model_.kinds.resize(count);
    layout_.is_fixed.resize(count);
    for (int j = 0; j < count; ++j) {
      const Col column{layout_.working_columns[j]};
      model_.cost[j] = problem_.is_live(column) ? problem_.cost(column) : 0.0;
      model_.column_lower[j] = normalized_bound(problem_.bounds(column).lower);
      model_.column_upper[j] = normalized_bound(problem_.bounds(column).upper);
      model_.kinds[j] = problem_.is_integer(column) ? ColumnKind::integer : ColumnKind::continuous;
      layout_.is_fixed[j] = static_cast<std::uint8_t>(problem_.bounds(column).is_point());
    }
  }

  void add_row(Interval sides, int origin) {
    model_.row_lower.push_back(normalized_bound(sides.lower));
    model_.row_upper.push_back(normalized_bound(sides.upper));
    layout_.original_rows.push_back(origin);
    layout_.is_equation.push_back(static_cast<std::uint8_t>(sides.is_point()));
  }

  void copy_rows() {
    for (Row row{0}; row < problem_.rows(); ++row) {
      if (problem_.is_live(row)) add_row(problem_.sides(row), problem_.origin(row));
    }
    for (const ConditionalRow& row : problem_.entities().conditional_rows) {
      model_.indicators.push_back({model_.rows(), new_column_[row.binary], row.active_value});
      add_row(row.sides, row.origin);
    }
  }

  /// Filling the columns row by row leaves each of them sorted.
  void copy_matrix() {
    SparseMatrix& matrix = model_.matrix;
    const std::vector<ConditionalRow>& conditional_rows = problem_.entities().conditional_rows;
    std::vector<int> next;
    assign_in_huge_pages(next, problem_.columns());
    for (Col column{0}; column < problem_.columns(); ++column) next[column] = problem_.size(column);
    for (const ConditionalRow& row : conditional_rows) {
      for (const Entry& entry : row.entries) ++next[entry.index];
    }
    matrix.start.reserve(model_.columns() + 1);
    for (const int column : layout_.working_columns) {
      const int first = matrix.start.back();
      matrix.start.push_back(first + std::exchange(next[column], first));
    }
    assign_in_huge_pages(matrix.index, matrix.nonzeros());
    assign_in_huge_pages(matrix.value, matrix.nonzeros());
    const auto append_row = [&](const auto& cells) {
      for (const auto& cell : cells) {
        const int position = next[cell.index]++;
        matrix.index[position] = matrix.rows;
        matrix.value[position] = cell.value;
      }
      ++matrix.rows;
    };
    for (Row row{0}; row < problem_.rows(); ++row) {
      if (problem_.is_live(row)) append_row(problem_.cells(row));
    }
    for (const ConditionalRow& row : conditional_rows) append_row(row.entries);
    problem_.charge(matrix.nonzeros());
  }

  void copy_entities() {
    const Entities& entities = problem_.entities();
    for (const SemiContinuous& entity : entities.semi_continuous) {
      const int j = new_column_[entity.column];
      model_.kinds[j] = problem_.is_integer(entity.column) ? ColumnKind::semi_integer : ColumnKind::semi_continuous;
      model_.column_lower[j] = entity.range.lower;
      model_.column_upper[j] = entity.range.upper;
    }
    if (!entities.partial_integers.empty()) model_.partial_limit.assign(model_.columns(), 0.0);
    for (const PartialInteger& entity : entities.partial_integers) {
      model_.kinds[new_column_[entity.column]] = ColumnKind::partial_integer;
      model_.partial_limit[new_column_[entity.column]] = entity.limit;
    }
    for (const Set& set : entities.sets) {
      OrderedSet& copy = model_.sets.emplace_back();
      copy.type = set.type;
      for (const Entry& member : set.members) {
        copy.columns.push_back(new_column_[member.index]);
        copy.weights.push_back(member.value);
      }
      layout_.original_sets.push_back(set.origin);
    }
  }

  /// An added binary branches for its source, and so has that column's priority.
  void copy_priorities() {
    if (original_.priorities.empty()) return;
    std::vector<double> priorities = original_.priorities;
    priorities.resize(problem_.columns(), 0.0);
    for (const Step& step : problem_.history().steps) {
      if (const auto* added = std::get_if<AddedSwitch>(&step)) priorities[added->column] = priorities[added->source];
    }
    for (const int column : layout_.working_columns) model_.priorities.push_back(priorities[column]);
  }

  void copy_hessian() {
    const QuadraticPart& quadratic = problem_.quadratic();
    if (quadratic.empty()) return;
    SparseMatrix& hessian = model_.hessian;
    hessian.rows = model_.columns();
    for (const int column : layout_.working_columns) {
      double diagonal = quadratic.diagonal(column);
      const auto place_diagonal = [&] {
        if (diagonal != 0.0) push_entry(hessian, new_column_[column], std::exchange(diagonal, 0.0));
      };
      quadratic.for_each_product(column, [&](int other, double entry) {
        if (other > column) place_diagonal();
        push_entry(hessian, new_column_[other], entry);
      });
      place_diagonal();
      close_vector(hessian);
    }
    if (hessian.nonzeros() == 0) hessian = {};
  }

  Problem& problem_;
  const Model& original_;
  Model model_;
  Postsolve::Layout layout_;
  std::vector<int> new_column_;
};

}  // namespace

Presolved extract(Problem& problem) { return Extraction(problem).run(); }

}  // namespace farkas::presolving
