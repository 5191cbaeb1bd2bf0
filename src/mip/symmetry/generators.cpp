#include "mip/symmetry/generators.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "mip/symmetry/automorphisms.h"
#include "mip/symmetry/graph.h"
#include "mip/symmetry/refinement.h"

namespace farkas {
namespace {

/// Tests permutations of the columns and rows, numbered as in `Cells`, relying on neither hashes nor graphs.
class Verifier {
 public:
  Verifier(const MipProblem& problem, const std::vector<std::uint8_t>& held, Work& work)
      : problem_(problem), held_(held), work_(work), image_(held.size()), scattered_(held.size(), 0.0) {
    std::iota(image_.begin(), image_.end(), 0);
    if (!problem.squares.empty()) square_of_.resize(held.size(), nullptr);
    for (const Square& square : problem.squares) square_of_[square.epigraph] = &square;
  }

  bool is_symmetry(const Permutation& permutation) {
    for (const Move move : permutation) image_[move.from] = move.to;
    const bool holds =
        std::ranges::all_of(permutation, [&](Move move) { return same_data(move) && same_entries(move); }) &&
        keeps_squares();
    for (const Move move : permutation) image_[move.from] = move.from;
    return holds;
  }

 private:
  [[nodiscard]] bool same_data(Move move) const {
    const int n = problem_.columns();
    if (held_[move.from] != 0 || (move.from < n) != (move.to < n)) return false;
    const int shift = move.from < n ? 0 : n;
    const auto same = [&](const auto& data) { return data[move.from - shift] == data[move.to - shift]; };
    if (move.from >= n) return same(problem_.row_lower) && same(problem_.row_upper);
    return same(problem_.model.cost) && same(problem_.lower) && same(problem_.upper) && same(problem_.is_integer) &&
           same(problem_.is_integral);
  }

  [[nodiscard]] bool keeps_squares() const {
    const auto is_kept = [&](const Square& square) {
      const Square* const image = square_of_[image_[square.epigraph]];
      return image != nullptr && image->argument == image_[square.argument] && image->weight == square.weight;
    };
    work_ += size_of(problem_.squares);
    return std::ranges::all_of(problem_.squares, is_kept);
  }

  bool same_entries(Move move) {
    const int n = problem_.columns();
    const SparseView source = move.from < n ? problem_.column(move.from) : problem_.row(move.from - n);
    const SparseView target = move.from < n ? problem_.column(move.to) : problem_.row(move.to - n);
    const int shift = move.from < n ? n : 0;
    bool same = source.size() == target.size();
    for (const auto [k, a] : target) scattered_[k + shift] = a;
    for (const auto [k, a] : source) same = same && scattered_[image_[k + shift]] == a;
    for (const int k : target.indices()) scattered_[k + shift] = 0.0;
    work_ += 4 + 2 * source.size();
    return same;
  }

  const MipProblem& problem_;
  const std::vector<std::uint8_t>& held_;
  Work& work_;
  std::vector<int> image_;
  std::vector<double> scattered_;
  std::vector<const Square*> square_of_;  ///< By epigraph column.
};

}  // namespace

std::vector<Permutation> find_generators(const MipProblem& problem, DetectionEffort& effort) {
  const std::vector<std::uint8_t> held = held_vertices(problem);
  const std::optional<Cells> cells = refine_colours(problem, held, effort);
  if (!cells) return {};

  std::vector<Permutation> generators;
  Verifier verifier(problem, held, effort.spent);
  for (const ColouredGraph& graph : symmetry_graphs(problem, *cells, effort)) {
    if (effort.exhausted()) break;
    for (Permutation& permutation : automorphisms(graph, effort)) {
      if (effort.deadline.expired()) break;
      if (!verifier.is_symmetry(permutation)) continue;
      std::erase_if(permutation, [&](Move move) { return move.from >= problem.columns(); });
      if (std::ranges::any_of(permutation, [&](Move move) { return problem.is_binary(move.from); })) {
        generators.push_back(std::move(permutation));
      }
    }
  }
  return generators;
}

}  // namespace farkas
