#pragma once

#include <cstdint>
#include <span>
#include <unordered_map>
#include <vector>

#include "base/sparse.h"
#include "base/work.h"
#include "mip/cuts/cut_source.h"

namespace farkas {

/// The cuts `row'x <= upper` that are worth remembering, in ascending order of id.
class CutPool {
 public:
  struct Cut {
    double upper = 0.0;
    double norm = 0.0;
    std::uint64_t hash = 0;
    int id = 0;
    int age = 0;  ///< Rounds since it was last made or in the relaxation.
    CutSource source = CutSource::outside;
    bool is_in_lp = false;
    bool was_selected = false;
  };

  CutPool(int columns, Work& work) : columns_(columns), work_(work) {}

  /// Does nothing, and returns false, if a parallel cut is at least as tight.
  bool add(SparseView row, double upper, CutSource source);
  /// Notes which cuts are in the relaxation, ages the others, and drops the oldest until at most about `most_entries`
  /// are left outside it. Changes positions, but not ids.
  void start_round(std::span<const int> ids_in_lp, int most_entries);

  [[nodiscard]] int size() const { return size_of(cuts_); }
  [[nodiscard]] int next_id() const { return next_id_; }
  [[nodiscard]] Cut& operator[](int position) { return cuts_[position]; }
  [[nodiscard]] SparseView row(int position) const { return slice(rows_, position); }

 private:
  [[nodiscard]] bool is_parallel(int position, SparseView other, double norm);
  void drop_from_age(int age);

  int columns_;
  Work& work_;
  SparseMatrix rows_;
  std::vector<Cut> cuts_;
  std::unordered_map<std::uint64_t, int> position_by_hash_;
  std::vector<double> dense_;
  int next_id_ = 0;
};

}  // namespace farkas
