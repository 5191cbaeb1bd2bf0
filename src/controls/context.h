#pragma once

#include <ctime>
#include <functional>
#include <utility>
#include <vector>

#include "base/deadline.h"
#include "base/log.h"
#include "base/work.h"
#include "controls/internals.h"
#include "controls/settings.h"
#include "controls/statistics.h"
#include "farkas/callbacks.h"

namespace farkas {

class Network;

/// What every phase of one solve shares with the caller: controls, attributes, callbacks, log and deadline.
class Context {
 public:
  Context(const Controls& controls, const Callbacks& user_callbacks)
      : controls_(controls),
        settings(Internals::of(controls_)),
        statistics(Internals::of(attributes_)),
        callbacks(user_callbacks),
        deadline(kInfinity, user_callbacks.interrupted),
        log(settings.outputlog != 0 ? user_callbacks.message : Log::Sink()) {
    apply_limits();
  }
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;

  [[nodiscard]] const Controls& controls() const { return controls_; }
  [[nodiscard]] const Attributes& attributes() const { return attributes_; }
  /// What the whole process has used since the solve began.
  [[nodiscard]] double processor_seconds() const {
    return static_cast<double>(std::clock() - processor_start_) / CLOCKS_PER_SEC;
  }

  /// Calls `callback(progress, arguments...)`, where `progress.x()` is `point()`.
  template <typename Callback, typename... Arguments>
  auto call(const Callback& callback, std::function<std::vector<double>()> point, Arguments&&... arguments) {
    View view(*this, std::move(point));
    return callback(view, std::forward<Arguments>(arguments)...);
  }

  /// A positive MAXTIME binds only once there is something to show, which for a search is its first solution.
  void enforce_soft_time_limit() {
    soft_limit_binds_ = true;
    apply_limits();
  }

 private:
  class View : public Progress {
   public:
    View(Context& context, std::function<std::vector<double>()> point) : context_(context), point_(std::move(point)) {}
    View(const View&) = delete;
    View& operator=(const View&) = delete;
    ~View() override { context_.apply_limits(); }

    const Attributes& attributes() override { return context_.attributes_; }
    Controls& controls() override { return context_.controls_; }
    std::vector<double> x() override { return point_ ? point_() : std::vector<double>(); }
    void stop() override { context_.deadline.request_stop(); }

   private:
    Context& context_;
    std::function<std::vector<double>()> point_;
  };

  void apply_limits() {
    deadline.set_memory_limit(settings.maxmemory * 1024.0 * 1024.0);
    const auto seconds = static_cast<double>(settings.maxtime < 0 ? -settings.maxtime : settings.maxtime);
    const bool binds = settings.maxtime < 0 || (settings.maxtime > 0 && soft_limit_binds_);
    deadline.set_limit(binds && seconds < settings.timelimit ? seconds : settings.timelimit);
  }

  Controls controls_;
  Attributes attributes_;
  bool soft_limit_binds_ = false;
  std::clock_t processor_start_ = std::clock();

 public:
  Settings& settings;  ///< A callback may change these at any time.
  Statistics& statistics;
  const Callbacks& callbacks;
  Deadline deadline;
  Log log;
  /// Takes a point of the continuous model that is being solved to the user's model. Empty during a search.
  std::function<std::vector<double>(std::vector<double>)> restore_point;

  Network* network = nullptr;  ///< Other processes that help with a search.
  /// The unit of work in which threads and ranks time their dealings. Tests make it small.
  Work team_grain = 1'000'000;
};

}  // namespace farkas
