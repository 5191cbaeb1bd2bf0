#pragma once

#include <mpi.h>

#include <list>
#include <optional>
#include <string>

#include "mip/distributed/network.h"

namespace farkas {

/// All the ranks that `mpirun` has started. It starts and ends MPI, so there is one in a process, and only the thread
/// that made it may use it.
class MpiNetwork final : public Network {
 public:
  MpiNetwork(int& argc, char**& argv);
  MpiNetwork(const MpiNetwork&) = delete;
  MpiNetwork& operator=(const MpiNetwork&) = delete;
  ~MpiNetwork() override;

  [[nodiscard]] int rank() const override { return rank_; }
  [[nodiscard]] int size() const override { return size_; }
  void send(int receiver, std::string bytes) override;
  [[nodiscard]] std::optional<std::string> receive() override;
  [[nodiscard]] bool has_sent() const { return has_sent_; }

 private:
  struct Sending {
    std::string bytes;
    MPI_Request request = MPI_REQUEST_NULL;
  };

  int rank_ = 0;
  int size_ = 1;
  bool has_sent_ = false;
  std::list<Sending> sendings_;
};

}  // namespace farkas
