#pragma once

#include <chrono>
#include <exception>
#include <optional>

#include "convert.h"
#include "farkas/callbacks.h"

namespace farkas::python {

/// The `Progress` that Python sees, which may outlive the callback. The GIL guards it.
struct ProgressHandle {
  Progress* progress = nullptr;

  /// Throws once the callback has returned.
  Progress* operator->() const;
};

/// One call into the engine. It runs without the GIL, which is taken back for each Python callback, and ten times a
/// second to run Python's signal handlers.
///
/// An exception from a handler, or from a callback that only watches, is held back while the engine winds down as for
/// an interrupt, with its best solution and bound. One from a callback that judges solutions has to unwind the engine,
/// because no answer could stand in for the missing one. `best()` is what is left then.
class EngineCall {
 public:
  /// `listeners` is a pair: Python callables under the names of the members of `Callbacks`, and whether this is the
  /// thread on which Python handles signals.
  explicit EngineCall(nb::handle listeners);
  /// For a function of the engine that takes no callbacks.
  EngineCall() = default;
  EngineCall(const EngineCall&) = delete;
  EngineCall& operator=(const EngineCall&) = delete;

  /// They refer to this object.
  [[nodiscard]] Callbacks callbacks();

  /// If `work` throws after an exception was held back, that earlier one passes out.
  template <typename Work>
  auto run(const Work& work) {
    try {
      const GilRelease release(*this);
      return work();
    } catch (...) {
      raise_held_exception();
      throw;
    }
  }

  void raise_held_exception();

  /// The best solution of a discrete model so far, with the status `interrupted`.
  [[nodiscard]] const std::optional<Result>& best() const { return best_; }

 private:
  using Clock = std::chrono::steady_clock;

  struct GilRelease {
    explicit GilRelease(EngineCall& owner) : call(owner) { call.release_gil(); }
    ~GilRelease() { call.take_gil(); }
    EngineCall& call;
  };
  struct GilHold {
    explicit GilHold(EngineCall& owner) : call(owner) { call.take_gil(); }
    ~GilHold() { call.release_gil(); }
    EngineCall& call;
  };

  void release_gil();
  void take_gil();
  template <typename Work>
  void watch(const Work& work);
  bool is_interrupted();
  void keep_best(Progress& progress);

  [[nodiscard]] nb::handle function(const char* name) const;
  [[nodiscard]] Callbacks::Event event(const char* name);
  [[nodiscard]] Callbacks::NodeFilter filter(const char* name);
  [[nodiscard]] Callbacks::Separator separator(const char* name);
  void add_steering(Callbacks& callbacks);

  nb::dict functions_;
  nb::handle asks_to_stop_;
  bool handles_signals_ = false;
  PyThreadState* thread_ = nullptr;
  Clock::time_point last_poll_ = Clock::now();
  bool stops_ = false;
  std::exception_ptr held_;
  std::optional<Result> best_;
};

}  // namespace farkas::python
