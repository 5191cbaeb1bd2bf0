#pragma once

#include "base/random.h"
#include "mip/cuts/allowance.h"
#include "mip/cuts/cut_pipeline.h"
#include "mip/cuts/tableau_rows.h"

namespace farkas {

/// Gomory's mixed-integer cuts, and the cuts that the pipeline finds on the same tableau rows.
class GomorySeparator {
 public:
  GomorySeparator(LpPoint& point, CutPipeline& pipeline) : point_(point), pipeline_(pipeline), tableau_(point) {}

  void separate(Allowance& allowance);

 private:
  LpPoint& point_;
  CutPipeline& pipeline_;
  TableauRows tableau_;
  Random random_;
};

}  // namespace farkas
