#include "mip/quadratic/blocks.h"

#include <algorithm>
#include <utility>

namespace farkas {

double HessianBlock::diagonal(int place) const {
  for (const auto [i, a] : slice(matrix, place)) {
    if (i == place) return a;
  }
  return 0.0;
}

void HessianBlock::shift_diagonal(std::span<const double> shift) {
  SparseMatrix shifted;
  shifted.rows = size();
  for (int j = 0; j < size(); ++j) {
    for (const auto [i, a] : slice(matrix, j)) {
      if (i < j) push_entry(shifted, i, a);
    }
    if (const double entry = diagonal(j) + shift[j]; entry != 0.0) push_entry(shifted, j, entry);
    for (const auto [i, a] : slice(matrix, j)) {
      if (i > j) push_entry(shifted, i, a);
    }
    close_vector(shifted);
  }
  matrix = std::move(shifted);
}

std::vector<HessianBlock> split_into_blocks(const SparseMatrix& hessian) {
  std::vector<HessianBlock> blocks;
  std::vector<int> place(hessian.columns(), -1);
  for (int first = 0; first < hessian.columns(); ++first) {
    if (place[first] >= 0 || slice(hessian, first).empty()) continue;
    HessianBlock& block = blocks.emplace_back();
    block.columns = {first};
    place[first] = 0;
    for (int next = 0; next < block.size(); ++next) {
      for (const int i : slice(hessian, block.columns[next]).indices()) {
        if (std::exchange(place[i], 0) < 0) block.columns.push_back(i);
      }
    }
    std::ranges::sort(block.columns);
    for (int k = 0; k < block.size(); ++k) place[block.columns[k]] = k;
    block.matrix.rows = block.size();
    for (const int j : block.columns) {
      for (const auto [i, a] : slice(hessian, j)) push_entry(block.matrix, place[i], a);
      close_vector(block.matrix);
    }
  }
  return blocks;
}

SparseMatrix join_blocks(std::span<const HessianBlock> blocks, int columns) {
  std::vector<std::pair<const HessianBlock*, int>> home(columns, {nullptr, 0});
  for (const HessianBlock& block : blocks) {
    for (int k = 0; k < block.size(); ++k) home[block.columns[k]] = {&block, k};
  }
  SparseMatrix hessian;
  hessian.rows = columns;
  for (const auto& [block, k] : home) {
    for (const auto [i, a] : block != nullptr ? slice(block->matrix, k) : SparseView()) {
      push_entry(hessian, block->columns[i], a);
    }
    close_vector(hessian);
  }
  return hessian.nonzeros() > 0 ? hessian : SparseMatrix();
}

SparseMatrix without_columns(const SparseMatrix& matrix, std::span<const std::uint8_t> is_dropped) {
  SparseMatrix rest;
  rest.rows = matrix.rows;
  for (int j = 0; j < matrix.columns(); ++j) {
    for (const auto [i, a] : slice(matrix, j)) {
      if (is_dropped[i] == 0 && is_dropped[j] == 0) push_entry(rest, i, a);
    }
    close_vector(rest);
  }
  return rest;
}

}  // namespace farkas
