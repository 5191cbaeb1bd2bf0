#pragma once

#include <chrono>
#include <string>

#include "farkas/model.h"
#include "farkas/result.h"

namespace farkas::cli {

/// Keeps the best solution of a search in a file, so that a run that is killed leaves it behind.
///
/// A solution is saved at once, unless the last save was only just now: after each one the saver rests nine times as
/// long as that took, but for no longer than two seconds or the save itself. Of the solutions that come meanwhile, the
/// latest waits for `save_if_due`.
class IncumbentSaver {
 public:
  /// Both outlive the saver.
  IncumbentSaver(const std::string& path, const Model& model) : path_(path), model_(model) {}
  IncumbentSaver(const IncumbentSaver&) = delete;
  IncumbentSaver& operator=(const IncumbentSaver&) = delete;
  /// Saves what still waits, as it may if the solve ends in an exception.
  ~IncumbentSaver();

  // A save that fails in these two warns, and is tried again later.
  void offer(Solution solution);
  void save_if_due();

  /// Saves the last solution, unless the file holds it already. Throws `InputError`.
  void finish(const Solution& solution);

 private:
  using Clock = std::chrono::steady_clock;

  void try_to_save();

  const std::string& path_;
  const Model& model_;
  Solution latest_;
  bool is_waiting_ = false;
  bool is_saved_ = false;
  bool is_failing_ = false;
  Clock::time_point rested_at_;
};

}  // namespace farkas::cli
