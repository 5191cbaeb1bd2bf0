#include "presolve/components.h"

#include <algorithm>
#include <numeric>

#include "base/sparse.h"

namespace farkas {
namespace {

/// Union-find with path halving. The root of a class is its least member.
class Classes {
 public:
  explicit Classes(int size) : parent_(size) { std::iota(parent_.begin(), parent_.end(), 0); }

  int root(int item) {
    while (parent_[item] != item) item = parent_[item] = parent_[parent_[item]];
    return item;
  }
  void join(int a, int b) {
    a = root(a);
    b = root(b);
    parent_[std::max(a, b)] = std::min(a, b);
  }

 private:
  std::vector<int> parent_;
};

/// Classes of the columns, followed by the rows.
Classes connect(const Model& model) {
  const int columns = model.columns();
  Classes classes(columns + model.rows());
  for (int j = 0; j < columns; ++j) {
    for (const int i : slice(model.matrix, j).indices()) classes.join(j, columns + i);
  }
  for (int j = 0; j < model.hessian.columns(); ++j) {
    for (const int k : slice(model.hessian, j).indices()) classes.join(j, k);
  }
  for (const OrderedSet& set : model.sets) {
    for (const int j : set.columns) classes.join(j, set.columns.front());
  }
  for (const Indicator& indicator : model.indicators) classes.join(indicator.column, columns + indicator.row);
  return classes;
}

/// The component of each column, followed by that of each row.
std::vector<int> label(const Model& model, int& count) {
  Classes classes = connect(model);
  std::vector<int> nonzeros(model.columns(), 0);
  std::vector<int> roots;
  for (int j = 0; j < model.columns(); ++j) {
    nonzeros[classes.root(j)] += slice(model.matrix, j).size();
    if (classes.root(j) == j) roots.push_back(j);
  }
  std::stable_sort(roots.begin(), roots.end(), [&](int a, int b) { return nonzeros[a] < nonzeros[b]; });
  count = size_of(roots);
  std::vector<int> labels(model.columns() + model.rows(), count - 1);
  for (int k = 0; k < count; ++k) labels[roots[k]] = k;
  for (int item = 0; item < size_of(labels); ++item) labels[item] = labels[classes.root(item)];
  return labels;
}

template <typename Value>
std::vector<Value> picked(const std::vector<Value>& values, const std::vector<int>& indices) {
  std::vector<Value> result;
  if (values.empty()) return result;
  result.reserve(indices.size());
  for (const int index : indices) result.push_back(values[index]);
  return result;
}

SparseMatrix picked(const SparseMatrix& matrix, const std::vector<int>& columns, const int* new_row, int rows) {
  SparseMatrix result;
  result.rows = rows;
  for (const int j : columns) append(result, slice(matrix, j));
  for (int& i : result.index) i = new_row[i];
  return result;
}

/// `position` gives the index within its component of each column, followed by that of each row.
void fill_model(const Model& whole, const std::vector<int>& position, Component& component) {
  Model& part = component.model;
  part.cost = picked(whole.cost, component.columns);
  part.column_lower = picked(whole.column_lower, component.columns);
  part.column_upper = picked(whole.column_upper, component.columns);
  part.kinds = picked(whole.kinds, component.columns);
  part.partial_limit = picked(whole.partial_limit, component.columns);
  part.priorities = picked(whole.priorities, component.columns);
  part.row_lower = picked(whole.row_lower, component.rows);
  part.row_upper = picked(whole.row_upper, component.rows);
  part.matrix = picked(whole.matrix, component.columns, position.data() + whole.columns(), part.rows());
  if (whole.hessian.nonzeros() > 0)
    part.hessian = picked(whole.hessian, component.columns, position.data(), part.columns());
  part.sets = picked(whole.sets, component.sets);
  for (OrderedSet& set : part.sets) {
    for (int& j : set.columns) j = position[j];
  }
}

}  // namespace

std::vector<Component> split_into_components(const Model& model) {
  int count = 0;
  const std::vector<int> labels = label(model, count);
  if (count <= 1) return {};

  const int columns = model.columns();
  std::vector<Component> components(count);
  std::vector<int> position(labels.size());
  for (int item = 0; item < size_of(labels); ++item) {
    std::vector<int>& list = item < columns ? components[labels[item]].columns : components[labels[item]].rows;
    position[item] = size_of(list);
    list.push_back(item < columns ? item : item - columns);
  }
  for (int k = 0; k < size_of(model.sets); ++k) {
    if (!model.sets[k].columns.empty()) components[labels[model.sets[k].columns.front()]].sets.push_back(k);
  }
  for (const Indicator& indicator : model.indicators) {
    components[labels[indicator.column]].model.indicators.push_back(
        {position[columns + indicator.row], position[indicator.column], indicator.active_value});
  }
  for (Component& component : components) fill_model(model, position, component);
  return components;
}

}  // namespace farkas
