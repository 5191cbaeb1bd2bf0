#include "barrier/racer.h"

#include <algorithm>
#include <chrono>

namespace farkas {
namespace {

constexpr std::chrono::microseconds kPause{200};

void copy_barrier_attributes(const Statistics& from, Statistics& to) {
  for (const auto count : {&Statistics::bariter, &Statistics::baraasize, &Statistics::barlsize,
                           &Statistics::bardensecol, &Statistics::barcrossover}) {
    to.*count = from.*count;
  }
  for (const auto value : {&Statistics::barprimalobj, &Statistics::bardualobj, &Statistics::barprimalinf,
                           &Statistics::bardualinf, &Statistics::barstop}) {
    to.*value = from.*value;
  }
}

}  // namespace

BarrierRacer::BarrierRacer(const Model& model, Context& caller) : caller_(caller) {
  context_.statistics = caller.statistics;
  context_.deadline = caller.deadline.with_same_clock([this] { return is_cancelled_.load(); });
  outcome_ = std::async(std::launch::async, [this, &model] { return run(model); });
}

Callbacks BarrierRacer::own_callbacks() {
  Callbacks callbacks;
  callbacks.watch = [this](const Attributes&) {
    const std::scoped_lock lock(progress_mutex_);
    unwatched_ = context_.statistics;
  };
  if (!caller_.log.enabled()) return callbacks;
  callbacks.message = [this](MessageKind kind, std::string_view line) {
    const std::scoped_lock lock(progress_mutex_);
    log_.emplace_back(kind, line);
  };
  return callbacks;
}

BarrierRoute::Outcome BarrierRacer::run(const Model& model) {
  BarrierRoute route(model, context_, &busy_threads_);
  expected_work_ = route.expected_work();
  return std::move(route).run();
}

Work BarrierRacer::expected_work() {
  while (expected_work_ < 0) {
    if (caller_.deadline.expired() || outcome_.wait_for(kPause) == std::future_status::ready) break;
  }
  return std::max<Work>(expected_work_, 0);
}

void BarrierRacer::hand_on_progress() {
  std::unique_lock lock(progress_mutex_);
  const auto lines = std::exchange(log_, {});
  const std::optional<Statistics> latest = std::exchange(unwatched_, std::nullopt);
  lock.unlock();
  for (const auto& [kind, line] : lines) caller_.callbacks.message(kind, line);
  if (!latest || !caller_.callbacks.watch) return;
  copy_barrier_attributes(*latest, caller_.statistics);
  caller_.callbacks.watch(caller_.attributes());
}

BarrierRoute::Outcome BarrierRacer::finish() {
  const double start = caller_.deadline.elapsed();
  busy_threads_ = 0;
  while (outcome_.wait_for(5 * kPause) != std::future_status::ready) {
    hand_on_progress();
    if (caller_.deadline.expired()) is_cancelled_ = true;
  }
  hand_on_progress();
  caller_.statistics.crossovertime += std::min(context_.statistics.crossovertime, caller_.deadline.elapsed() - start);
  copy_barrier_attributes(context_.statistics, caller_.statistics);
  return outcome_.get();
}

}  // namespace farkas
