#pragma once

#include <optional>
#include <string>

namespace farkas {

/// The link between the processes of one search. They run the same program on the same model, and are numbered from 0.
class Network {
 public:
  virtual ~Network() = default;

  [[nodiscard]] virtual int rank() const = 0;
  [[nodiscard]] virtual int size() const = 0;
  /// Does not wait. Messages from one rank to another arrive in their order.
  virtual void send(int receiver, std::string bytes) = 0;
  /// Does not wait.
  [[nodiscard]] virtual std::optional<std::string> receive() = 0;
};

}  // namespace farkas
