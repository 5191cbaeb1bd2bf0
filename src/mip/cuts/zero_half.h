#pragma once

#include <cstdint>
#include <vector>

#include "base/random.h"
#include "mip/cuts/allowance.h"
#include "mip/cuts/bit_matrix.h"
#include "mip/cuts/cut_pipeline.h"

namespace farkas {

/// {0, 1/2}-cuts by elimination modulo 2 (Koster, Zymolka and Kutschka, "Algorithms to separate {0, 1/2}-Chvátal-Gomory
/// cuts", 2009). With the variables measured from their nearest bounds, a sum of integral rows with an odd side gives
/// a violated cut if the variables with odd coefficients, slacks included, are together less than 1 from those bounds.
class ZeroHalfSeparator {
 public:
  ZeroHalfSeparator(LpPoint& point, CutPipeline& pipeline) : point_(point), pipeline_(pipeline) {}

  void separate(Allowance& allowance);

 private:
  struct Equation {
    double slack;  ///< An upper bound on that of the rows in the sum.
    int row;
    int length;
    bool has_odd_side;
    bool is_pivot;
  };

  void collect_rows(Work effort);
  void fill_matrix();
  void eliminate(Allowance& allowance);
  [[nodiscard]] double weight_of(int equation);
  void offer(int equation);

  LpPoint& point_;
  CutPipeline& pipeline_;
  Random random_;
  std::vector<Equation> equations_;
  std::vector<int> columns_;  ///< Those off their bounds, the furthest first.
  std::vector<int> bit_of_;
  BitMatrix parity_;
  BitMatrix summands_;
  std::vector<std::pair<double, int>> violated_;
  RowSum sum_;
};

}  // namespace farkas
