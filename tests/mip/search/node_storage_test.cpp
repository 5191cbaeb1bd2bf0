// OpenNodes and PathStore, each against a plain list under random operations.
#include <gtest/gtest.h>

#include <algorithm>
#include <tuple>
#include <vector>

#include "base/random.h"
#include "mip/search/open_nodes.h"
#include "mip/search/path_store.h"

namespace farkas {
namespace {

TEST(OpenNodes, AgreeWithAList) {
  struct Entry {
    OpenNodes::Handle handle;
    double bound;
    double rank;
  };
  Random random(1);
  OpenNodes open;
  std::vector<Entry> list;
  std::vector<OpenNodes::Handle> taken;
  for (int step = 1; step <= 3000; ++step) {
    if (list.empty() || random.chance(step < 1500 ? 0.5 : 0.25)) {
      Node node;
      node.number = step;
      node.bound = random.below(20);
      const double rank = random.below(20);
      list.push_back({open.push(node, rank), node.bound, rank});
    } else if (const auto entry = list.begin() + random.below(size_of(list)); random.chance(0.3)) {
      entry->rank = random.below(20);
      open.set_rank(entry->handle, entry->rank);
    } else {
      ASSERT_TRUE(open.contains(entry->handle));
      ASSERT_EQ(open.take(entry->handle).number, entry->handle.number);
      taken.push_back(entry->handle);
      list.erase(entry);
    }
    ASSERT_EQ(open.size(), size_of(list));
    ASSERT_EQ(open.all().size(), list.size());
    if (list.empty()) {
      ASSERT_EQ(open.least_bound(), kInfinity);
      continue;
    }
    // The list is in order of age, and `min` takes the first of equals.
    const Entry by_bound = std::ranges::min(list, {}, &Entry::bound);
    const Entry by_rank = std::ranges::min(list, {}, [](const Entry& e) { return std::tuple(e.rank, e.bound); });
    ASSERT_EQ(open.best_bound().number, by_bound.handle.number);
    ASSERT_EQ(open.least_bound(), by_bound.bound);
    ASSERT_EQ(open.best_rank().number, by_rank.handle.number);
  }
  for (const OpenNodes::Handle handle : taken) EXPECT_FALSE(open.contains(handle));
}

TEST(PathStore, HeldPathsSurviveTheReleaseOfOthers) {
  struct Held {
    PathStore::Path path = PathStore::kRoot;
    std::vector<int> columns;
  };
  Random random(2);
  PathStore store;
  std::vector<Held> held(12);
  for (int step = 0; step < 2000; ++step) {
    Held child = held[random.below(size_of(held))];
    child.path = store.extend(store.share(child.path), {step, true, 0.5 * step}, PathStore::Role::decision);
    child.columns.insert(child.columns.begin(), step);
    Held& replaced = held[random.below(size_of(held))];
    store.release(replaced.path);
    replaced = child;
    for (const Held& one : held) {
      std::vector<int> columns;
      for (PathStore::Path path = one.path; path != PathStore::kRoot && size_of(columns) <= step;
           path = store[path].parent) {
        columns.push_back(store[path].change().column);
      }
      ASSERT_EQ(columns, one.columns);
    }
  }
}

TEST(PathStore, ReleasedLinksAreUsedAgain) {
  constexpr int kLength = 10;
  PathStore store;
  for (int round = 0; round < 3; ++round) {
    PathStore::Path path = PathStore::kRoot;
    for (int j = 0; j < kLength; ++j) {
      path = store.extend(path, {j, false, 1.0}, PathStore::Role::deduction);
      EXPECT_LT(path, kLength);
    }
    store.release(path);
  }
}

}  // namespace
}  // namespace farkas
