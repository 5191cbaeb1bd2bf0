#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "mip/domain/bound_change.h"
#include "mip/problem.h"

namespace farkas {

/// Why a bound holds.
struct Reason {
  enum class Kind : std::uint8_t {
    decision,  ///< Nothing that conflict analysis can look into.
    row,       ///< `index` is a row of the `RowPropagator`.
    conflict,  ///< `index` is a conflict of the `ConflictPool`.
    bound,     ///< `index` is the trail position of the one bound that implies it.
  };
  Kind kind = Kind::decision;
  int index = 0;
};

/// The bounds at a node, as a stack of changes to the root's bounds, in levels that can be undone.
class Trail {
 public:
  static constexpr int kAtRoot = -1;

  struct Entry {
    BoundChange change;
    double old_value;
    int previous;  ///< The position of the bound that it replaced.
    Reason reason;
  };

  Trail(const MipProblem& problem, double tolerance);

  [[nodiscard]] double lower(int j) const { return lower_[j]; }
  [[nodiscard]] double upper(int j) const { return upper_[j]; }
  [[nodiscard]] double bound(int j, bool is_upper) const { return is_upper ? upper_[j] : lower_[j]; }
  [[nodiscard]] double root_bound(int j, bool is_upper) const { return is_upper ? root_upper_[j] : root_lower_[j]; }
  [[nodiscard]] bool is_fixed(int j) const { return lower_[j] == upper_[j]; }
  [[nodiscard]] bool is_integral(int j) const { return problem_->is_integral[j] != 0; }
  [[nodiscard]] std::span<const double> lowers() const { return lower_; }
  [[nodiscard]] std::span<const double> uppers() const { return upper_; }
  [[nodiscard]] std::span<const double> root_lowers() const { return root_lower_; }
  [[nodiscard]] std::span<const double> root_uppers() const { return root_upper_; }
  [[nodiscard]] double tolerance() const { return tolerance_; }

  [[nodiscard]] bool holds(BoundChange b) const {
    return b.is_upper ? upper_[b.column] <= b.value : lower_[b.column] >= b.value;
  }
  /// The bound that holds wherever `b` does not.
  [[nodiscard]] BoundChange opposite(BoundChange b) const {
    const double gap = is_integral(b.column) ? 1.0 : 0.0;
    return {b.column, !b.is_upper, b.is_upper ? b.value + gap : b.value - gap};
  }

  /// Returns false, changing nothing, if the bound would cross the other one. Integral columns take integral values.
  bool tighten(BoundChange change, Reason reason);

  [[nodiscard]] int size() const { return size_of(entries_); }
  [[nodiscard]] const Entry& operator[](int position) const { return entries_[position]; }
  /// Where the present bound was set.
  [[nodiscard]] int position(int j, bool is_upper) const { return position_[2 * j + static_cast<int>(is_upper)]; }
  /// Where the bound was set that was in force before position `before`.
  [[nodiscard]] int position_before(int j, bool is_upper, int before) const;
  /// Where `b`, which holds, came to hold.
  [[nodiscard]] int first_position(BoundChange b) const;

  [[nodiscard]] int level() const { return size_of(level_starts_); }
  /// The first position of a level from 1 on.
  [[nodiscard]] int level_start(int level) const { return level_starts_[level - 1]; }
  void open_level() { level_starts_.push_back(size()); }
  /// Undoes the levels above `level`.
  void backtrack(int level);
  /// At level 0, forgets the entries; their bounds stay.
  void forget_root_entries() { entries_.clear(); }

  /// The columns whose bounds have changed, either way, since `clear_changed`.
  [[nodiscard]] std::span<const int> changed() const { return changed_; }
  void clear_changed();

 private:
  void note_change(int j) {
    if (is_changed_[j] != 0) return;
    is_changed_[j] = 1;
    changed_.push_back(j);
  }

  const MipProblem* problem_;
  double tolerance_;
  std::vector<double> lower_;
  std::vector<double> upper_;
  std::vector<double> root_lower_;
  std::vector<double> root_upper_;
  std::vector<int> position_;
  std::vector<Entry> entries_;
  std::vector<int> level_starts_;
  std::vector<int> changed_;
  std::vector<std::uint8_t> is_changed_;
};

}  // namespace farkas
