#pragma once

#include <span>
#include <vector>

#include "mip/cuts/cut_pool.h"
#include "mip/cuts/lp_point.h"

namespace farkas {

/// Chooses the violated cuts of the pool that enter the relaxation: greedily by score, passing over those that are too
/// parallel to one already chosen, within limits on their number and their entries.
class CutSelection {
 public:
  CutSelection(LpPoint& point, CutPool& pool) : point_(point), pool_(pool) {}

  /// Returns positions in the pool.
  std::span<const int> select();

 private:
  struct Candidate {
    double score;
    int position;
  };
  /// An entry of a chosen cut of norm 1, in the list of its column.
  struct Link {
    double value;
    int chosen;
    int next;
  };

  void score_violated_cuts();
  [[nodiscard]] double largest_cosine(int position);
  void choose(int position);

  LpPoint& point_;
  CutPool& pool_;
  double cost_norm_ = 0.0;
  std::vector<Candidate> candidates_;
  std::vector<int> chosen_;
  std::vector<int> first_link_;
  std::vector<Link> links_;
  std::vector<double> products_;
};

}  // namespace farkas
