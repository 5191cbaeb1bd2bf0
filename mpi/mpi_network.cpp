#include "mpi_network.h"

#include <limits>
#include <stdexcept>
#include <utility>

namespace farkas {
namespace {

constexpr int kTag = 1;

}  // namespace

MpiNetwork::MpiNetwork(int& argc, char**& argv) {
  int granted = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &granted);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
  MPI_Comm_size(MPI_COMM_WORLD, &size_);
}

MpiNetwork::~MpiNetwork() {
  for (Sending& sending : sendings_) MPI_Wait(&sending.request, MPI_STATUS_IGNORE);
  MPI_Finalize();
}

void MpiNetwork::send(int receiver, std::string bytes) {
  if (std::cmp_greater(bytes.size(), std::numeric_limits<int>::max())) {
    throw std::length_error("a model or tree of more than 2 GB cannot be sent between ranks");
  }
  has_sent_ = true;
  Sending& sending = sendings_.emplace_back(Sending{std::move(bytes)});
  MPI_Isend(sending.bytes.data(), static_cast<int>(sending.bytes.size()), MPI_BYTE, receiver, kTag, MPI_COMM_WORLD,
            &sending.request);
}

std::optional<std::string> MpiNetwork::receive() {
  sendings_.remove_if([](Sending& sending) {
    int is_done = 0;
    MPI_Test(&sending.request, &is_done, MPI_STATUS_IGNORE);
    return is_done != 0;
  });
  int has_arrived = 0;
  MPI_Status status;
  MPI_Iprobe(MPI_ANY_SOURCE, kTag, MPI_COMM_WORLD, &has_arrived, &status);
  if (has_arrived == 0) return std::nullopt;
  int length = 0;
  MPI_Get_count(&status, MPI_BYTE, &length);
  std::string bytes(length, '\0');
  MPI_Recv(bytes.data(), length, MPI_BYTE, status.MPI_SOURCE, kTag, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
  return bytes;
}

}  // namespace farkas
