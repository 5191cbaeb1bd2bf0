#include "mip/symmetry/refinement.h"

#include <algorithm>
#include <bit>
#include <span>
#include <utility>

#include "base/random.h"

namespace farkas {
namespace {

/// Adding zero turns -0 into 0.
std::uint64_t hashed(std::uint64_t seed, double value) {
  return Random::mix(Random::mix(seed + 1) + std::bit_cast<std::uint64_t>(value + 0.0));
}

/// Each round tells only the neighbours of the vertices that changed cell, so long chains cost no more than their
/// length. A cell's number stays with its untouched part, or else with its largest.
class Refinement {
 public:
  Refinement(const MipProblem& problem, DetectionEffort& effort)
      : problem_(problem), effort_(effort), columns_(problem.columns()), signature_(columns_ + problem.rows()) {
    cells_.of_vertex.assign(signature_.size(), 0);
    cells_.size = {size_of(signature_)};
  }

  std::optional<Cells> run(const std::vector<std::uint8_t>& held) {
    for (int v = 0; v < size_of(signature_); ++v) touch(v, held[v] != 0 ? hashed(v, -1.0) : own_data(v));
    split_cells();
    changed_.clear();
    for (int v = 0; v < size_of(signature_); ++v) changed_.push_back(v);
    while (has_binaries_to_exchange()) {
      if (changed_.empty()) return std::move(cells_);
      if (effort_.exhausted()) break;
      tell_neighbours();
      split_cells();
    }
    return std::nullopt;
  }

 private:
  struct Key {
    int cell;
    int vertex;
    std::uint64_t signature;
  };

  [[nodiscard]] std::uint64_t own_data(int v) const {
    if (v >= columns_) return hashed(hashed(3, problem_.row_lower[v - columns_]), problem_.row_upper[v - columns_]);
    const int kind = problem_.is_integer[v] + problem_.is_integral[v];
    return hashed(hashed(hashed(kind, problem_.model.cost[v]), problem_.lower[v]), problem_.upper[v]);
  }

  bool has_binaries_to_exchange() {
    while (witness_ < columns_ && (!problem_.is_binary(witness_) || cells_.is_alone(witness_))) ++witness_;
    return witness_ < columns_;
  }

  /// The lowest bit of a signature says that it has been touched.
  void touch(int v, std::uint64_t hash) {
    if (signature_[v] == 0) touched_.push_back({cells_.of_vertex[v], v, 0});
    signature_[v] = (signature_[v] + (hash << 1U)) | 1U;
  }

  void tell_neighbours() {
    for (const int v : changed_) {
      const SparseView entries = v < columns_ ? problem_.column(v) : problem_.row(v - columns_);
      const int shift = v < columns_ ? columns_ : 0;
      for (const auto [k, a] : entries) {
        if (!cells_.is_alone(k + shift)) touch(k + shift, hashed(cells_.of_vertex[v], a));
      }
      effort_.spent += 1 + entries.size();
    }
    changed_.clear();
  }

  void split_cells() {
    for (Key& key : touched_) key.signature = std::exchange(signature_[key.vertex], 0);
    std::sort(touched_.begin(), touched_.end(), [](const Key& a, const Key& b) {
      return a.cell != b.cell ? a.cell < b.cell : a.signature < b.signature;
    });
    effort_.spent += 10 * Work{size_of(touched_)};
    for (auto first = touched_.begin(); first != touched_.end();) {
      const auto last = std::find_if(first, touched_.end(), [&](const Key& key) { return key.cell != first->cell; });
      split_cell({first, last});
      first = last;
    }
    touched_.clear();
  }

  void split_cell(std::span<const Key> keys) {
    parts_.clear();
    for (int first = 0, last = 0; first < size_of(keys); first = last) {
      while (last < size_of(keys) && keys[last].signature == keys[first].signature) ++last;
      parts_.push_back(keys.subspan(first, last - first));
    }
    const int cell = keys.front().cell;
    if (size_of(keys) == cells_.size[cell]) {
      parts_.erase(std::ranges::max_element(parts_, {}, [](std::span<const Key> part) { return part.size(); }));
    }
    for (const std::span<const Key> part : parts_) {
      for (const Key& key : part) {
        cells_.of_vertex[key.vertex] = size_of(cells_.size);
        changed_.push_back(key.vertex);
      }
      cells_.size[cell] -= size_of(part);
      cells_.size.push_back(size_of(part));
    }
  }

  const MipProblem& problem_;
  DetectionEffort& effort_;
  int columns_;
  int witness_ = 0;  ///< No binary before it shares its cell.
  Cells cells_;
  std::vector<std::uint64_t> signature_;
  std::vector<Key> touched_;
  std::vector<int> changed_;
  std::vector<std::span<const Key>> parts_;
};

}  // namespace

std::vector<std::uint8_t> held_vertices(const MipProblem& problem) {
  const Model& model = problem.model;
  std::vector<std::uint8_t> held(problem.columns() + problem.rows(), 0);
  for (int j = 0; j < problem.columns(); ++j) {
    if (model.kind(j) != ColumnKind::continuous && model.kind(j) != ColumnKind::integer) held[j] = 1;
  }
  for (const int j : model.hessian.index) held[j] = 1;
  for (const OrderedSet& set : model.sets) {
    for (const int j : set.columns) held[j] = 1;
  }
  for (const Indicator& indicator : model.indicators) {
    held[indicator.column] = held[problem.columns() + indicator.row] = 1;
    for (const int j : problem.row(indicator.row).indices()) held[j] = 1;
  }
  return held;
}

std::optional<Cells> refine_colours(const MipProblem& problem, const std::vector<std::uint8_t>& held,
                                    DetectionEffort& effort) {
  return Refinement(problem, effort).run(held);
}

}  // namespace farkas
