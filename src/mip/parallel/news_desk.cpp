#include "mip/parallel/news_desk.h"

#include <algorithm>
#include <utility>

namespace farkas {

NewsDesk::NewsDesk(Worker& worker)
    : worker_(worker),
      known_changes_(worker.shared.incumbent.changes()),
      known_lower_(worker.domain.trail().root_lowers().begin(), worker.domain.trail().root_lowers().end()),
      known_upper_(worker.domain.trail().root_uppers().begin(), worker.domain.trail().root_uppers().end()) {
  worker.shared.lessons.emplace();
  (void)worker.shared.pseudocosts.take_journal();
}

NewsDesk::~NewsDesk() {
  worker_.shared.lessons.reset();
  worker_.shared.pseudocosts.close_journal();
}

News NewsDesk::gather() {
  SharedSearch& shared = worker_.shared;
  News news;
  if (std::exchange(known_changes_, shared.incumbent.changes()) != known_changes_) {
    news.solutions = shared.incumbent.pool();
  }
  const Trail& trail = worker_.domain.trail();
  for (const int j : worker_.problem.integers) {
    const double lower = trail.root_bound(j, false);
    const double upper = trail.root_bound(j, true);
    if (lower > known_lower_[j]) news.bounds.push_back({j, false, known_lower_[j] = lower});
    if (upper < known_upper_[j]) news.bounds.push_back({j, true, known_upper_[j] = upper});
  }
  worker_.spend(size_of(worker_.problem.integers));
  news.lessons = std::exchange(shared.lessons, Lessons()).value_or(Lessons());
  news.pseudocosts = shared.pseudocosts.take_journal();
  const Callbacks& callbacks = shared.environment.callbacks();
  if (callbacks.solution_found || callbacks.search_log) {
    news.settings = shared.settings;
    news.limit = shared.incumbent.user_limit();
  }
  return news;
}

void NewsDesk::take_in(const News& news, int sender) {
  SharedSearch& shared = worker_.shared;
  if (news.settings) {
    shared.environment.settings = *news.settings;
    shared.incumbent.set_limit(news.limit);
  }
  for (const Solution& solution : news.solutions)
    shared.incumbent.adopt(solution, fmt::format("thread {}", sender + 1));
  known_changes_ = shared.incumbent.changes();
  for (const BoundChange bound : news.bounds) {
    worker_.domain.impose_globally(bound);
    double& known = (bound.is_upper ? known_upper_ : known_lower_)[bound.column];
    known = bound.is_upper ? std::min(known, bound.value) : std::max(known, bound.value);
  }
  for (const std::vector<BoundChange>& conflict : news.lessons.conflicts) worker_.domain.learn_conflict(conflict);
  for (int k = 0; k < size_of(news.lessons.cut_uppers); ++k) {
    shared.cut_generator.add_to_pool(slice(news.lessons.cuts, k), news.lessons.cut_uppers[k]);
  }
  shared.pseudocosts.repeat(news.pseudocosts);
}

}  // namespace farkas
