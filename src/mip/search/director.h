#pragma once

#include <memory>
#include <optional>

#include "mip/companion.h"
#include "mip/search/search.h"

namespace farkas {

class Team;
struct WorkerStatus;

/// Takes the search of the caller's thread from its root to its end. It keeps the limits, calls in more threads once
/// they pay, and lets the companion look in.
class Director final : public SearchAccess {
 public:
  Director(Search& search, Monitor& monitor);
  Director(const Director&) = delete;
  Director& operator=(const Director&) = delete;
  /// Adds the effort to the environment's totals.
  ~Director() override;

  /// The tree starts with the nodes of `resumed`, if that is given.
  Search::End run(bool may_restart, const Checkpoint* resumed);
  /// The least bound of the nodes that numerical trouble left unsolved.
  [[nodiscard]] double unsolved_bound() const;

  [[nodiscard]] Incumbent& incumbent() override { return worker_.shared.incumbent; }
  [[nodiscard]] SearchShare share() const override;
  [[nodiscard]] bool has_tree() const override { return has_tree_; }
  [[nodiscard]] std::optional<Checkpoint> copy() override;
  [[nodiscard]] Checkpoint give(int count) override;
  void take(const Checkpoint& nodes) override;

 private:
  /// What the helpers hold and have done.
  struct Helped : SearchShare {
    double unsolved_bound = kInfinity;
    bool has_stopped = false;
  };

  void between_root_steps();
  Search::End search_tree(bool may_restart);
  [[nodiscard]] SearchShare elsewhere() const;
  [[nodiscard]] bool is_at_limit(std::int64_t nodes);
  [[nodiscard]] int team_size() const;
  void form_team_if_due();
  bool exchange_if_due();
  void note(const WorkerStatus& helpers);
  void gather_from_stopped_team();
  void disband_team();

  Search& search_;
  Monitor& monitor_;
  Worker& worker_ = search_.worker();
  Tree& tree_ = search_.tree();
  MipEnvironment& environment_ = worker_.shared.environment;
  std::unique_ptr<Team> team_;
  Helped helped_;
  bool has_tree_ = false;
  bool may_form_team_ = environment_.context != nullptr;
};

}  // namespace farkas
