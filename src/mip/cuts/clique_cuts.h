#pragma once

#include <cstdint>
#include <vector>

#include "mip/cuts/allowance.h"
#include "mip/cuts/bit_matrix.h"
#include "mip/cuts/cut_finisher.h"
#include "mip/domain/clique_table.h"

namespace farkas {

/// Cliques of the conflict graph whose literals sum to more than 1. They are grown greedily from each fractional
/// literal, and then extended by literals of value 0.
class CliqueSeparator {
 public:
  CliqueSeparator(LpPoint& point, CutFinisher& finisher, const CliqueTable& table)
      : point_(point), finisher_(finisher), table_(table) {}

  void separate(Allowance& allowance);

 private:
  struct Vertex {
    Literal literal;
    double value;
  };

  void collect_vertices();
  void build_graph(Allowance& allowance);
  /// Fills `members_` and returns their weight. `second` is a neighbour of `first`.
  double grow(int first, int second);
  void extend(Work effort);
  void keep_neighbours_of(Literal literal);
  void offer();

  LpPoint& point_;
  CutFinisher& finisher_;
  const CliqueTable& table_;
  std::vector<Vertex> vertices_;  ///< In descending order of value.
  std::vector<std::pair<int, int>> incidences_;
  BitMatrix adjacent_;
  std::vector<std::uint64_t> scratch_;
  std::vector<int> members_;
  std::vector<std::uint8_t> is_covered_;
  std::vector<Literal> clique_;
  std::vector<Literal> candidates_;
  std::vector<std::uint8_t> is_candidate_;
  std::vector<std::uint8_t> is_marked_;
  RowSum row_;
};

}  // namespace farkas
