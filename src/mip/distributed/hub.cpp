#include "mip/distributed/hub.h"

#include <algorithm>
#include <utility>

namespace farkas {
namespace {

using Kind = Message::Kind;

// The race ends when it has lasted this long, and some rank has this many open nodes for each rank.
constexpr double kRaceSecondsPerGrain = 1e-6;
constexpr std::int64_t kNodesPerRank = 8;

/// A rank with no more nodes than this is about to run dry.
constexpr std::int64_t kHungryAt = 1;
constexpr std::int64_t kMostNodesInGift = 64;

}  // namespace

Hub::Hub(int ranks, MipEnvironment& environment, Checkpointer* checkpointer, const Checkpoint* resumed, Sender send)
    : environment_(environment), checkpointer_(checkpointer), send_(std::move(send)), ranks_(ranks) {
  if (resumed != nullptr) {
    begin_sharing(*resumed);
    return;
  }
  for (int rank = 0; rank < ranks; ++rank) send_(rank, {{.kind = Kind::race, .count = rank}});
}

void Hub::send_to_all(const Message& message, int except) {
  for (int rank = 0; rank < size_of(ranks_); ++rank) {
    if (rank != except) send_(rank, message);
  }
}

void Hub::handle(Message message) {
  const Message::Head& head = message.head;
  switch (head.kind) {
    case Kind::solution:
      if (best_ && best_->objective <= head.value) return;
      best_ = {head.value, message.tree.x};
      if (phase_ != Phase::stopping) send_to_all(message, head.sender);
      return;
    case Kind::nodes:
      ranks_[head.sender].owes_nodes = false;
      return pool_.add_nodes_of(message.tree);
    case Kind::status:
      return note_status(head);
    case Kind::copy:
      return note_copy(std::move(message));
    case Kind::halted:
      return note_halt(head);
    default:
      return note_farewell(std::move(message));
  }
}

void Hub::note_status(const Message::Head& head) {
  Rank& rank = ranks_[head.sender];
  if (head.is_racing && is_shared_) return;
  rank.share = head.share;
  rank.has_tree = head.has_tree;
  rank.gifts_counted = head.count;
  if (rank.is_up_to_date()) rank.bound_in_transit = kInfinity;
  if (is_shared_) rank.dropped_bound = head.value;
}

void Hub::ask_for_copies(const std::function<bool(int rank)>& is_asked) {
  copies_ = {};
  are_copies_whole_ = true;
  for (int rank = 0; rank < size_of(ranks_); ++rank) {
    ranks_[rank].owes_copy = is_asked(rank);
    if (ranks_[rank].owes_copy) send_(rank, {{.kind = Kind::send_copy}});
  }
}

bool Hub::awaits_copies() const { return std::ranges::any_of(ranks_, &Rank::owes_copy); }

Checkpoint Hub::whole_of(Checkpoint copies) const {
  if (is_shared_) {
    copies.add_nodes_of(pool_);
    copies.box = pool_.box;
  }
  if (best_) copies.x = best_->x;
  return copies;
}

void Hub::note_copy(Message message) {
  if (phase_ == Phase::stopping) return;
  ranks_[message.head.sender].owes_copy = false;
  are_copies_whole_ = are_copies_whole_ && message.head.has_tree;
  copies_.add_nodes_of(message.tree);
  copies_.box = std::move(message.tree.box);
  if (awaits_copies()) return;
  const bool ends_race = phase_ == Phase::choosing;
  if (ends_race) phase_ = Phase::racing;
  if (!are_copies_whole_) return;
  Checkpoint whole = whole_of(std::move(copies_));
  if (checkpointer_ != nullptr) checkpointer_->save(whole);
  if (ends_race) begin_sharing(std::move(whole));
}

void Hub::note_halt(const Message::Head& head) {
  Rank& rank = ranks_[head.sender];
  // Rank 0 comes to the same end in its own time, with the ray or a second search.
  if (head.sender != 0 && head.is_racing && (head.end == MipEnd::unbounded || head.end == MipEnd::numerical)) {
    if (!is_shared_) rank.has_tree = false;
    return;
  }
  if (head.end == MipEnd::complete || end_ == MipEnd::stopped) end_ = head.end;
  if (head.end == MipEnd::stopped && phase_ != Phase::stopping) environment_.context->deadline.stop(head.cause);
  stop();
}

void Hub::stop() {
  if (std::exchange(phase_, Phase::stopping) == Phase::stopping) return;
  copies_ = {};
  are_copies_whole_ = true;
  send_to_all({{.kind = Kind::stop, .has_tree = checkpointer_ != nullptr}});
}

void Hub::note_farewell(Message message) {
  Rank& rank = ranks_[message.head.sender];
  rank.is_gone = true;
  rank.share = message.head.share;
  bound_ = std::max(bound_, message.head.value);
  if (is_shared_ ? rank.gifts_sent == 0 : message.head.sender != 0) return;
  are_copies_whole_ = are_copies_whole_ && message.head.has_tree;
  copies_.add_nodes_of(message.tree);
  copies_.box = std::move(message.tree.box);
}

// No nodes change hands while copies are awaited. The search's own business goes first, so that it has its turn even if
// a checkpoint is always due.
void Hub::act() {
  const auto is_free = [&] { return phase_ != Phase::stopping && !awaits_copies(); };
  if (!is_free()) return;
  is_shared_ ? trade_or_end() : end_race_if_due();
  if (!is_free() || checkpointer_ == nullptr || !checkpointer_->is_due()) return;
  ask_for_copies([&](int rank) { return is_shared_ ? ranks_[rank].gifts_sent > 0 : rank == 0 && ranks_[0].has_tree; });
}

void Hub::trade_or_end() {
  const auto is_done = [](const Rank& rank) { return rank.holds_nothing() && !rank.owes_nodes; };
  const bool has_begun = std::ranges::any_of(ranks_, &Rank::has_tree);
  if (!pool_.open.empty() || !has_begun || !std::ranges::all_of(ranks_, is_done)) return feed_the_hungry();
  double dropped = kInfinity;
  double unsolved = kInfinity;
  for (const Rank& rank : ranks_) {
    dropped = std::min(dropped, rank.dropped_bound);
    unsolved = std::min(unsolved, rank.share.least_bound);
  }
  bound_ = std::min(dropped, unsolved);
  end_ = unsolved < dropped ? MipEnd::numerical : MipEnd::complete;
  stop();
}

void Hub::end_race_if_due() {
  const auto is_ready = [&](const Rank& rank) {
    return rank.has_tree && rank.share.open_nodes >= kNodesPerRank * size_of(ranks_);
  };
  const double least_seconds = kRaceSecondsPerGrain * static_cast<double>(environment_.context->team_grain);
  if (environment_.deadline.elapsed() < least_seconds || std::ranges::none_of(ranks_, is_ready)) return;
  const auto merit = [](const Rank& rank) {
    return std::pair(rank.has_tree ? rank.share.least_bound : -kInfinity, -rank.share.open_nodes);
  };
  const auto best = std::ranges::max_element(ranks_, {}, merit);
  if (!is_ready(*best)) return;
  winner_ = static_cast<int>(best - ranks_.begin());
  phase_ = Phase::choosing;
  ask_for_copies([&](int rank) { return rank == winner_; });
}

void Hub::begin_sharing(Checkpoint tree) {
  environment_.log().info("{:<11} {} open nodes among {} ranks  [{:.2f} s]", "Sharing", tree.open.size(), ranks_.size(),
                          environment_.deadline.elapsed());
  phase_ = Phase::sharing;
  is_shared_ = true;
  for (Rank& rank : ranks_) rank = {.share = {rank.share.solved_nodes, 0, rank.share.iterations}};
  send_to_all({{.kind = Kind::share, .count = winner_}, {tree.x, tree.cutoff, tree.box, {}, {}}});
  pool_ = std::move(tree);
}

void Hub::feed_the_hungry() {
  auto unfed = static_cast<int>(std::ranges::count_if(ranks_, &Rank::holds_nothing));
  auto requests = std::ranges::count_if(ranks_, &Rank::owes_nodes);
  for (int k = 0; k < size_of(ranks_); ++k) {
    Rank& rank = ranks_[k];
    if (!rank.has_tree || !rank.is_up_to_date() || rank.share.open_nodes > kHungryAt) continue;
    if (!pool_.open.empty()) {
      Checkpoint gift = pool_.split_off(std::max(unfed--, 1));
      rank.bound_in_transit = gift.least_bound();
      ++rank.gifts_sent;
      send_(k, {{.kind = Kind::nodes}, std::move(gift)});
    } else if (requests-- <= 0) {
      const auto wealth = [](const Rank& other) { return other.owes_nodes ? 0 : other.share.open_nodes; };
      const auto donor = std::ranges::max_element(ranks_, {}, wealth);
      if (wealth(*donor) <= 2 * kHungryAt + 1) return;
      donor->owes_nodes = true;
      const std::int64_t count = std::min(donor->share.open_nodes / 2, kMostNodesInGift);
      send_(static_cast<int>(donor - ranks_.begin()), {{.kind = Kind::give, .count = count}});
    }
  }
}

SearchShare Hub::beyond_first_rank() const {
  SearchShare sum = {0, size_of(pool_.open), 0, pool_.least_bound()};
  for (const Rank& rank : ranks_) {
    // Rank 0 counts here too, since nodes that it has given away may not have reached the pool yet.
    sum.least_bound = std::min({sum.least_bound, rank.share.least_bound, rank.bound_in_transit, rank.dropped_bound});
    if (&rank == &ranks_.front()) continue;
    sum.solved_nodes += rank.share.solved_nodes;
    sum.open_nodes += rank.share.open_nodes;
    sum.iterations += rank.share.iterations;
  }
  return sum;
}

bool Hub::is_over() const { return std::ranges::all_of(ranks_, &Rank::is_gone); }

void Hub::conclude(MipOutcome& outcome) {
  const SearchShare others = beyond_first_rank();
  Statistics& statistics = environment_.context->statistics;
  statistics.nodes = environment_.nodes += others.solved_nodes;
  statistics.simplexiter = environment_.iterations += others.iterations;
  if (outcome.end == MipEnd::unbounded) return;
  // A search that has closed its gap has a tree left.
  if (checkpointer_ != nullptr && are_copies_whole_) {
    if (Checkpoint last = whole_of(std::move(copies_)); !last.open.empty()) checkpointer_->hold_last(std::move(last));
  }
  if (best_ && (outcome.pool.empty() || best_->objective < outcome.pool.front().objective)) {
    outcome.pool.insert(outcome.pool.begin(), *best_);
  }
  outcome.end = end_;
  outcome.bound = std::min(bound_, best_ ? best_->objective : kInfinity);
}

}  // namespace farkas
