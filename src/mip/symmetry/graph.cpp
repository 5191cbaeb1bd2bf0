#include "mip/symmetry/graph.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "mip/symmetry/disjoint_sets.h"

namespace farkas {
namespace {

class GraphBuilder {
 public:
  GraphBuilder(const MipProblem& problem, const Cells& cells)
      : problem_(problem), cells_(cells), colour_(cells.of_vertex) {}

  void add_row(int i) {
    terms_.clear();
    for (const auto [j, a] : problem_.row(i)) {
      if (!cells_.is_alone(j)) terms_.emplace_back(colour_[j], a, j);
    }
    std::sort(terms_.begin(), terms_.end());
    const int row = problem_.columns() + i;
    for (int first = 0, last = 0; first < size_of(terms_); first = last) {
      const int cell = std::get<0>(terms_[first]);
      const double a = std::get<1>(terms_[first]);
      while (last < size_of(terms_) && std::get<0>(terms_[last]) == cell && std::get<1>(terms_[last]) == a) ++last;
      if (last - first == cells_.size[cell]) continue;
      const bool is_least = first == 0 || std::get<0>(terms_[first - 1]) != cell;
      const int hub = is_least ? row : add_coefficient(row, cell, a);
      for (int k = first; k < last; ++k) edges_.emplace_back(hub, std::get<2>(terms_[k]));
    }
  }

  [[nodiscard]] std::vector<ColouredGraph> split() const {
    const int colours = size_of(cells_.size) + size_of(coefficient_colours_);
    DisjointSets connected;
    connected.reset(colours);
    for (const auto& [u, v] : edges_) connected.join(colour_[u], colour_[v]);

    std::vector<ColouredGraph> graphs;
    std::vector<int> graph_of_root(colours, -1);
    for (int j = 0; j < problem_.columns(); ++j) {
      int& graph = graph_of_root[connected.find(colour_[j])];
      if (graph >= 0 || !problem_.is_binary(j) || cells_.is_alone(j)) continue;
      graph = size_of(graphs);
      graphs.emplace_back();
    }
    const auto graph_of = [&](int v) { return graph_of_root[connected.find(colour_[v])]; };

    // The search splits the first cell it can. Starting with binaries gives generators that fix many of them.
    std::vector<std::tuple<bool, int, int>> order;
    for (int v = 0; v < size_of(colour_); ++v) {
      if (graph_of(v) >= 0) order.emplace_back(v >= problem_.columns() || !problem_.is_binary(v), colour_[v], v);
    }
    std::sort(order.begin(), order.end());
    std::vector<int> place(colour_.size());
    for (const auto& [is_late, colour, v] : order) {
      ColouredGraph& graph = graphs[graph_of(v)];
      place[v] = size_of(graph.colour);
      graph.colour.push_back(colour);
      graph.origin.push_back(v < size_of(cells_.of_vertex) ? v : -1);
    }
    for (const auto& [u, v] : edges_) {
      if (graph_of(u) >= 0) graphs[graph_of(u)].edges.emplace_back(place[u], place[v]);
    }
    std::ranges::stable_sort(graphs, {}, [](const ColouredGraph& graph) { return graph.colour.size(); });
    return graphs;
  }

 private:
  int add_coefficient(int row, int column_cell, double a) {
    const int unused = size_of(cells_.size) + size_of(coefficient_colours_);
    const int colour = coefficient_colours_.try_emplace({colour_[row], column_cell, a}, unused).first->second;
    edges_.emplace_back(row, size_of(colour_));
    colour_.push_back(colour);
    return size_of(colour_) - 1;
  }

  const MipProblem& problem_;
  const Cells& cells_;
  std::vector<int> colour_;  ///< Of the columns, the rows, and then the coefficients.
  std::vector<std::pair<int, int>> edges_;
  std::map<std::tuple<int, int, double>, int> coefficient_colours_;
  std::vector<std::tuple<int, double, int>> terms_;  ///< Cell, coefficient and column.
};

}  // namespace

std::vector<ColouredGraph> symmetry_graphs(const MipProblem& problem, const Cells& cells, DetectionEffort& effort) {
  GraphBuilder builder(problem, cells);
  for (int i = 0; i < problem.rows(); ++i) {
    if (cells.is_alone(problem.columns() + i)) continue;
    effort.spent += 8 * Work{problem.row(i).size()};
    if (effort.exhausted()) return {};
    builder.add_row(i);
  }
  return builder.split();
}

}  // namespace farkas
