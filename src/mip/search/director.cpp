#include "mip/search/director.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <system_error>
#include <thread>

#include "controls/thread_counts.h"
#include "mip/parallel/team.h"
#include "mip/saved/translation.h"

namespace farkas {
namespace {

// In grains of work. A search that ends sooner starts no thread.
constexpr Work kRootWorkBeforeTeam = 30;
constexpr Work kTreeWorkBeforeTeam = 5;
constexpr Work kLeastLagAtRoot = 20;

/// A longer lag makes the threads wait less for each other, and act on older news.
constexpr Work kIntervalsInLag = 6;

bool follows_each_node(const Callbacks& user, const Settings& settings) {
  return user.select_node || user.before_node || user.node_solved || user.node_infeasible || user.node_cut_off ||
         user.choose_branch || user.separate || user.separate_root || settings.miplog == 3;
}

}  // namespace

Director::Director(Search& search, Monitor& monitor) : search_(search), monitor_(monitor) {
  monitor_.standing = [this] {
    const SearchShare here = share();
    const SearchShare there = elsewhere();
    return Monitor::Standing{
        here.solved_nodes + there.solved_nodes - environment_.nodes, here.open_nodes + there.open_nodes,
        here.iterations + there.iterations - environment_.iterations, worker_.relaxation->cuts().size()};
  };
}

Director::~Director() {
  monitor_.refresh();
  monitor_.standing = {};
  const SearchShare total = share();
  environment_.nodes = total.solved_nodes;
  environment_.iterations = total.iterations;
  environment_.work += worker_.work();
}

double Director::unsolved_bound() const { return std::min(tree_.unsolved_bound(), helped_.unsolved_bound); }

SearchShare Director::share() const {
  return {environment_.nodes + tree_.solved_nodes + helped_.solved_nodes, tree_.open.size() + helped_.open_nodes,
          environment_.iterations + worker_.relaxation->iterations() + helped_.iterations,
          std::min({tree_.open.least_bound(), helped_.least_bound, unsolved_bound()})};
}

SearchShare Director::elsewhere() const {
  return environment_.companion != nullptr ? environment_.companion->elsewhere().value_or(SearchShare())
                                           : SearchShare();
}

Search::End Director::run(bool may_restart, const Checkpoint* resumed) {
  const std::optional<Search::End> root_end = search_.process_root(may_restart, [this] { between_root_steps(); });
  if (team_ && environment_.deadline.expired()) gather_from_stopped_team();
  disband_team();
  if (root_end) return *root_end;

  has_tree_ = true;
  resumed != nullptr ? take(*resumed) : tree_.add_root();
  const Search::End end = search_tree(may_restart && resumed == nullptr);
  if (end == Search::End::stopped) {
    if (team_) gather_from_stopped_team();
    if (environment_.companion != nullptr) environment_.companion->tree_stopped(*this);
  }
  return end;
}

void Director::between_root_steps() {
  if (environment_.companion != nullptr) environment_.companion->attend(*this);
  form_team_if_due();
  exchange_if_due();
}

Search::End Director::search_tree(bool may_restart) {
  Companion* const companion = environment_.companion;
  for (;;) {
    if (companion != nullptr) companion->attend(*this);
    search_.drop_cut_off_nodes();
    const SearchShare here = share();
    const SearchShare there = elsewhere();
    if (here.open_nodes == 0 && (companion == nullptr || !companion->elsewhere())) return Search::End::complete;
    monitor_.raise_bound(std::min(here.least_bound, there.least_bound));
    if (is_at_limit(here.solved_nodes + there.solved_nodes)) return Search::End::stopped;

    form_team_if_due();
    if (here.open_nodes == 0) std::this_thread::sleep_for(std::chrono::microseconds(200));
    if (exchange_if_due() || tree_.open.empty()) continue;
    if (const std::optional<Search::End> end = search_.solve_next_node(may_restart)) return *end;
  }
}

bool Director::is_at_limit(std::int64_t nodes) {
  return monitor_.is_gap_closed() || nodes >= environment_.settings.maxnode || helped_.has_stopped ||
         environment_.work + worker_.work() >= environment_.work_limit || environment_.deadline.expired();
}

int Director::team_size() const {
  const Settings& settings = environment_.settings;
  const bool is_watched =
      follows_each_node(environment_.callbacks(), settings) || worker_.shared.known_optimum.is_active();
  return is_watched ? 1 : thread_count(settings, settings.maxslave);
}

void Director::form_team_if_due() {
  if (team_ || !may_form_team_) return;
  const Work grain = environment_.context->team_grain;
  if (has_tree_ ? search_.tree_work() < kTreeWorkBeforeTeam * grain || tree_.open.size() < 2 ||
                      !std::isfinite(tree_.open.least_bound())
                : worker_.work() < kRootWorkBeforeTeam * grain) {
    return;
  }
  const int members = team_size();
  may_form_team_ = members > 1 && !environment_.deadline.expired();
  if (!may_form_team_) return;

  // Each member reads the reports of all others, so a larger team reports less often.
  const Work half_node = has_tree_ ? search_.tree_work() / (2 * tree_.solved_nodes + 8) : 0;
  const TeamRules rules{std::max(grain * (1 + members / 8), half_node), share().solved_nodes, has_tree_};
  const Work lag = has_tree_ ? kIntervalsInLag * rules.interval : std::max(kLeastLagAtRoot * grain, worker_.work() / 2);
  try {
    team_ = std::make_unique<Team>(search_, members, rules, lag);
    if (has_tree_) monitor_.write_line(fmt::format("{} threads", members));
  } catch (const std::system_error&) {
    may_form_team_ = false;
    environment_.log().warn("{} threads could not be started; going on with one", members);
  }
}

bool Director::exchange_if_due() {
  if (!team_ || !team_->exchange_if_due()) return false;
  note(team_->reported());
  return true;
}

void Director::note(const WorkerStatus& helpers) {
  helped_ = {{helpers.solved_nodes, helpers.open_nodes, helpers.iterations, helpers.least_bound},
             helpers.unsolved_bound,
             helpers.has_stopped};
  search_.closed_elsewhere = helpers.closed_weight;
}

// A stop that work has decided repeats exactly, so then the helpers count only as far as their reports were read.
void Director::gather_from_stopped_team() {
  team_->dismiss();
  const Deadline::Cause cause = environment_.deadline.cause();
  if (cause == Deadline::Cause::none || cause == Deadline::Cause::request) return;
  WorkerStatus status = team_->final_status();
  const auto take_solutions = [&](Search& helper) {
    for (const Solution& solution : helper.worker().shared.incumbent.pool()) incumbent().adopt(solution, "a thread");
  };
  const auto count_node = [&](const PortableNode& gift) {
    status += {.open_nodes = 1, .least_bound = gift.node.bound};
  };
  team_->inspect(take_solutions, count_node);
  note(status);
}

void Director::disband_team() {
  team_.reset();
  environment_.iterations += helped_.iterations;
  helped_ = {};
}

std::optional<Checkpoint> Director::copy() {
  Checkpoint checkpoint;
  TreeWriter writer(worker_, checkpoint);
  double best = kInfinity;
  const auto add_search = [&](Search& search) {
    writer.add(search.tree());
    const Incumbent& found = search.worker().shared.incumbent;
    if (found.objective() < best) checkpoint.x = found.pool().front().x;
    best = std::min(best, found.objective());
    checkpoint.cutoff = std::min(checkpoint.cutoff, found.cutoff());
  };
  if (team_ && !team_->inspect(add_search, [&](const PortableNode& node) { writer.add(node); })) return std::nullopt;
  add_search(search_);
  writer.add_box();
  return checkpoint;
}

Checkpoint Director::give(int count) {
  Checkpoint nodes;
  TreeWriter writer(worker_, nodes);
  const std::vector<OpenNodes::Handle> best = tree_.open.near_best_bound(2 * count);
  for (int k = 0; k + 1 < size_of(best); k += 2) writer.add(tree_.give(best[k]));
  return nodes;
}

void Director::take(const Checkpoint& nodes) { graft_nodes(nodes, worker_, tree_); }

}  // namespace farkas
