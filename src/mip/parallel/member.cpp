#include "mip/parallel/member.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <thread>
#include <utility>

namespace farkas {
namespace {

/// A member is given nodes while it has fewer than this, so that they arrive before it runs dry.
constexpr int kLeastStock = 6;
constexpr int kMostNodesCompared = 24;
constexpr int kYieldsBeforeSleep = 200;
constexpr std::chrono::microseconds kSleep{50};

}  // namespace

Member::Member(Post& post, int index, const TeamRules& rules, Search& search, Pace pace, std::mutex* busy)
    : post_(post),
      index_(index),
      rules_(rules),
      search_(search),
      environment_(search.worker().shared.environment),
      pace_(pace),
      busy_(busy),
      desk_(search.worker()),
      first_work_(environment_.work + search.worker().work()),
      own_first_nodes_(search.tree().solved_nodes),
      statuses_(post.members()) {
  // The first member holds the whole tree, and is given nothing before it asks.
  statuses_.front().takes_nodes = false;
  environment_.on_work = [this](Work total) { move_clock(total); };
}

void Member::move_clock(Work total_work) {
  clock_ = std::max(clock_, pace_.start + pace_.rate * (total_work - first_work_));
  post_.set_clock(index_, clock_);
}

// The shares add up to what MAXNODE leaves.
bool Member::takes_nodes() const {
  const std::int64_t share = (environment_.settings.maxnode - rules_.first_nodes + index_) / post_.members();
  return !has_stopped_ && search_.tree().solved_nodes - own_first_nodes_ < share;
}

bool Member::can_work() const { return !search_.tree().open.empty() && takes_nodes(); }

WorkerStatus Member::own_status() const {
  const Tree& tree = search_.tree();
  const std::int64_t iterations = environment_.iterations + search_.worker().relaxation->iterations();
  return {tree.open.size(), tree.open.least_bound(), tree.unsolved_bound(), tree.closed_weight, tree.solved_nodes,
          iterations,       takes_nodes(),           has_stopped_,          read_until_};
}

WorkerStatus Member::others() const {
  WorkerStatus sum;
  for (int member = 0; member < post_.members(); ++member) {
    if (member != index_) sum += statuses_[member];
  }
  sum.open_nodes += size_of(in_transit_);
  for (const NodeInTransit& node : in_transit_) sum.least_bound = std::min(sum.least_bound, node.bound);
  return sum;
}

bool Member::wait_until_complete(Work time) {
  if (post_.is_complete_until(time)) return true;
  if (busy_ != nullptr) busy_->unlock();
  for (int turn = 0; !post_.is_complete_until(time) && !environment_.deadline.expired(); ++turn) {
    turn < kYieldsBeforeSleep ? std::this_thread::yield() : std::this_thread::sleep_for(kSleep);
  }
  if (busy_ != nullptr) busy_->lock();
  return environment_.deadline.cause() == Deadline::Cause::none;
}

bool Member::exchange_if_due() {
  const auto total_work = [&] { return environment_.work + search_.worker().work(); };
  move_clock(total_work());
  if (clock_ < next_exchange_) {
    if (!rules_.shares_nodes || can_work()) return false;
    pace_.start += next_exchange_ - clock_;
    post_.set_clock(index_, clock_ = next_exchange_);
  }
  if (!wait_until_complete(clock_ - post_.lag())) return true;

  Report report{index_, clock_, {}, desk_.gather(), {}};
  read_until_ = clock_ - post_.lag();
  for (const Post::Letter& letter : post_.collect(index_, read_until_)) read(*letter);
  search_.drop_cut_off_nodes();
  if (rules_.shares_nodes) give_nodes(report);
  report.status = own_status();
  post_.send(std::move(report));
  next_exchange_ = clock_ + rules_.interval;
  return true;
}

void Member::retire() {
  move_clock(environment_.work + search_.worker().work());
  post_.send({index_, clock_, own_status(), desk_.gather(), {}});
  post_.set_clock(index_, clock_ = kUnlimitedWork);
}

void Member::read(const Report& report) {
  desk_.take_in(report.news, report.sender);
  statuses_[report.sender] = report.status;
  std::erase_if(in_transit_, [&](const NodeInTransit& node) {
    return node.receiver == report.sender && node.time < report.status.read_until;
  });
  for (const auto& [receiver, node] : report.gifts) {
    if (receiver == index_) {
      search_.tree().take(node);
    } else {
      in_transit_.push_back({receiver, report.time, node.node.bound});
    }
  }
}

void Member::give(OpenNodes::Handle handle, int receiver, Report& report) {
  report.gifts.push_back({receiver, search_.tree().give(handle)});
  in_transit_.push_back({receiver, report.time, report.gifts.back().node.node.bound});
}

// Whoever is short of nodes gets the best. Besides, one partner in turn gets every other node that is better than all
// of its own, which keeps the team close to a search by best bound (Karp and Zhang, "Randomized parallel algorithms for
// backtrack search and branch-and-bound computation", 1993).
void Member::give_nodes(Report& report) {
  const OpenNodes& open = search_.tree().open;
  const int members = post_.members();
  ++exchanges_;
  for (int turn = 0; turn < members - 1 && !open.empty(); ++turn) {
    const int other = (index_ + 1 + (exchanges_ + turn) % (members - 1)) % members;
    const WorkerStatus& status = statuses_[other];
    if (!status.takes_nodes) continue;
    const auto coming = static_cast<int>(std::ranges::count(in_transit_, other, &NodeInTransit::receiver));
    const int stock = status.open_nodes + coming;
    const int spare = takes_nodes() ? (open.size() - stock) / 2 : open.size();
    if (const int count = std::min(kLeastStock - stock, spare); count > 0) {
      const int stride = takes_nodes() ? 2 : 1;
      const std::vector<OpenNodes::Handle> best = open.near_best_bound(stride * count);
      for (int k = 0; k < size_of(best); k += stride) give(best[k], other, report);
    } else if (turn == 0 && coming == 0 && stock > 0) {
      const double worth = status.least_bound - 1e-9 * std::abs(status.least_bound);
      const std::vector<OpenNodes::Handle> best = open.near_best_bound(kMostNodesCompared);
      for (int k = 1; k < size_of(best) && open[best[k]].bound < worth; k += 2) give(best[k], other, report);
    }
  }
}

}  // namespace farkas
