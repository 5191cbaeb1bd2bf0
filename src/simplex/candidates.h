#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/work.h"

namespace farkas {

/// Finds the item with the greatest merit, its squared violation over its weight.
///
/// While iterations change few items, a short list holds every item whose merit exceeds a threshold, and only that
/// list is searched. The answer is the same as a full search would give.
class Candidates {
 public:
  static constexpr int kNone = -1;

  /// Leaves the violations to be set by `set_unwatched`.
  void reset(int items);

  /// Whether it pays to follow a change of this many items one by one. If not, the short list is given up.
  bool keep_watching(int changes);

  void set_unwatched(int item, double squared_violation) { violation_[item] = squared_violation; }
  void set(int item, double squared_violation, double weight) {
    violation_[item] = squared_violation;
    if (has_list_ && squared_violation > threshold_ * weight && is_listed_[item] == 0) {
      is_listed_[item] = 1;
      list_.push_back(item);
    }
  }

  /// `kNone` if nothing is violated.
  int best(std::span<const double> weights, Work& work);

 private:
  struct Ranked {
    double merit;
    int item;
  };

  [[nodiscard]] int search_all(std::span<const double> weights) const;
  int search_list(std::span<const double> weights);
  void list_all();
  void shorten_list(std::span<const double> weights);
  void drop_list();

  std::vector<double> violation_;
  std::vector<int> list_;
  std::vector<std::uint8_t> is_listed_;
  std::vector<Ranked> ranked_;
  double threshold_ = 0.0;  ///< No unlisted item has a greater merit.
  int list_length_ = 0;
  int sparse_streak_ = 0;
  bool has_list_ = false;
};

}  // namespace farkas
