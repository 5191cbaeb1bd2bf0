// `farkas-mpi`: rank 0 is the `farkas` program, and the other ranks help with its search.
#include <cstdlib>
#include <exception>
#include <new>

#include "console.h"
#include "mip/distributed/rank.h"
#include "mpi_network.h"
#include "process.h"
#include "program.h"
#include "solve/way_through.h"

namespace farkas::cli {
namespace {

/// The ranks cannot be called back from the middle of a search.
template <typename Step>
auto abort_all_if_failing(const MpiNetwork& network, Step step) {
  try {
    return step();
  } catch (const std::bad_alloc&) {
    complain("out of memory");
  } catch (const std::exception& error) {
    if (network.rank() == 0 && !network.has_sent()) throw;
    complain(error.what());
  }
  MPI_Abort(MPI_COMM_WORLD, kRefused);
  std::terminate();
}

int lead(int argc, char** argv, MpiNetwork& network) {
  // `mpirun` passes a rank's output through a terminal of its own, also on the way to a file. So no live line is drawn.
  ::setenv("TERM", "dumb", 1);
  const int status = run_program(
      argc, argv, [&](const Model& model, const Controls& given, const Callbacks& callbacks, const Start& start) {
        Controls controls = given;
        // There is usually a rank for each core.
        if (std::get<std::int64_t>(controls.get("THREADS")) == 0 && network.size() > 1) controls.set("THREADS", 1.0);
        return abort_all_if_failing(network,
                                    [&] { return solve_on_network(model, controls, callbacks, start, network); });
      });
  dismiss_ranks(network);
  return status;
}

int follow(MpiNetwork& network) {
  tune_allocator();
  catch_signals();
  Callbacks callbacks;
  callbacks.interrupted = was_interrupted;
  abort_all_if_failing(network, [&] { serve(network, callbacks); });
  return kSuccess;
}

}  // namespace
}  // namespace farkas::cli

int main(int argc, char** argv) {
  farkas::MpiNetwork network(argc, argv);
  return network.rank() == 0 ? farkas::cli::lead(argc, argv, network) : farkas::cli::follow(network);
}
