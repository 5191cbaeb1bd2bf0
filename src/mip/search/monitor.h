#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <span>
#include <string_view>

#include "mip/environment.h"
#include "mip/incumbent.h"
#include "simplex/simplex.h"

namespace farkas {

/// Tells the user how the search goes: by the log, the attributes and the callbacks. Also keeps the best bound proved
/// so far, which outlives restarts. In a sub-problem it does only that.
class Monitor {
 public:
  /// What the running search has done.
  struct Standing {
    std::int64_t nodes = 0;
    std::int64_t open_nodes = 0;
    std::int64_t iterations = 0;
    int cuts = 0;
  };

  Monitor(MipEnvironment& environment, Incumbent& incumbent);
  Monitor(const Monitor&) = delete;
  Monitor& operator=(const Monitor&) = delete;
  ~Monitor() { incumbent_.on_improvement = {}; }

  /// Empty while no search runs.
  std::function<Standing()> standing;

  /// Every solution that has not been dropped by the cutoff has an objective of at least `bound`.
  void raise_bound(double bound);
  [[nodiscard]] double bound() const { return std::min(bound_, incumbent_.objective()); }
  /// Whether MIPABSSTOP or MIPRELSTOP is met.
  [[nodiscard]] bool is_gap_closed() const;

  void enter_node(std::int64_t number, std::int64_t parent, int depth);
  void note_relaxation(LpStatus status, double objective);
  void note_violations(int count);
  /// Writes the log line and calls `search_log`, if MIPLOG says so.
  void finish_node(std::span<const double> x);
  void write_line(std::string_view note);

  /// Calls a callback, whose `x()` is the point `x` of the searched model, with fresh attributes.
  template <typename Callback, typename... Arguments>
  auto call(const Callback& callback, std::span<const double> x, Arguments&&... arguments) {
    refresh();
    const auto point = [&] { return x.empty() ? std::vector<double>() : incumbent_.lift(x); };
    return environment_.context->call(callback, point, std::forward<Arguments>(arguments)...);
  }
  void notify(const Callbacks::Event& event, std::span<const double> x = {}) {
    if (event) call(event, x);
  }

  void refresh();

 private:
  void report_solution(std::string_view source);
  void show_to_watcher();

  MipEnvironment& environment_;
  Incumbent& incumbent_;
  double bound_ = -kInfinity;
  double last_line_time_ = 0.0;
  int lines_ = 0;
  std::int64_t last_finished_node_ = 0;
};

}  // namespace farkas
