// The discrete entities other than integrality, as presolve holds them beside the matrix.
//
// Each entity pins its columns. A pinned column may have its bounds tightened, and may be fixed by that, but it is
// never moved by a dual argument, eliminated or rescaled.
#pragma once

#include <vector>

#include "base/sparse.h"
#include "presolve/core/numerics.h"

namespace farkas::presolving {

/// A column that is zero or within `range`. Its bounds in the problem cover both.
struct SemiContinuous {
  Col column;
  Interval range;
};

/// A column that is an integer below `limit`. The problem holds it as continuous.
struct PartialInteger {
  Col column;
  double limit = 0.0;
};

struct Set {
  int origin = 0;
  int type = 1;
  bool has_packing_row = false;
  std::vector<Entry> members;  ///< Columns and weights.
};

/// An indicator with its row, which is not in the matrix and so takes part in no deduction.
struct ConditionalRow {
  int origin = -1;
  Col binary;
  bool active_value = true;
  Interval sides;
  std::vector<Entry> entries;
};

struct Entities {
  std::vector<SemiContinuous> semi_continuous;
  std::vector<PartialInteger> partial_integers;
  std::vector<Set> sets;
  std::vector<ConditionalRow> conditional_rows;
};

}  // namespace farkas::presolving
