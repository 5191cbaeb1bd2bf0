#pragma once

#include <chrono>
#include <cstddef>
#include <string>
#include <string_view>

#include "commands.h"
#include "farkas/callbacks.h"
#include "farkas/model.h"
#include "farkas/result.h"

namespace farkas::cli {

/// What the commands that solve have in common: one clock for reading and solving, printing, and signals.
class Run {
 public:
  explicit Run(const Options& options);

  [[nodiscard]] bool is_quiet() const { return is_quiet_; }
  [[nodiscard]] const Callbacks& callbacks() const { return callbacks_; }
  [[nodiscard]] double seconds() const;
  /// The user's controls, with the time that has passed taken off TIMELIMIT.
  [[nodiscard]] Controls remaining_controls() const;
  void say(std::string_view text) const { callbacks_.message(MessageKind::information, text); }
  /// Reads a solution, a basis or a result to start from, and checks that it fits `model`.
  [[nodiscard]] Result read_start(const std::string& path, const Model& model) const;

 private:
  const Options& options_;
  std::chrono::steady_clock::time_point began_ = std::chrono::steady_clock::now();
  bool is_quiet_;
  Callbacks callbacks_;
};

void require_size(const std::string& path, std::string_view what, std::size_t size, int expected);

}  // namespace farkas::cli
