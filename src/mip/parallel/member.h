#pragma once

#include <mutex>
#include <vector>

#include "mip/parallel/news_desk.h"
#include "mip/parallel/post.h"
#include "mip/search/search.h"

namespace farkas {

/// What all members of a team have agreed on.
struct TeamRules {
  Work interval = 0;             ///< Between two reports of a member.
  std::int64_t first_nodes = 0;  ///< How many had been solved before.
  bool shares_nodes = false;
};

/// One worker's dealings with the others: its clock, its reports, and what it knows of their state.
class Member {
 public:
  /// How the clock follows the worker's work.
  struct Pace {
    Work start = 0;
    int rate = 1;
  };

  /// `busy`, if given, is held by this thread, and is let go while it waits.
  Member(Post& post, int index, const TeamRules& rules, Search& search, Pace pace, std::mutex* busy);
  Member(const Member&) = delete;
  Member& operator=(const Member&) = delete;
  ~Member() { environment_.on_work = {}; }

  /// Whether it has a node, and may solve one.
  [[nodiscard]] bool can_work() const;
  /// Reads the reports that are due and sends its own, if it is time for that or there is nothing else to do. Returns
  /// whether it tried to; it gives up when the deadline expires. Only between two nodes, or at level 0.
  bool exchange_if_due();
  /// Sends a last report, after which nobody waits for this member.
  void retire();
  void note_stop() { has_stopped_ = true; }

  [[nodiscard]] WorkerStatus own_status() const;
  /// The other members together, as last reported, with the nodes that are on their way.
  [[nodiscard]] WorkerStatus others() const;

 private:
  struct NodeInTransit {
    int receiver;
    Work time;
    double bound;
  };

  void move_clock(Work total_work);
  [[nodiscard]] bool takes_nodes() const;
  bool wait_until_complete(Work time);
  void read(const Report& report);
  void give_nodes(Report& report);
  void give(OpenNodes::Handle handle, int receiver, Report& report);

  Post& post_;
  int index_;
  TeamRules rules_;
  Search& search_;
  MipEnvironment& environment_;
  Pace pace_;
  std::mutex* busy_;
  NewsDesk desk_;

  Work first_work_;
  std::int64_t own_first_nodes_;
  Work clock_ = 0;
  Work next_exchange_ = 0;
  Work read_until_ = 0;
  int exchanges_ = 0;
  bool has_stopped_ = false;
  std::vector<WorkerStatus> statuses_;
  std::vector<NodeInTransit> in_transit_;  ///< To other members, whose statuses do not count them yet.
};

}  // namespace farkas
