#include "mip/quadratic/sum_of_squares.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

namespace farkas {
namespace {

// In the matrix scaled to a unit diagonal.
constexpr double kLeastPivot = 1e-11;
constexpr double kNoise = 1e-14;
/// Of the largest entry in the pivot's column. The largest diagonal entry of a semidefinite matrix always passes.
constexpr double kLeastPivotShare = 0.1;

class Elimination {
 public:
  explicit Elimination(const HessianBlock& block)
      : block_(block), root_(block.size()), diagonal_(block.size()), others_(block.size()), place_(block.size(), -1) {
    for (int j = 0; j < block.size(); ++j) root_[j] = std::sqrt(std::max(block.diagonal(j), 0.0));
    for (int j = 0; j < block.size(); ++j) {
      if (root_[j] == 0.0) continue;
      diagonal_[j] = 1.0;
      for (const auto [i, a] : slice(block.matrix, j)) {
        if (i != j && root_[i] > 0.0) others_[j].push_back({i, a / (root_[i] * root_[j])});
      }
      queue_.emplace(size_of(others_[j]), j);
    }
  }

  std::optional<SumOfSquares> run(Work most_entries, Deadline& deadline, Work& work) {
    // A column that is refused returns to the queue when an elimination changes it.
    while (!queue_.empty()) {
      const int pivot = queue_.extract(queue_.begin()).value().second;
      if (!is_acceptable(pivot)) continue;
      const Work degree = size_of(others_[pivot]);
      if (squares_.forms.nonzeros() + degree * degree / 2 > most_entries || deadline.expired()) return std::nullopt;
      record(pivot);
      for (const Entry neighbour : others_[pivot]) work += update(neighbour, pivot);
      others_[pivot] = {};
    }
    return std::move(squares_);
  }

 private:
  [[nodiscard]] bool is_acceptable(int j) const {
    const auto is_too_large = [&](Entry entry) { return kLeastPivotShare * std::abs(entry.value) > diagonal_[j]; };
    return diagonal_[j] >= kLeastPivot && std::ranges::none_of(others_[j], is_too_large);
  }

  void record(int pivot) {
    const double d = diagonal_[pivot];
    double largest = root_[pivot];
    for (const auto [i, a] : others_[pivot]) largest = std::max(largest, std::abs(a) / d * root_[i]);
    push_entry(squares_.forms, block_.columns[pivot], root_[pivot] / largest);
    for (const auto [i, a] : others_[pivot]) {
      if (std::abs(a) > kNoise) push_entry(squares_.forms, block_.columns[i], a / d * root_[i] / largest);
    }
    close_vector(squares_.forms);
    squares_.weights.push_back(0.5 * d * largest * largest);
  }

  Work update(Entry neighbour, int pivot) {
    const int j = neighbour.index;
    std::vector<Entry>& column = others_[j];
    queue_.erase({size_of(column), j});
    std::erase_if(column, [&](Entry entry) { return entry.index == pivot; });
    for (int k = 0; k < size_of(column); ++k) place_[column[k].index] = k;
    const double multiplier = neighbour.value / diagonal_[pivot];
    for (const auto [i, a] : others_[pivot]) {
      if (i == j) {
        diagonal_[j] -= multiplier * a;
      } else if (place_[i] >= 0) {
        column[place_[i]].value -= multiplier * a;
      } else {
        column.push_back({i, -multiplier * a});
      }
    }
    for (const Entry entry : column) place_[entry.index] = -1;
    queue_.emplace(size_of(column), j);
    return 50 + 3 * size_of(column);
  }

  const HessianBlock& block_;
  std::vector<double> root_;  ///< Of the diagonal as given.
  std::vector<double> diagonal_;
  std::vector<std::vector<Entry>> others_;  ///< The Schur complement off its diagonal.
  std::vector<int> place_;
  std::set<std::pair<int, int>> queue_;  ///< Degree and column.
  SumOfSquares squares_;
};

}  // namespace

std::optional<SumOfSquares> as_sum_of_squares(const HessianBlock& block, Work most_entries, Deadline& deadline,
                                              Work& work) {
  return Elimination(block).run(most_entries, deadline, work);
}

}  // namespace farkas
