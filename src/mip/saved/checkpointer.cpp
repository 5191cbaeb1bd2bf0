#include "mip/saved/checkpointer.h"

#include <algorithm>
#include <new>
#include <utility>

#include "farkas/error.h"
#include "io/text_file.h"

namespace farkas {
namespace {

/// However short CHECKPOINTTIME is, the search runs this many times as long as the last saving took.
constexpr double kLeastSearchPerSaving = 4.0;

}  // namespace

Checkpointer::Checkpointer(Context& context, io::ModelIdentity model, Checkpoint first)
    : context_(context), model_(model), latest_(std::move(first)) {}

bool Checkpointer::is_due() const {
  const double pause = std::max(context_.settings.checkpointtime, kLeastSearchPerSaving * last_duration_);
  return context_.deadline.elapsed() >= last_time_ + pause;
}

void Checkpointer::attend(SearchAccess& search) {
  if (!is_due()) return;
  const double start = context_.deadline.elapsed();
  if (!search.has_tree()) {
    if (search.incumbent().exists()) latest_.x = search.incumbent().pool().front().x;
    write();
  } else if (std::optional<Checkpoint> copy = search.copy()) {
    save(std::move(*copy));
  }
  last_duration_ = context_.deadline.elapsed() - start;
}

void Checkpointer::tree_stopped(SearchAccess& search) {
  if (std::optional<Checkpoint> copy = search.copy()) hold_last(std::move(*copy));
}

void Checkpointer::save(Checkpoint checkpoint) {
  latest_ = std::move(checkpoint);
  write();
}

void Checkpointer::hold_last(Checkpoint checkpoint) {
  latest_ = std::move(checkpoint);
  is_last_ = true;
}

void Checkpointer::finish(const Result& result) {
  const bool is_complete = result.status == Status::optimal || result.status == Status::infeasible;
  if (is_complete && !is_last_) {
    latest_ = {};
    latest_.cutoff = result.bound.value_or(kInfinity);
  }
  // A thread may have found a solution that the result does not count.
  if (!result.x.empty() && (!is_last_ || latest_.x.empty())) latest_.x = result.x;
  write();
}

void Checkpointer::write() {
  try {
    io::write_text_file(context_.settings.checkpointfile, io::checkpoint_text(latest_, model_));
  } catch (const InputError& error) {
    context_.log.warn("{}", error.what());
  } catch (const std::bad_alloc&) {
    context_.log.warn("there is no memory to write the checkpoint");
  }
  last_time_ = context_.deadline.elapsed();
}

}  // namespace farkas
