// Writes a model with its rows and columns in a random order, and without their names.
//
//   shuffle_model SEED MODEL COPY
#include <fmt/core.h>

#include <cstdint>
#include <exception>
#include <numeric>
#include <string>
#include <vector>

#include "base/index.h"
#include "base/random.h"
#include "base/sparse.h"
#include "farkas/io.h"

namespace farkas {
namespace {

struct Permutation {
  Permutation(int size, Random& random) : old_of(size), new_of(size) {
    std::iota(old_of.begin(), old_of.end(), 0);
    random.shuffle(old_of);
    for (int k = 0; k < size; ++k) new_of[old_of[k]] = k;
  }

  /// An optional member of a model stays empty.
  template <typename T>
  void reorder(std::vector<T>& values) const {
    const std::vector<T> old = values;
    for (int k = 0; k < size_of(values); ++k) values[k] = old[old_of[k]];
  }

  std::vector<int> old_of;
  std::vector<int> new_of;
};

void reorder(SparseMatrix& matrix, const Permutation& rows, const Permutation& columns) {
  SparseMatrix result;
  result.rows = matrix.rows;
  for (int j = 0; j < matrix.columns(); ++j) {
    for (const auto [i, a] : slice(matrix, columns.old_of[j])) push_entry(result, rows.new_of[i], a);
    close_vector(result);
  }
  matrix = transposed(transposed(result));  // Puts each column's entries in order.
}

void shuffle(Model& model, std::uint64_t seed) {
  Random random(seed);
  const Permutation rows(model.rows(), random);
  const Permutation columns(model.columns(), random);
  reorder(model.matrix, rows, columns);
  reorder(model.hessian, columns, columns);
  for (auto* values : {&model.row_lower, &model.row_upper}) rows.reorder(*values);
  for (auto* values : {&model.cost, &model.column_lower, &model.column_upper, &model.partial_limit, &model.priorities})
    columns.reorder(*values);
  columns.reorder(model.kinds);
  for (OrderedSet& set : model.sets) {
    for (int& j : set.columns) j = columns.new_of[j];
  }
  for (Indicator& on : model.indicators) on = {rows.new_of[on.row], columns.new_of[on.column], on.active_value};
  model.row_names.clear();
  model.column_names.clear();
}

}  // namespace
}  // namespace farkas

int main(int count, char** words) {
  if (count != 4) {
    fmt::print(stderr, "usage: shuffle_model SEED MODEL COPY\n");
    return 2;
  }
  try {
    farkas::Model model = farkas::read_model(words[2]);
    farkas::shuffle(model, std::stoull(words[1]));
    farkas::write_model(words[3], model);
  } catch (const std::exception& error) {
    fmt::print(stderr, "shuffle_model: {}\n", error.what());
    return 1;
  }
  return 0;
}
