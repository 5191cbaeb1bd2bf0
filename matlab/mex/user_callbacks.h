#pragma once

#include <array>
#include <chrono>
#include <cstdint>
#include <deque>
#include <initializer_list>
#include <string>
#include <vector>

#include "argument.h"
#include "farkas/solve.h"
#include "inputs.h"
#include "interpreter.h"

namespace farkas::mex {

/// Solves a model with the user's `xpcb_` functions behind the engine's callbacks.
///
/// The engine shows its controls and attributes only during an event, and a line of the log is no event. So this class
/// keeps a copy of both, and holds lines back for `xpcb_uop` until the next event, or for a moment at most.
class UserCallbacks {
 public:
  /// `controls` are those that the solve starts with, and receive what the callbacks change.
  UserCallbacks(const mxArray* dispatcher, const Argument& flags, const Model& model, Controls& controls,
                Warnings& warnings);

  /// Turns off what would get around the callbacks, or would leave the knapsack heuristic of `xpcb_gl` nothing to do.
  /// The user's own controls come after this.
  void set_default_controls(bool has_own_heuristic);

  /// `printing` has the callbacks `message` and `interrupted`.
  [[nodiscard]] Result solve(const Callbacks& printing, const Start& start);

 private:
  /// In the order of the input `callback`.
  enum Name : std::uint8_t { usn, upn, uon, uin, uis, ucn, ucb, il, gl, bl, uop, cmi, cms, cm, tcm, kCount };
  using Clock = std::chrono::steady_clock;

  class Reply;
  class Visit;
  struct Line {
    MessageKind kind;
    std::string text;
    Clock::time_point time;
  };

  /// Takes the arrays over.
  Reply call(Name name, std::initializer_list<mxArray*> inputs);
  void obey(const Argument& xpcontrol);
  /// For the three that return `quit` and `xpcontrol`. Returns `quit`.
  bool call_log(Name name, std::initializer_list<mxArray*> inputs);
  bool call_simplex_log();
  bool call_search_log(std::vector<double> x);
  void deliver_lines();
  [[nodiscard]] double attribute(std::string_view name) const;

  void connect_nodes(Callbacks& callbacks);
  void connect_branching(Callbacks& callbacks);
  void connect_solutions(Callbacks& callbacks);
  void connect_cut_manager(Callbacks& callbacks);
  void connect_iterations(Callbacks& callbacks);
  void connect_output(Callbacks& callbacks);

  const mxArray* dispatcher_;
  const Model& model_;
  Warnings& warnings_;
  std::array<bool, kCount> wanted_{};
  std::array<double, kCount> output_counts_{};  ///< What run_callback.m has learnt of each function; NaN before that.

  Controls& controls_;
  bool has_new_controls_ = false;  ///< The engine has yet to see them.
  Attributes attributes_;
  std::deque<Line> held_lines_;

  double logged_iteration_ = -1.0;
  std::vector<double> latest_x_;
  std::vector<double> best_x_;
  std::vector<double> former_best_x_;
};

}  // namespace farkas::mex
