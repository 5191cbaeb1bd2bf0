// What passes between the hub, which lives in rank 0, and the ranks.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "mip/companion.h"
#include "mip/mip_solver.h"

namespace farkas {

struct Message {
  enum class Kind : std::uint8_t {
    // From the hub.
    race,       ///< Search the whole model, with the settings of variant `count`.
    share,      ///< Search the nodes that you will be sent, within `tree.box`, with variant `count`.
    give,       ///< Send up to `count` nodes.
    send_copy,  ///< Send a copy of your tree.
    stop,       ///< The hub's last message.
    // Both ways.
    solution,  ///< `tree.x`, worth `value`.
    nodes,
    // From a rank.
    status,    ///< `share`, after `count` messages with nodes; `value` bounds what the cutoff has dropped.
    copy,      ///< `tree`, if `has_tree`.
    halted,    ///< The rank's search has come to `end` by itself, for `cause`.
    farewell,  ///< The rank's last message: its effort, its bound in `value`, and `tree` if `has_tree`.
  };

  struct Head {
    Kind kind = Kind::status;
    int sender = 0;
    bool is_racing = false;
    bool has_tree = false;
    MipEnd end = MipEnd::stopped;
    Deadline::Cause cause = Deadline::Cause::none;
    std::int64_t count = 0;
    double value = 0.0;
    SearchShare share = {};
  };

  Head head;
  Checkpoint tree = {};
};

/// What rank 0 tells the others before a search.
struct Job {
  Model model;  ///< Normalised.
  Settings settings;
  double user_sense = 1.0;  ///< As the attribute OBJSENSE.
  Work grain = 0;           ///< As `Context::team_grain`.
};

// The bytes are those in memory, since both ends run the same program.
[[nodiscard]] std::string packed(const Job& job);
[[nodiscard]] Job unpacked_job(std::string_view bytes);
[[nodiscard]] std::string packed(const Message& message);
[[nodiscard]] Message unpacked_message(std::string_view bytes);

}  // namespace farkas
