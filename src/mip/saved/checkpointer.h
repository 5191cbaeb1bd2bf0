#pragma once

#include <string>

#include "farkas/result.h"
#include "io/checkpoint_file.h"
#include "mip/companion.h"

namespace farkas {

/// Keeps CHECKPOINTFILE up to date. A file that cannot be written costs a warning, and not the search.
class Checkpointer final : public Companion {
 public:
  /// `first` stands until the search has a tree.
  Checkpointer(Context& context, io::ModelIdentity model, Checkpoint first);

  void attend(SearchAccess& search) override;
  void tree_stopped(SearchAccess& search) override;

  [[nodiscard]] bool is_due() const;
  void save(Checkpoint checkpoint);
  /// The checkpoint that `finish` is to write, although the result may be `optimal` by a gap.
  void hold_last(Checkpoint checkpoint);
  /// `result` is that of the minimised model.
  void finish(const Result& result);

 private:
  void write();

  Context& context_;
  io::ModelIdentity model_;
  Checkpoint latest_;
  bool is_last_ = false;
  double last_time_ = 0.0;
  double last_duration_ = 0.0;
};

}  // namespace farkas
