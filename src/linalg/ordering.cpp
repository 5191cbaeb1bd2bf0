#include "linalg/ordering.h"

#include <metis.h>
#include <suitesparse/amd.h>

#include <array>
#include <csignal>
#include <cstdlib>
#include <mutex>
#include <new>
#include <numeric>
#include <type_traits>

namespace farkas {
namespace {

/// METIS reseeds the C library's random generator, and takes over SIGTERM and SIGABRT to report its own errors. This
/// lends it a generator, holds SIGTERM back, and puts the caller's handlers back afterwards. Calls take turns.
class ProcessStateGuard {
 public:
  ProcessStateGuard() : lock_(turn()), callers_generator_(initstate(1, generator_.data(), generator_.size())) {
    sigset_t held;
    sigemptyset(&held);
    sigaddset(&held, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &held, &mask_);
    sigaction(SIGTERM, nullptr, &on_terminate_);
    sigaction(SIGABRT, nullptr, &on_abort_);
  }
  ProcessStateGuard(const ProcessStateGuard&) = delete;
  ProcessStateGuard& operator=(const ProcessStateGuard&) = delete;
  ~ProcessStateGuard() {
    setstate(callers_generator_);
    sigaction(SIGTERM, &on_terminate_, nullptr);
    sigaction(SIGABRT, &on_abort_, nullptr);
    pthread_sigmask(SIG_SETMASK, &mask_, nullptr);
  }

 private:
  static std::mutex& turn() {
    static std::mutex mutex;
    return mutex;
  }

  std::scoped_lock<std::mutex> lock_;
  alignas(int) std::array<char, 128> generator_ = {};
  char* callers_generator_;
  sigset_t mask_ = {};
  struct sigaction on_terminate_ = {};
  struct sigaction on_abort_ = {};
};

}  // namespace

EliminationTree order_by_minimum_degree(const Graph& graph) {
  std::vector<int> order(graph.nodes());
  std::iota(order.begin(), order.end(), 0);
  if (!graph.adjacent.empty() && amd_order(graph.nodes(), graph.start.data(), graph.adjacent.data(), order.data(),
                                           nullptr, nullptr) == AMD_OUT_OF_MEMORY) {
    throw std::bad_alloc();
  }
  return {graph, order};
}

EliminationTree order_by_dissection(const Graph& graph) {
  static_assert(std::is_same_v<idx_t, int>, "METIS must be built with 32-bit indices");
  if (graph.adjacent.empty()) return order_by_minimum_degree(graph);
  std::array<idx_t, METIS_NOPTIONS> options = {};
  METIS_SetDefaultOptions(options.data());
  options[METIS_OPTION_PFACTOR] = 100;  // Nodes with ten times the mean degree go last.
  int nodes = graph.nodes();
  std::vector<int> order(nodes);
  std::vector<int> step_of(nodes);

  int outcome = METIS_ERROR;
  {
    const ProcessStateGuard guard;
    // It changes neither array, but does not declare them const.
    outcome = METIS_NodeND(&nodes, const_cast<int*>(graph.start.data()), const_cast<int*>(graph.adjacent.data()),
                           nullptr, options.data(), order.data(), step_of.data());
  }
  return outcome == METIS_OK ? EliminationTree(graph, order) : order_by_minimum_degree(graph);
}

}  // namespace farkas
