#include "mip/symmetry/automorphisms.h"

#include <algorithm>
#include <csetjmp>
#include <exception>
#include <mutex>
#include <numeric>
#include <utility>

#include "base/memory.h"

// nauty's headers are C11, and define macros with common names, so they come last.
#define _Thread_local thread_local
#define _Noreturn __attribute__((noreturn))
#include <nausparse.h>
#undef _Noreturn

namespace farkas {
namespace {

// nauty ends the process if an allocation fails, and recurses once for each level. These limits keep its heap to some
// tens of megabytes and its stack to some hundreds of kilobytes.
constexpr int kMostVertices = 250'000;
constexpr int kMostEdges = 4'000'000;
constexpr int kMostLevels = 1000;
constexpr int kMostGenerators = 2000;
constexpr std::size_t kBytesPerVertex = 400;  ///< Its work arrays, and a set of vertices for each level.

struct Search {
  const ColouredGraph& graph;
  DetectionEffort& effort;
  std::vector<Permutation> generators = {};
  std::vector<int> cells_at_level = std::vector<int>(kMostLevels + 1, 0);
  std::exception_ptr failure = nullptr;
  std::jmp_buf exit = {};
};

/// nauty's hooks take no argument of the caller's. Set only during `automorphisms`.
thread_local Search* current_search = nullptr;

void keep_generator(Search& search, const int* images) {
  const std::vector<int>& origin = search.graph.origin;
  Permutation moves;
  for (int v = 0; v < size_of(origin); ++v) {
    if (images[v] != v && origin[v] >= 0) moves.push_back({origin[v], origin[images[v]]});
  }
  std::ranges::sort(moves, {}, &Move::from);
  search.effort.spent += size_of(origin) + 10 * Work{size_of(moves)};
  search.generators.push_back(std::move(moves));
}

// No exception may pass through nauty, so one from an allocation or from the interrupt callback waits in `failure`.
void on_automorphism(int /*count*/, int* images, int* /*orbits*/, int /*orbit_count*/, int /*fixed*/, int /*n*/) {
  try {
    keep_generator(*current_search, images);
  } catch (...) {
    current_search->failure = std::current_exception();
  }
}

bool may_go_on(Search& search, int level, int cells) {
  if (search.failure || level > kMostLevels || size_of(search.generators) >= kMostGenerators) return false;
  // A node scans the partition, and its refinement visits edges about in proportion to the cells it has made.
  const Work vertices = size_of(search.graph.colour);
  const Work new_cells = cells - search.cells_at_level[level - 1];
  search.cells_at_level[level] = cells;
  search.effort.spent += 50 + vertices + 8 * new_cells * (vertices + size_of(search.graph.edges)) / vertices;
  try {
    return !search.effort.exhausted();
  } catch (...) {
    search.failure = std::current_exception();
    return false;
  }
}

// nauty's own way to stop is a flag shared by all threads. The jump passes over C frames only, and all that nauty has
// allocated hangs from its static pointers.
void on_node(graph* /*g*/, int* /*lab*/, int* /*ptn*/, int level, int cells, int /*target*/, int /*code*/, int /*m*/,
             int /*n*/) {
  if (!may_go_on(*current_search, level, cells)) std::longjmp(current_search->exit, 1);
}

void run_nauty(sparsegraph* adjacency, int* labels, int* cell_goes_on, int* orbits) {
  DEFAULTOPTIONS_SPARSEGRAPH(options);
  options.defaultptn = FALSE;
  options.tc_level = 0;
  options.userautomproc = on_automorphism;
  options.usernodeproc = on_node;
  statsblk statistics;
  if (setjmp(current_search->exit) == 0) {
    sparsenauty(adjacency, labels, cell_goes_on, orbits, &options, &statistics, nullptr);
  }
}

/// Without edges, the vertices of a colour can be permuted freely.
std::vector<Permutation> neighbour_swaps(const ColouredGraph& graph) {
  std::vector<Permutation> swaps;
  for (int v = 1; v < size_of(graph.origin); ++v) {
    const auto [a, b] = std::minmax(graph.origin[v - 1], graph.origin[v]);
    if (graph.colour[v - 1] == graph.colour[v]) swaps.push_back({{a, b}, {b, a}});
  }
  return swaps;
}

}  // namespace

std::vector<Permutation> automorphisms(const ColouredGraph& graph, DetectionEffort& effort) {
  const int n = size_of(graph.colour);
  if (graph.edges.empty()) return neighbour_swaps(graph);
  if (n > kMostVertices || size_of(graph.edges) > kMostEdges) return {};

  std::vector<int> degree(n, 0);
  for (const auto& [u, v] : graph.edges) {
    ++degree[u];
    ++degree[v];
  }
  std::vector<std::size_t> start(n);
  std::inclusive_scan(degree.begin(), degree.end(), start.begin());
  std::vector<int> neighbours(2 * graph.edges.size());
  for (const auto& [u, v] : graph.edges) {
    neighbours[--start[u]] = v;
    neighbours[--start[v]] = u;
  }
  sparsegraph adjacency = {};
  adjacency.nv = n;
  adjacency.nde = adjacency.elen = neighbours.size();
  adjacency.vlen = adjacency.dlen = n;
  adjacency.v = start.data();
  adjacency.d = degree.data();
  adjacency.e = neighbours.data();

  std::vector<int> labels(n);
  std::iota(labels.begin(), labels.end(), 0);
  std::vector<int> cell_goes_on(n, 0);
  for (int v = 0; v + 1 < n; ++v) cell_goes_on[v] = static_cast<int>(graph.colour[v] == graph.colour[v + 1]);
  std::vector<int> orbits(n);

  // Where nauty was built without thread-local storage, concurrent solves take turns.
  static std::mutex nauty_in_use;
  std::unique_lock turn(nauty_in_use, std::defer_lock);
  if constexpr (HAVE_TLS == 0) turn.lock();

  Search search{graph, effort};
  if (!has_room_for(kBytesPerVertex * n + (1U << 20U))) return {};
  current_search = &search;
  run_nauty(&adjacency, labels.data(), cell_goes_on.data(), orbits.data());
  current_search = nullptr;
  nauty_freedyn();
  nautil_freedyn();
  nausparse_freedyn();
  if (search.failure) std::rethrow_exception(search.failure);
  return std::move(search.generators);
}

}  // namespace farkas
