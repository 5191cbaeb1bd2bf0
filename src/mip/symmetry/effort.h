#pragma once

#include "base/deadline.h"
#include "base/work.h"

namespace farkas {

/// The account that all stages of symmetry detection draw on.
struct DetectionEffort {
  Work budget;
  Deadline& deadline;
  Work spent = 0;

  [[nodiscard]] bool exhausted() { return spent > budget || deadline.expired(); }
};

}  // namespace farkas
