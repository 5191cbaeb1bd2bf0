#pragma once

#include "standing.h"

namespace farkas::cli {

/// The line at the foot of a terminal that says where the solve stands. It is gone when this object is.
class LiveLine {
 public:
  LiveLine() = default;
  LiveLine(const LiveLine&) = delete;
  LiveLine& operator=(const LiveLine&) = delete;
  ~LiveLine();

  /// Whether standard output is a terminal that can erase a line.
  [[nodiscard]] static bool is_possible();

  /// Redraws the line, at most ten times a second. `seconds` is the age of the run.
  void show(const Standing& standing, double seconds);

 private:
  static constexpr double kInterval = 0.1;

  double due_ = kInterval;
};

}  // namespace farkas::cli
