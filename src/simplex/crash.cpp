#include "simplex/crash.h"

#include <algorithm>
#include <cmath>

#include "linalg/count_buckets.h"

namespace farkas {
namespace {

/// 2 for a free variable, 1 with one bound, 0 with two.
int freedom(const SimplexState& state, int j) {
  return static_cast<int>(state.lower[j] == -kInfinity) + static_cast<int>(state.upper[j] == kInfinity);
}

bool is_safe_pivot(SparseView column, double entry) {
  const auto is_much_larger = [&](double a) { return std::abs(a) > 4.0 * std::abs(entry); };
  return std::none_of(column.values().begin(), column.values().end(), is_much_larger);
}

int choose_column(const SimplexState& state, int row, const std::vector<std::uint8_t>& is_candidate) {
  int best = -1;
  std::pair<int, int> best_rank;
  for (const auto [j, a] : state.rows.whole(row)) {
    if (is_candidate[j] == 0) continue;
    const SparseView column = slice(state.lp.matrix, j);
    const std::pair rank(freedom(state, j), -column.size());
    if ((best < 0 || rank > best_rank) && is_safe_pivot(column, a)) {
      best = j;
      best_rank = rank;
    }
  }
  return best;
}

}  // namespace

int crash_basis(SimplexState& state, bool keep_duals) {
  const int n = state.n();
  const SparseMatrix& matrix = state.lp.matrix;
  const int longest_column = state.options.crash == 1 ? 1 : state.m();
  std::vector<std::uint8_t> is_candidate(n, 0);
  std::vector<int> count(state.m(), 0);
  for (int j = 0; j < n; ++j) {
    if (state.move[j] == kCannotMove || slice(matrix, j).size() > longest_column) continue;
    if (keep_duals && state.cost[j] != 0.0) continue;
    is_candidate[j] = 1;
    for (const int i : slice(matrix, j).indices()) ++count[i];
  }

  // Counts beyond the last bucket share it.
  const int last_bucket = state.m();
  CountBuckets open_rows;
  open_rows.reset(state.m());
  std::vector<std::uint8_t> is_open(state.m(), 0);
  for (int i = 0; i < state.m(); ++i) {
    const bool is_equation = state.lower[n + i] == state.upper[n + i];
    is_open[i] = static_cast<std::uint8_t>(is_equation || (state.options.crash >= 3 && freedom(state, n + i) == 0));
    if (is_open[i] != 0) open_rows.insert(i, std::min(count[i], last_bucket));
  }

  std::vector<std::pair<int, int>> pivots;
  for (int bucket = 1; bucket <= last_bucket;) {
    const int row = open_rows.first(bucket);
    if (row == CountBuckets::kEnd) {
      ++bucket;
      continue;
    }
    open_rows.remove(row);
    is_open[row] = 0;
    const int column = choose_column(state, row, is_candidate);
    if (column < 0) continue;
    pivots.emplace_back(row, column);
    // No later column may have an entry in this row.
    for (const int j : state.rows.whole(row).indices()) {
      if (is_candidate[j] == 0) continue;
      is_candidate[j] = 0;
      for (const int i : slice(matrix, j).indices()) {
        if (is_open[i] == 0) continue;
        open_rows.remove(i);
        open_rows.insert(i, std::min(--count[i], last_bucket));
        if (count[i] > 0) bucket = std::min(bucket, count[i]);
      }
    }
  }

  for (const auto& [row, column] : pivots) {
    state.position[n + row] = kNonbasic;
    state.place(n + row, false);
    state.basic[row] = column;
    state.position[column] = row;
    state.value[column] = 0.0;
    state.set_move(column, kCannotMove);
  }
  state.load_basic_bounds();
  state.work += 8 * Work{matrix.nonzeros()};
  return size_of(pivots);
}

}  // namespace farkas
