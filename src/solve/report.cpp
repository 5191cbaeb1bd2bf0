#include "solve/report.h"

#include <algorithm>
#include <cmath>

#include "base/sparse.h"
#include "model/bounds.h"
#include "model/extreme_numbers.h"
#include "model/labels.h"
#include "model/normalize.h"

namespace farkas {
namespace {

int count_entities(const Model& model) {
  const auto is_entity = [](ColumnKind kind) { return kind != ColumnKind::continuous; };
  return static_cast<int>(std::count_if(model.kinds.begin(), model.kinds.end(), is_entity));
}

std::string_view status_text(Status status) {
  switch (status) {
    case Status::optimal:
      return "optimal";
    case Status::infeasible:
      return "infeasible";
    case Status::unbounded:
      return "unbounded";
    case Status::limit:
      return "stopped at a limit";
    case Status::interrupted:
      return "interrupted";
    case Status::numerical:
      break;
  }
  return "numerical trouble: no answer passed the check";
}

std::int64_t lp_status_code(Status status) {
  if (status == Status::optimal) return 1;
  if (status == Status::infeasible) return 2;
  return status == Status::unbounded ? 5 : 4;
}

void set_search_status(Statistics& statistics, const Result& result) {
  const bool is_complete = result.status == Status::optimal || result.status == Status::infeasible;
  if (result.status == Status::unbounded) {
    statistics.lpstatus = lp_status_code(result.status);
    statistics.mipstatus = 2;
  } else if (is_complete || !result.x.empty() || statistics.mipstatus >= 3) {
    statistics.mipstatus = (is_complete ? 5 : 3) + static_cast<int>(!result.x.empty());
  } else {
    statistics.lpstatus = lp_status_code(result.status);
    statistics.mipstatus = 1;
  }
  if (is_complete) statistics.activenodes = 0;
  if (result.objective) statistics.mipobjval = *result.objective;
  if (result.bound) statistics.bestbound = *result.bound;
}

/// Only in a set of type 2 does the order of the members change what is feasible.
void warn_of_close_weights(const Context& context, const Model& model) {
  if (!context.log.enabled()) return;
  const auto are_close = [&](double low, double high) { return high - low < context.settings.sosreftol; };
  for (int k = 0; k < size_of(model.sets); ++k) {
    if (model.sets[k].type == 1) continue;
    std::vector<double> weights = model.sets[k].weights;
    std::ranges::sort(weights);
    const auto pair = std::ranges::adjacent_find(weights, are_close);
    if (pair == weights.end()) continue;
    context.log.warn("the weights {} and {} of {} are closer than SOSREFTOL", pair[0], pair[1], set_label(model, k));
    return;
  }
}

void note_iterate(Statistics& statistics, const SimplexProgress& progress) {
  const bool is_primal_count = progress.dual || progress.phase == 1;
  statistics.simplexiter = progress.iterations;
  statistics.lpobjval = statistics.objsense * progress.objective;
  statistics.primalinfeas = is_primal_count ? progress.infeasibilities : 0;
  statistics.sumprimalinf = is_primal_count ? progress.infeasibility : 0.0;
  statistics.dualinfeas = is_primal_count ? 0 : progress.infeasibilities;
}

}  // namespace

void report_model(Context& context, const Model& model) {
  Statistics& statistics = context.statistics;
  statistics.matrixname = model.name;
  statistics.objname = model.objective_name;
  statistics.rhsname = model.rhs_name;
  statistics.rangename = model.range_name;
  statistics.boundname = model.bound_name;
  statistics.rows = model.rows();
  statistics.cols = model.columns();
  statistics.elems = model.matrix.nonzeros();
  statistics.qelems = model.hessian.nonzeros();
  statistics.mipents = count_entities(model);
  statistics.sets = size_of(model.sets);
  for (const OrderedSet& set : model.sets) statistics.setmembers += size_of(set.columns);
  for (const auto* names : {&model.row_names, &model.column_names}) {
    for (const std::string& name : *names) {
      statistics.namelength = std::max<std::int64_t>(statistics.namelength, (size_of(name) + 7) / 8);
    }
  }
  statistics.objsense = model.sense == Sense::maximize ? -1.0 : 1.0;
  statistics.objrhs = model.offset;
  for (int j = 0; j < model.columns(); ++j) {
    if (model.column_lower[j] == model.column_upper[j] && std::isfinite(model.column_lower[j])) {
      statistics.objfixed += model.cost[j] * model.column_lower[j];
    }
  }
  statistics.presolvestate = 1;
  log_size(context, model.sense == Sense::maximize ? "Maximising" : "Minimising", model);
  warn_of_close_weights(context, model);
  if (!context.log.enabled()) return;
  for (const std::string& line : extreme_numbers(model)) context.log.warn("{}", line);
}

void log_size(Context& context, std::string_view label, const Model& model) {
  if (!context.log.enabled()) return;
  std::string extras;
  if (const int entities = count_entities(model); entities > 0) extras = fmt::format(" ({} discrete)", entities);
  extras += fmt::format(", {} nonzeros", model.matrix.nonzeros());
  if (!model.sets.empty()) extras += fmt::format(", {} ordered sets", model.sets.size());
  if (!model.indicators.empty()) extras += fmt::format(", {} indicators", model.indicators.size());
  context.log.info("{:<11} {} rows, {} columns{}  [{:.2f} s]", label, model.rows(), model.columns(), extras,
                   context.deadline.elapsed());
}

void report_simplex_progress(Context& context, const SimplexProgress& progress, bool with_heading) {
  const Statistics& statistics = context.statistics;
  note_iterate(context.statistics, progress);
  if (with_heading) context.log.info(" Iteration  Method            Objective  Violations        Sum     Time");
  context.log.info("{:>10}  {:<6} {} {:>18.10g} {:>11} {:>10.3g} {:>7.2f}s", progress.iterations,
                   progress.dual ? "dual" : "primal", progress.phase, statistics.lpobjval, progress.infeasibilities,
                   progress.infeasibility, context.deadline.elapsed());
  if (context.callbacks.simplex_log) context.call(context.callbacks.simplex_log, {});
}

void show_simplex_progress(Context& context, const SimplexProgress& progress) {
  note_iterate(context.statistics, progress);
  context.callbacks.watch(context.attributes());
}

void report_last_iterate(Context& context, const Model& model, std::span<const double> x) {
  Statistics& statistics = context.statistics;
  statistics.primalinfeas = 0;
  statistics.sumprimalinf = 0.0;
  const auto add = [&](double violation) {
    if (violation <= context.settings.feastol) return;
    ++statistics.primalinfeas;
    statistics.sumprimalinf += violation;
  };
  const std::vector<double> activity = multiply(model.matrix, x);
  for (int i = 0; i < model.rows(); ++i) add(row_bounds(model, i).excess(activity[i]));
  for (int j = 0; j < model.columns(); ++j) add(column_bounds(model, j).excess(x[j]));
}

void report_result(Context& context, const Model& model, const Result& result) {
  Statistics& statistics = context.statistics;
  const bool discrete = is_discrete(model);
  if (discrete) {
    set_search_status(statistics, result);
  } else {
    statistics.lpstatus = lp_status_code(result.status);
    if (result.objective) statistics.lpobjval = *result.objective;
  }
  if (!result.x.empty()) {
    statistics.presolvestate |= 128;
    statistics.primalinfeas = 0;
    statistics.sumprimalinf = 0.0;
  }
  if (result.status == Status::optimal) statistics.dualinfeas = 0;

  const Log& log = context.log;
  if (context.deadline.cause() == Deadline::Cause::out_of_memory) log.warn("the solve ran out of memory");
  if (context.deadline.cause() == Deadline::Cause::memory_limit && result.status == Status::limit) {
    log.warn("the solve needs more memory than the {} MiB of MAXMEMORY", context.settings.maxmemory);
  }
  log.info("Status      {}", status_text(result.status));
  if (result.objective && result.status != Status::unbounded) log.info("Objective   {:.12g}", *result.objective);
  if (discrete && result.bound) log.info("Bound       {:.12g}", *result.bound);
  if (discrete) log.info("Nodes       {}", result.nodes);
  log.info("Iterations  {}", result.iterations);
  if (!log.enabled()) return;
  log.info("Time        {:.3f} s{}", result.seconds,
           context.settings.cputime != 0 ? fmt::format(", processor {:.3f} s", context.processor_seconds()) : "");
}

}  // namespace farkas
