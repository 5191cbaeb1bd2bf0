#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "mip/distributed/message.h"
#include "mip/saved/checkpointer.h"

namespace farkas {

/// Directs the ranks, its own included. At first they race through the whole model with different settings. Then the
/// best one's tree is dealt out, and whoever runs dry gets nodes from another (Shinano et al., "ParaSCIP: a parallel
/// extension of SCIP", 2012).
///
/// Every node that changes hands passes through here, on channels that keep their order. So the ranks' copies of their
/// trees add up to a whole one if no node is handed out while they are being made.
class Hub {
 public:
  using Sender = std::function<void(int rank, Message message)>;

  /// `checkpointer` may be null. With `resumed` there is no race.
  Hub(int ranks, MipEnvironment& environment, Checkpointer* checkpointer, const Checkpoint* resumed, Sender send);

  void handle(Message message);
  /// Does what has become due.
  void act();

  /// All but what rank 0 holds and has done.
  [[nodiscard]] SearchShare beyond_first_rank() const;
  [[nodiscard]] bool is_over() const;
  /// Once it is over, makes rank 0's own outcome that of the whole search.
  void conclude(MipOutcome& outcome);

 private:
  enum class Phase : std::uint8_t { racing, choosing, sharing, stopping };

  struct Rank {
    SearchShare share;
    bool has_tree = false;
    double dropped_bound = kInfinity;
    std::int64_t gifts_sent = 0;
    std::int64_t gifts_counted = 0;  ///< In `share`.
    double bound_in_transit = kInfinity;
    bool owes_nodes = false;
    bool owes_copy = false;
    bool is_gone = false;

    [[nodiscard]] bool is_up_to_date() const { return gifts_counted == gifts_sent; }
    [[nodiscard]] bool holds_nothing() const { return is_up_to_date() && share.open_nodes == 0; }
  };

  void send_to_all(const Message& message, int except = -1);
  void note_status(const Message::Head& head);
  void note_copy(Message message);
  void note_halt(const Message::Head& head);
  void note_farewell(Message message);
  void ask_for_copies(const std::function<bool(int rank)>& is_asked);
  [[nodiscard]] bool awaits_copies() const;
  [[nodiscard]] Checkpoint whole_of(Checkpoint copies) const;
  void end_race_if_due();
  void begin_sharing(Checkpoint tree);
  void trade_or_end();
  void feed_the_hungry();
  void stop();

  MipEnvironment& environment_;
  Checkpointer* checkpointer_;
  Sender send_;
  std::vector<Rank> ranks_;
  Phase phase_ = Phase::racing;
  bool is_shared_ = false;
  int winner_ = 0;

  std::optional<Solution> best_;
  Checkpoint pool_;  ///< The nodes that no rank holds, with the box.
  Checkpoint copies_;
  bool are_copies_whole_ = true;

  MipEnd end_ = MipEnd::stopped;
  double bound_ = -kInfinity;
};

}  // namespace farkas
