#include "mip/distributed/rank.h"

#include <algorithm>
#include <chrono>
#include <deque>
#include <thread>
#include <utility>

#include "mip/distributed/hub.h"
#include "mip/distributed/variants.h"
#include "model/feasibility.h"

namespace farkas {
namespace {

using Kind = Message::Kind;

constexpr double kSecondsBetweenLooks = 2e-4;
/// For each grain of work. A rank that runs dry says so at once.
constexpr double kSecondsBetweenStatuses = 5e-8;

/// What passes through rank 0, which limits how many ranks it can serve.
struct Traffic {
  std::int64_t messages = 0;
  std::size_t bytes = 0;

  void count(const std::string& message) {
    ++messages;
    bytes += message.size();
  }
};

/// One process's part: it carries out the hub's orders, each as a solve of its own.
class Rank final : public Companion {
 public:
  Rank(const Model& model, MipEnvironment& outer, Network& network) : model_(model), outer_(outer), network_(network) {
    environment_.companion = this;
  }

  MipOutcome run(const MipStart& start, Checkpointer* checkpointer) {
    if (network_.rank() == 0) {
      hub_.emplace(network_.size(), outer_, checkpointer, start.resumed,
                   [this](int rank, Message message) { rank == 0 ? accept(std::move(message)) : send(rank, message); });
    }
    MipOutcome outcome;
    double bound = -kInfinity;
    for (Message order = next_order(); order.head.kind != Kind::stop; order = next_order()) {
      outcome = carry_out(order, start);
      bound = std::max(bound, outcome.bound);
      if (!outcome.pool.empty() && outcome.end != MipEnd::unbounded) tell_solution(outcome.pool.front());
      if (order_ && outcome.end != MipEnd::complete) continue;
      const Deadline::Cause cause =
          deadline_.cause() == Deadline::Cause::interrupt ? outer_.deadline.cause() : deadline_.cause();
      tell_hub({{.kind = Kind::halted, .end = outcome.end, .cause = cause}});
    }
    say_farewell(bound);
    if (!hub_) return {};
    wait_until([&] { return hub_->is_over(); });
    outer_.nodes = environment_.nodes;
    outer_.iterations = environment_.iterations;
    hub_->conclude(outcome);
    outer_.log().info("{:<11} rank 0 took {} ({} bytes) and sent {} ({} bytes)", "Messages", received_.messages,
                      received_.bytes, sent_.messages, sent_.bytes);
    return outcome;
  }

  void attend(SearchAccess& search) override {
    Incumbent& incumbent = search.incumbent();
    if (!solution_.empty()) incumbent.offer_original(std::exchange(solution_, {}), "another rank");
    if (incumbent.exists()) tell_solution(incumbent.pool().front());
    // What is left over belongs to the next order.
    const bool has_requests = !requests_.empty() && !order_;
    for (; has_requests && !requests_.empty(); requests_.pop_front()) answer(requests_.front(), search);

    const SearchShare share = search.share();
    const double now = deadline_.elapsed();
    const bool is_running_dry = share.open_nodes <= 1 && share.open_nodes != told_open_nodes_;
    if (now < next_status_ && !has_requests && !is_running_dry) return;
    next_status_ = now + kSecondsBetweenStatuses * static_cast<double>(environment_.context->team_grain);
    told_open_nodes_ = share.open_nodes;
    const double dropped = std::min(incumbent.round_up(incumbent.cutoff()), incumbent.objective());
    tell_hub(
        {{.kind = Kind::status, .has_tree = search.has_tree(), .count = gifts_, .value = dropped, .share = share}});
  }

  void tree_stopped(SearchAccess& search) override {
    if (!order_ || (order_->head.kind == Kind::stop && order_->head.has_tree)) last_tree_ = search.copy();
  }

  // Only rank 0 knows the bound of the whole tree.
  [[nodiscard]] std::optional<SearchShare> elsewhere() const override {
    if (is_racing_) return std::nullopt;
    return hub_ ? beyond_ : SearchShare{.least_bound = -kInfinity};
  }

 private:
  MipOutcome carry_out(const Message& order, const MipStart& start) {
    is_racing_ = order.head.kind == Kind::race;
    last_tree_.reset();
    next_status_ = 0.0;
    outer_.settings = variant_of(settings_, static_cast<int>(order.head.count), network_.rank());
    deadline_ = outer_.deadline.with_same_clock([this] {
      if (deadline_.elapsed() >= next_look_) look();
      return order_ || outer_.deadline.expired();
    });
    if (is_racing_) return solve_mip(model_, environment_, hub_ ? start : MipStart());
    return solve_mip(model_, environment_, {.resumed = &order.tree});
  }

  void answer(const Message& request, SearchAccess& search) {
    if (request.head.kind == Kind::nodes) {
      search.take(request.tree);
      ++gifts_;
    } else if (request.head.kind == Kind::give) {
      tell_hub({{.kind = Kind::nodes}, search.give(static_cast<int>(request.head.count))});
    } else {
      std::optional<Checkpoint> copy = search.has_tree() ? search.copy() : std::nullopt;
      tell_tree({.kind = Kind::copy}, std::move(copy));
    }
  }

