#include "analysis/sub_solver.h"

namespace farkas {

SubSolver::SubSolver(Context& context) : context_(context), controls_(context.controls()) {
  context.enforce_soft_time_limit();
  callbacks_.interrupted = [&context] { return context.deadline.expired(); };
  const Settings defaults;
  Settings& settings = Internals::of(controls_);
  settings.timelimit = defaults.timelimit;
  settings.maxtime = defaults.maxtime;
  settings.mipabscutoff = defaults.mipabscutoff;
  settings.maxmipsol = defaults.maxmipsol;
  settings.checkpointfile = settings.resumefile = {};
  settings.keepbasis = 1;
  settings.crossover = 1;
}

Status SubSolver::early_end(Status last) const {
  if (context_.deadline.cause() == Deadline::Cause::interrupt) return Status::interrupted;
  return context_.deadline.cause() == Deadline::Cause::none && last == Status::numerical ? last : Status::limit;
}

Result SubSolver::solve(const Model& model, const Controls& controls, const Start& start) {
  Result result = farkas::solve(model, controls, callbacks_, start);
  if (result.status == Status::interrupted) result.status = early_end(result.status);
  context_.statistics.simplexiter += result.iterations;
  context_.statistics.nodes += result.nodes;
  return result;
}

}  // namespace farkas
