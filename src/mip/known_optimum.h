#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "base/log.h"
#include "base/sparse.h"
#include "mip/domain/bound_change.h"

namespace farkas {

/// For finding faults: follows a known optimum, and names in a warning the first step that removes it. A step may do so
/// once the cutoff has reached its value, so the watch ends there. Without a point every call does nothing.
class KnownOptimum {
 public:
  KnownOptimum() = default;
  KnownOptimum(std::vector<double> x, double objective, Log log)
      : x_(std::move(x)), objective_(objective), log_(std::move(log)) {}

  [[nodiscard]] bool is_active() const { return !x_.empty(); }
  [[nodiscard]] std::span<const double> x() const { return x_; }
  [[nodiscard]] double objective() const { return objective_; }
  [[nodiscard]] bool satisfies(BoundChange bound) const;
  [[nodiscard]] bool lies_within(std::span<const double> lower, std::span<const double> upper) const;

  /// For the globally valid row `row'x <= upper`.
  void check_row(std::string_view source, SparseView row, double upper);
  /// For bounds that are claimed never to hold all at once.
  void check_conflict(std::string_view source, std::span<const BoundChange> bounds);
  /// For a box that is supposed to hold the optimum still.
  void check_box(std::string_view source, std::span<const double> lower, std::span<const double> upper);
  void report(std::string_view source);

  /// The same solution in other columns.
  void set_point(std::vector<double> x) { x_ = std::move(x); }
  void note_cutoff(double cutoff);
  /// For a step that may swap the optimum for another one.
  void stop_following() { x_.clear(); }

 private:
  std::vector<double> x_;
  double objective_ = 0.0;
  Log log_;
};

}  // namespace farkas
