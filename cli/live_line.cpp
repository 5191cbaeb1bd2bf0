#include "live_line.h"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <string>
#include <string_view>

#include "console.h"
#include "process.h"
#include "text.h"

namespace farkas::cli {
namespace {

std::size_t terminal_width() {
  winsize size{};
  return ::ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

/// The bottom line of the terminal is then the shell's prompt.
bool is_in_background() {
  const pid_t foreground = ::tcgetpgrp(STDOUT_FILENO);
  return foreground > 0 && foreground != ::getpgrp();
}

std::string number_or_dash(std::optional<double> value) { return value ? fmt::format("{:.8g}", *value + 0.0) : "-"; }

/// What matters most comes first, because a narrow terminal loses the end.
std::string summary(const Standing& now) {
  if (was_interrupted()) return "stopping; Ctrl-C again ends the run at once";
  switch (now.method) {
    case Standing::Method::search:
      return fmt::format("gap {} | nodes {} | best {} | bound {}", gap_text(now.objective, now.bound),
                         grouped(now.nodes), number_or_dash(now.objective), number_or_dash(now.bound));
    case Standing::Method::barrier:
      return fmt::format("gap {} | barrier iterations {} | objective {}", gap_text(now.objective, now.bound),
                         now.barrier_iterations, number_or_dash(now.objective));
    case Standing::Method::simplex:
      return fmt::format("iterations {} | objective {}", grouped(now.simplex_iterations),
                         number_or_dash(now.objective));
    case Standing::Method::none:
      break;
  }
  return "solving";
}

}  // namespace

LiveLine::~LiveLine() { set_bottom_line({}); }

bool LiveLine::is_possible() {
  const char* const kind = std::getenv("TERM");
  return ::isatty(STDOUT_FILENO) != 0 && (kind == nullptr || std::string_view(kind) != "dumb");
}

void LiveLine::show(const Standing& standing, double seconds) {
  if (seconds < due_) return;
  due_ = seconds + kInterval;
  if (is_in_background()) return set_bottom_line({});
  // A line that wraps cannot be erased, and the terminal adds `^C` to it.
  constexpr std::size_t kMargin = 3;
  const std::size_t room = std::max(terminal_width(), kMargin) - kMargin;
  std::string line = fmt::format("time {:.1f}s | {}", seconds, summary(standing));
  if (line.size() > room) line.resize(std::min(line.rfind(" |", room), room));
  set_bottom_line(line);
}

}  // namespace farkas::cli