  // The tree's cutoff rests on its solution, so that goes first.
  void tell_tree(Message::Head head, std::optional<Checkpoint> tree) {
    head.has_tree = tree.has_value();
    Message message{head, std::move(tree).value_or(Checkpoint())};
    if (!message.tree.x.empty()) {
      const double value = objective_value(model_, message.tree.x);
      tell_solution({value, std::exchange(message.tree.x, {})});
    }
    tell_hub(std::move(message));
  }

  void say_farewell(double bound) {
    for (const Message& request : requests_) {
      if (last_tree_ && request.head.kind == Kind::nodes) last_tree_->add_nodes_of(request.tree);
    }
    const SearchShare effort = {environment_.nodes, 0, environment_.iterations};
    tell_tree({.kind = Kind::farewell, .value = bound, .share = effort}, std::move(last_tree_));
  }

  void tell_solution(const Solution& solution) {
    if (solution.objective >= known_objective_) return;
    known_objective_ = solution.objective;
    Message message{{.kind = Kind::solution, .value = solution.objective}};
    message.tree.x = solution.x;
    tell_hub(std::move(message));
  }

  // Rank 0's own messages wait for the next look, as all others do, so that the hub is never entered twice.
  void tell_hub(Message message) {
    message.head.sender = network_.rank();
    message.head.is_racing = is_racing_;
    hub_ ? to_hub_.push_back(std::move(message)) : send(0, message);
  }

  void send(int receiver, const Message& message) {
    std::string bytes = packed(message);
    sent_.count(bytes);
    network_.send(receiver, std::move(bytes));
  }

  void accept(Message message) {
    const Kind kind = message.head.kind;
    if (kind == Kind::solution) {
      if (message.head.value >= known_objective_) return;
      known_objective_ = message.head.value;
      solution_ = std::move(message.tree.x);
    } else if (kind == Kind::race || kind == Kind::share || kind == Kind::stop) {
      order_ = std::move(message);
    } else {
      requests_.push_back(std::move(message));
    }
  }

  // Runs inside the deadline's poll, and so in every phase. It must not touch the search.
  void look() {
    for (; hub_ && !to_hub_.empty(); to_hub_.pop_front()) hub_->handle(std::move(to_hub_.front()));
    while (const std::optional<std::string> bytes = network_.receive()) {
      received_.count(*bytes);
      Message message = unpacked_message(*bytes);
      hub_ ? hub_->handle(std::move(message)) : accept(std::move(message));
    }
    if (hub_) {
      hub_->act();
      beyond_ = hub_->beyond_first_rank();
    }
    next_look_ = deadline_.elapsed() + kSecondsBetweenLooks;
  }

  template <typename Condition>
  void wait_until(Condition is_met) {
    for (look(); !is_met(); look()) std::this_thread::sleep_for(std::chrono::duration<double>(kSecondsBetweenLooks));
  }

  Message next_order() {
    wait_until([&] {
      if (!order_ && !requests_.empty() && requests_.front().head.kind == Kind::send_copy) {
        requests_.pop_front();
        tell_tree({.kind = Kind::copy}, std::nullopt);
      }
      return order_.has_value();
    });
    return std::exchange(order_, std::nullopt).value_or(Message());
  }

  const Model& model_;
  MipEnvironment& outer_;
  Network& network_;
  const Settings settings_ = outer_.settings;
  Deadline deadline_ = outer_.deadline.with_same_clock({});  ///< Of the present order.
  MipEnvironment environment_{outer_.settings, deadline_, outer_.context};
  std::optional<Hub> hub_;
  SearchShare beyond_;
  std::deque<Message> to_hub_;
  Traffic sent_;
  Traffic received_;

  std::optional<Message> order_;  ///< Ends the present one.
  std::deque<Message> requests_;
  std::vector<double> solution_;
  double known_objective_ = kInfinity;  ///< The hub has a solution that is as good.
  std::optional<Checkpoint> last_tree_;
  bool is_racing_ = true;
  std::int64_t gifts_ = 0;
  std::int64_t told_open_nodes_ = -1;
  double next_look_ = 0.0;
  double next_status_ = 0.0;
};

}  // namespace

MipOutcome solve_mip_on_network(const Model& model, MipEnvironment& environment, const MipStart& start,
                                Network& network, Checkpointer* checkpointer) {
  Job job{model, environment.settings, environment.context->statistics.objsense, environment.context->team_grain};
  job.settings.timelimit = kInfinity;
  job.settings.maxtime = job.settings.maxmipsol = 0;
  const std::string bytes = packed(job);
  for (int rank = 1; rank < network.size(); ++rank) network.send(rank, bytes);
  job = {};
  return Rank(model, environment, network).run(start, checkpointer);
}

void serve(Network& network, const Callbacks& callbacks) {
  for (;;) {
    const std::optional<std::string> bytes = network.receive();
    if (!bytes) {
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
      continue;
    }
    if (bytes->empty()) return;
    const Job job = unpacked_job(*bytes);
    Controls controls;
    Internals::of(controls) = job.settings;
    Context context(controls, callbacks);
    context.statistics.objsense = job.user_sense;
    context.team_grain = job.grain;
    MipEnvironment environment{context.settings, context.deadline, &context};
    (void)Rank(job.model, environment, network).run({}, nullptr);
  }
}

void dismiss_ranks(Network& network) {
  for (int rank = 1; rank < network.size(); ++rank) network.send(rank, {});
}

}  // namespace farkas
