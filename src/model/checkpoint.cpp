#include "model/checkpoint.h"

#include <algorithm>
#include <utility>

#include "base/index.h"

namespace farkas {

Checkpoint Checkpoint::at_start() {
  Checkpoint checkpoint;
  checkpoint.open.emplace_back();
  return checkpoint;
}

void Checkpoint::add_nodes_of(const Checkpoint& other) {
  const auto moved = [first = size_of(steps)](int step) { return step == kRoot ? kRoot : first + step; };
  for (const Step& step : other.steps) steps.emplace_back(step).parent = moved(step.parent);
  for (const OpenNode& node : other.open) open.emplace_back(node).last_step = moved(node.last_step);
  cutoff = std::min(cutoff, other.cutoff);
}

Checkpoint Checkpoint::split_off(int parts) {
  std::ranges::stable_sort(open, {}, &OpenNode::bound);
  Checkpoint part;
  std::vector<OpenNode> kept;
  for (int k = 0; k < size_of(open); ++k) (k % parts == 0 ? part.open : kept).push_back(open[k]);
  open = std::move(kept);

  std::vector<bool> is_needed(steps.size());
  for (const OpenNode& node : part.open) {
    for (int step = node.last_step; step != kRoot && !is_needed[step]; step = steps[step].parent)
      is_needed[step] = true;
  }
  std::vector<int> place(steps.size());
  const auto moved = [&](int step) { return step == kRoot ? kRoot : place[step]; };
  for (int step = 0; step < size_of(steps); ++step) {
    place[step] = size_of(part.steps);
    if (is_needed[step]) part.steps.emplace_back(steps[step]).parent = moved(steps[step].parent);
  }
  for (OpenNode& node : part.open) node.last_step = moved(node.last_step);
  if (open.empty()) steps.clear();
  return part;
}

double Checkpoint::least_bound() const {
  double least = kInfinity;
  for (const OpenNode& node : open) least = std::min(least, node.bound);
  return least;
}

}  // namespace farkas
