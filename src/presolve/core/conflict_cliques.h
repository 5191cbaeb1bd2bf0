#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "presolve/core/problem.h"

namespace farkas::presolving {

/// A binary (`2 * column`) or its complement (`2 * column + 1`).
using Literal = int;

inline Col column_of(Literal literal) { return Col{literal / 2}; }
inline bool is_complement(Literal literal) { return literal % 2 == 1; }

/// For each side of each row, the largest set of literals of which no two fit into its slack together.
class ConflictCliques {
 public:
  enum class Kind : std::uint8_t {
    implied,    ///< The row says more than the clique, or has a weaker relaxation.
    packing,    ///< The row is exactly "at most one".
    partition,  ///< The row is exactly "one".
  };
  struct Clique {
    Row row;
    Kind kind;
    int first;
    int size;
  };

  explicit ConflictCliques(const Problem& problem);

  [[nodiscard]] int size() const { return size_of(cliques_); }
  [[nodiscard]] const Clique& operator[](int clique) const { return cliques_[clique]; }
  [[nodiscard]] std::span<const Literal> members(int clique) const {
    return std::span(members_).subspan(cliques_[clique].first, cliques_[clique].size);
  }
  [[nodiscard]] std::span<const int> cliques_of(Literal literal) const {
    return std::span(holders_).subspan(start_[literal], start_[literal + 1] - start_[literal]);
  }
  /// The total size of the literal's cliques.
  [[nodiscard]] Work degree(Literal literal) const { return degrees_[literal]; }

 private:
  void extract(const Problem& problem, Row row, double sign, std::vector<Entry>& weights);
  void index_literals(int count);

  std::vector<Clique> cliques_;
  std::vector<Literal> members_;
  std::vector<int> start_;
  std::vector<int> holders_;
  std::vector<Work> degrees_;
};

}  // namespace farkas::presolving
