#pragma once

#include <span>
#include <vector>

#include "mip/domain/bound_change.h"
#include "mip/problem.h"

namespace farkas {

/// Sets of literals of which at most one is true in any solution: the conflict graph, stored by cliques (Atamtürk,
/// Nemhauser and Savelsbergh, "Conflict graphs in solving integer programming problems", 2000). Only grows.
class CliqueTable {
 public:
  /// Starts with the cliques that single rows imply.
  explicit CliqueTable(const MipProblem& problem);

  void add(std::span<const Literal> clique);

  [[nodiscard]] int size() const { return size_of(start_) - 1; }
  [[nodiscard]] int entries() const { return size_of(members_); }
  [[nodiscard]] std::span<const Literal> members(int clique) const {
    return {members_.data() + start_[clique], members_.data() + start_[clique + 1]};
  }
  /// In ascending order.
  [[nodiscard]] std::span<const int> cliques_of(Literal literal) const { return cliques_of_[literal.code]; }
  /// Whether the two literals share a clique.
  [[nodiscard]] bool are_adjacent(Literal a, Literal b) const;

 private:
  void extract(const MipProblem& problem, SparseView row, double sign, double side);

  std::vector<int> start_ = {0};
  std::vector<Literal> members_;
  std::vector<std::vector<int>> cliques_of_;
};

}  // namespace farkas
