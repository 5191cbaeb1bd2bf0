#include "mip/search/monitor.h"

#include <cmath>
#include <string>
#include <utility>

namespace farkas {
namespace {

constexpr double kObjectiveWithoutSolution = 1e20;

std::string number_or_dash(double value) { return std::isfinite(value) ? fmt::format("{:.9g}", value + 0.0) : "-"; }

std::int64_t status_code(LpStatus status) {
  switch (status) {
    case LpStatus::optimal:
      return 1;
    case LpStatus::infeasible:
      return 2;
    case LpStatus::unbounded:
      return 5;
    case LpStatus::cut_off:
      return 6;
    default:
      return 4;
  }
}

}  // namespace

Monitor::Monitor(MipEnvironment& environment, Incumbent& incumbent) : environment_(environment), incumbent_(incumbent) {
  if (environment.context == nullptr) return;
  incumbent.on_improvement = [this](std::string_view source) { report_solution(source); };
  Statistics& statistics = environment.context->statistics;
  statistics.mipobjval = statistics.objsense * kObjectiveWithoutSolution;
}

void Monitor::raise_bound(double bound) {
  bound_ = std::max(bound_, incumbent_.round_up(std::min(bound, incumbent_.cutoff())));
  show_to_watcher();
}

void Monitor::show_to_watcher() {
  const auto& watch = environment_.callbacks().watch;
  if (!watch) return;
  refresh();
  watch(environment_.context->attributes());
}

bool Monitor::is_gap_closed() const {
  const Settings& settings = environment_.settings;
  if (!incumbent_.exists() || !std::isfinite(bound())) return false;
  return incumbent_.objective() - bound() <= std::max(settings.mipabsstop, settings.miprelstop * std::abs(bound()));
}

void Monitor::enter_node(std::int64_t number, std::int64_t parent, int depth) {
  incumbent_.is_at_root = depth == 0;
  if (environment_.context == nullptr) return;
  environment_.context->statistics.currentnode = number;
  environment_.context->statistics.parentnode = parent;
  environment_.context->statistics.nodedepth = depth + 1;
}

void Monitor::note_relaxation(LpStatus status, double objective) {
  if (environment_.context == nullptr) return;
  Statistics& statistics = environment_.context->statistics;
  statistics.lpstatus = status_code(status);
  if (status == LpStatus::optimal || status == LpStatus::cut_off) statistics.lpobjval = statistics.objsense * objective;
  if (status == LpStatus::optimal && statistics.mipstatus < 3) statistics.mipstatus = 3;
}

void Monitor::note_violations(int count) {
  if (environment_.context != nullptr) environment_.context->statistics.mipinfeas = count;
}

void Monitor::refresh() {
  if (environment_.context == nullptr) return;
  Statistics& statistics = environment_.context->statistics;
  const Standing now = standing ? standing() : Standing();
  statistics.nodes = environment_.nodes + now.nodes;
  if (standing) statistics.activenodes = now.open_nodes;
  statistics.simplexiter = environment_.iterations + now.iterations;
  if (standing) statistics.cuts = now.cuts;
  statistics.bestbound = statistics.objsense * bound();
}

void Monitor::write_line(std::string_view note) {
  const Log& log = environment_.log();
  if (!log.enabled() || environment_.settings.miplog == 1) return;
  refresh();
  const Statistics& statistics = environment_.context->statistics;
  const std::int64_t page = environment_.settings.maxpagelines;
  if (const std::int64_t line = lines_++; (page > 0 ? line % page : line) == 0) {
    log.info("{:>10} {:>8} {:>16} {:>16} {:>8} {:>5} {:>11} {:>8}", "Nodes", "Open", "Best", "Bound", "Gap", "Cuts",
             "Iterations", "Time");
  }
  const double best = incumbent_.objective();
  const double gap = 100.0 * (best - bound()) / std::max({std::abs(best), std::abs(bound()), 1e-9});
  last_line_time_ = environment_.deadline.elapsed();
  log.info("{:>10} {:>8} {:>16} {:>16} {:>8} {:>5} {:>11} {:>7.2f}s{}{}", statistics.nodes, statistics.activenodes,
           number_or_dash(statistics.objsense * best), number_or_dash(statistics.bestbound),
           std::isfinite(gap) ? fmt::format("{:.2f}%", gap) : "-", statistics.cuts, statistics.simplexiter,
           last_line_time_, note.empty() ? "" : "  ", note);
}

void Monitor::finish_node(std::span<const double> x) {
  const std::int64_t frequency = environment_.settings.miplog;
  const Callbacks::Event& callback = environment_.callbacks().search_log;
  if (!environment_.log().enabled() && !callback) return;
  // The nodes of other workers are counted in batches.
  const std::int64_t nodes = environment_.nodes + standing().nodes;
  const std::int64_t before = std::min(std::exchange(last_finished_node_, nodes), nodes - 1);
  if (frequency != 3 && (frequency >= 0 || (nodes > 0 && nodes / frequency == before / frequency))) return;
  // Thousands of nodes may pass in a second, so periodic lines are thinned out.
  const double now = environment_.deadline.elapsed();
  if (frequency == 3 || now - last_line_time_ >= std::clamp(0.1 * now, 0.5, 10.0)) write_line("");
  // A node that was closed before it had a relaxation must not show the status of the one before it.
  std::int64_t& status = environment_.context->statistics.lpstatus;
  const std::int64_t latest = status;
  if (x.empty() && latest == status_code(LpStatus::optimal)) status = status_code(LpStatus::infeasible);
  notify(callback, x);
  status = latest;
}

void Monitor::report_solution(std::string_view source) {
  Context& context = *environment_.context;
  refresh();
  context.statistics.mipobjval = context.statistics.objsense * incumbent_.objective();
  context.statistics.mipsols = incumbent_.improvements();
  context.statistics.mipsolnode = context.statistics.nodes;
  context.statistics.mipstatus = 4;
  context.enforce_soft_time_limit();
  write_line(fmt::format("* {}", source));
  show_to_watcher();
  const auto point = [&] { return incumbent_.pool().front().x; };
  // The attributes describe the point that the callbacks are shown, also when a heuristic found it at a fractional
  // node.
  const std::int64_t violations = std::exchange(context.statistics.mipinfeas, 0);
  const double relaxed_objective = std::exchange(context.statistics.lpobjval, context.statistics.mipobjval);
  if (context.callbacks.solution_found) context.call(context.callbacks.solution_found, point);
  if (context.settings.miplog == 2 && context.callbacks.search_log) context.call(context.callbacks.search_log, point);
  context.statistics.mipinfeas = violations;
  context.statistics.lpobjval = relaxed_objective;
  if (context.settings.maxmipsol > 0 && incumbent_.improvements() >= context.settings.maxmipsol) {
    context.deadline.request_stop();
  }
}

}  // namespace farkas
