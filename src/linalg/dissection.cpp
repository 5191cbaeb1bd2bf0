#include "linalg/dissection.h"

#include <metis.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <mutex>
#include <new>
#include <numeric>
#include <type_traits>
#include <unordered_map>
#include <utility>

#include "base/memory.h"
#include "base/random.h"
#include "linalg/minimum_degree.h"

namespace farkas {
namespace {

constexpr int kLargestLeaf = 120;
/// A node with this many times the mean degree would be in every separator, and goes last.
constexpr double kDenseDegree = 10.0;
constexpr int kSeparator = 2;  ///< The halves are 0 and 1.

/// A subgraph in which a node may stand for several.
struct Piece {
  Graph graph;
  std::vector<int> origin;  ///< In the whole graph.
  std::vector<int> weight;
};

/// The subgraph of the nodes on one `side`.
Piece part_of(const Graph& graph, std::span<const int> origin, std::span<const int> weight, std::span<const int> sides,
              int side) {
  Piece part;
  std::vector<int> place(graph.nodes(), -1);
  for (int v = 0; v < graph.nodes(); ++v) {
    if (sides[v] != side) continue;
    place[v] = size_of(part.origin);
    part.origin.push_back(origin[v]);
    part.weight.push_back(weight[v]);
  }
  for (int v = 0; v < graph.nodes(); ++v) {
    if (place[v] < 0) continue;
    for (const int u : graph.neighbours(v)) {
      if (place[u] >= 0) part.graph.adjacent.push_back(place[u]);
    }
    part.graph.close_node();
  }
  return part;
}

std::vector<int> separate(Piece& piece) {
  static_assert(std::is_same_v<idx_t, int>, "METIS must be built with 32-bit indices");
  int nodes = piece.graph.nodes();
  std::vector<int> sides(nodes, kSeparator);
  // METIS aborts if an allocation fails.
  const std::size_t bytes = 80 * piece.graph.adjacent.size() + 400 * sides.size();
  if (bytes > (1U << 20U) && !has_room_for(bytes)) throw std::bad_alloc();

  // It also reseeds the C library's random generator, so it is lent one, and calls take turns.
  static std::mutex turn;
  const std::scoped_lock lock(turn);
  alignas(int) std::array<char, 128> generator = {};
  char* const callers_generator = initstate(1, generator.data(), generator.size());
  int separator_weight = 0;
  METIS_ComputeVertexSeparator(&nodes, piece.graph.start.data(), piece.graph.adjacent.data(), piece.weight.data(),
                               nullptr, &separator_weight, sides.data());
  setstate(callers_generator);
  return sides;
}

/// Builds the order from its end.
class Dissection {
 public:
  explicit Dissection(const Graph& graph) : graph_(graph), next_twin_(graph.nodes(), -1) {}

  std::vector<int> run(Deadline& deadline) && {
    pieces_.push_back(compressed_graph());
    while (!pieces_.empty() && !deadline.expired()) {
      Piece piece = std::move(pieces_.back());
      pieces_.pop_back();
      if (piece.graph.nodes() > kLargestLeaf && !piece.graph.adjacent.empty() && divide(piece)) continue;
      const std::vector<int> order = minimum_degree_order(piece.graph);
      for (auto v = order.rbegin(); v != order.rend(); ++v) place(piece.origin[*v]);
    }
    std::ranges::reverse(reversed_order_);
    return std::move(reversed_order_);
  }

 private:
  // Nodes with the same closed neighbourhood stay together, as one (Ashcraft, "Compressed graphs and the minimum degree
  // algorithm", 1995). A clash of hashes would only cost fill.
  Piece compressed_graph() {
    const int n = graph_.nodes();
    const double dense = kDenseDegree * static_cast<double>(graph_.adjacent.size()) / std::max(n, 1);
    std::vector<int> weight(n, 1);
    std::vector<int> is_kept(n, 0);
    std::unordered_map<std::uint64_t, int> first_with_hash(n);
    for (int v = 0; v < n; ++v) {
      if (size_of(graph_.neighbours(v)) > dense) {
        place(v);
        continue;
      }
      std::uint64_t hash = Random::mix(v + 1);
      for (const int u : graph_.neighbours(v)) hash += Random::mix(u + 1);
      const int first = first_with_hash.try_emplace(hash, v).first->second;
      is_kept[v] = static_cast<int>(first == v);
      if (first == v) continue;
      ++weight[first];
      next_twin_[v] = std::exchange(next_twin_[first], v);
    }
    std::vector<int> origin(n);
    std::iota(origin.begin(), origin.end(), 0);
    return part_of(graph_, origin, weight, is_kept, 1);
  }

  bool divide(Piece& piece) {
    const std::vector<int> sides = separate(piece);
    if (std::ranges::count(sides, 0) == 0 || std::ranges::count(sides, 1) == 0) return false;
    for (int v = 0; v < size_of(sides); ++v) {
      if (sides[v] == kSeparator) place(piece.origin[v]);
    }
    for (const int side : {0, 1}) pieces_.push_back(part_of(piece.graph, piece.origin, piece.weight, sides, side));
    return true;
  }

  void place(int node) {
    for (; node >= 0; node = next_twin_[node]) reversed_order_.push_back(node);
  }

  const Graph& graph_;
  std::vector<int> next_twin_;
  std::vector<Piece> pieces_;
  std::vector<int> reversed_order_;
};

}  // namespace

std::vector<int> dissection_order(const Graph& graph, Deadline& deadline) { return Dissection(graph).run(deadline); }

}  // namespace farkas
