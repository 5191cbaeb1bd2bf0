#pragma once

#include <fmt/core.h>

#include <functional>
#include <string_view>
#include <utility>

#include "farkas/callbacks.h"

namespace farkas {

/// Hands lines to the caller's sink. Without a sink nothing is formatted.
class Log {
 public:
  using Sink = std::function<void(MessageKind, std::string_view)>;

  explicit Log(Sink sink = {}) : sink_(std::move(sink)) {}

  [[nodiscard]] bool enabled() const { return static_cast<bool>(sink_); }

  template <typename... Args>
  void info(fmt::format_string<Args...> format, Args&&... args) const {
    if (sink_) sink_(MessageKind::information, fmt::format(format, std::forward<Args>(args)...));
  }

  template <typename... Args>
  void warn(fmt::format_string<Args...> format, Args&&... args) const {
    if (sink_) sink_(MessageKind::warning, fmt::format(format, std::forward<Args>(args)...));
  }

 private:
  Sink sink_;
};

}  // namespace farkas
