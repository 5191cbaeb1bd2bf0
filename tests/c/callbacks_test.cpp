#include <algorithm>
#include <set>

#include "c/fixture.h"

namespace farkas::testing {
namespace {

TEST(CCallbacks, EachEventIsReported) {
  CSolver s;
  const double optimum = s.load_knapsack(2);
  s.set("MIPLOG", 3);
  s.set("LPLOG", 1);
  std::set<int> seen;
  for (int event = FARKAS_ON_POLL; event <= FARKAS_ON_SEPARATE_ROOT; ++event) {
    s.on(event, [&, event] {
      seen.insert(event);
      return 0;
    });
  }
  std::string log;
  s.ok(farkas_set_log_callback(
      s, [](int, const char* line, void* data) { *static_cast<std::string*>(data) += line; }, &log));
  EXPECT_EQ(s.optimum(), optimum);
  EXPECT_NE(log.find("Maximising"), std::string::npos);

  // An equation that no packing meets, though its relaxation does, gives infeasible nodes.
  s.add_row(1, {0, 1, 2}, {2, 3, 4}, 1);
  EXPECT_EQ(s.solve(), FARKAS_INFEASIBLE);
  for (int j = 0; j < s.count(FARKAS_COLUMNS); ++j) s.ok(farkas_set_kind(s, j, FARKAS_CONTINUOUS, 0));
  s.solve();
  s.set("DEFAULTALG", 4);
  s.solve();
  for (int event = FARKAS_ON_POLL; event <= FARKAS_ON_SEPARATE_ROOT; ++event) {
    EXPECT_TRUE(seen.contains(event)) << event;
    s.ok(farkas_set_callback(s, event, nullptr, nullptr));
  }
  seen.clear();
  s.solve();
  EXPECT_TRUE(seen.empty());
}

TEST(CCallbacks, StopTheSolveAndKeepItsSolution) {
  CSolver s;
  s.load_knapsack(2);
  Numbers x;
  double objective = 0;
  s.on(FARKAS_ON_SOLUTION, [&] {
    x = s.vector(FARKAS_X);
    objective = s.attribute("MIPOBJVAL");
    return 1;
  });
  EXPECT_EQ(s.solve(), FARKAS_LIMIT);
  EXPECT_EQ(s.vector(FARKAS_X), x);
  EXPECT_EQ(s.value(FARKAS_OBJECTIVE), objective);
  s.on(FARKAS_ON_POLL, [&] {
    EXPECT_EQ(farkas_set_control(s, "MAXNODE", 1), FARKAS_BAD_USE);
    EXPECT_EQ(farkas_get_vector(s, FARKAS_X, 24, x.data()), FARKAS_BAD_USE);
    return 1;
  });
  s.ok(farkas_set_start(s, 0, nullptr));
  EXPECT_EQ(s.solve(), FARKAS_INTERRUPTED);
}

TEST(CCallbacks, SetControlsForOneSolveAndCannotChangeTheModel) {
  CSolver s;
  const double optimum = s.load_knapsack(2);
  s.on(FARKAS_ON_SEARCH_STARTED, [&] {
    int status = 0;
    EXPECT_TRUE(s.failed(farkas_set_cost(s, 0, 0), FARKAS_BAD_USE, "a callback cannot"));
    EXPECT_EQ(farkas_solve(s, &status), FARKAS_BAD_USE);
    EXPECT_EQ(farkas_destroy(s), FARKAS_BAD_USE);
    EXPECT_EQ(farkas_add_lazy_row(s, 0, 0, 0, nullptr, nullptr), FARKAS_BAD_USE);
    return farkas_set_control(s, "MAXNODE", 3);
  });
  EXPECT_EQ(s.solve(), FARKAS_LIMIT);
  EXPECT_EQ(s.attribute("NODES"), 3);
  s.ok(farkas_set_callback(s, FARKAS_ON_SEARCH_STARTED, nullptr, nullptr));
  EXPECT_EQ(s.optimum(), optimum);
}

TEST(CCallbacks, SteerNodesAndBranches) {
  CSolver s;
  const double optimum = s.load_knapsack(2);
  int branched = -1;
  s.on(FARKAS_ON_BRANCH, [&] {
    int is_set = 1;
    int index = 0;
    int up_first = 0;
    double estimate = 0;
    s.ok(farkas_get_branch(s, &is_set, &index, &up_first, &estimate));
    if (branched < 0) branched = index;
    EXPECT_EQ(farkas_set_branch(s, 1, 0, 1, 0), FARKAS_BAD_ARGUMENT);
    return farkas_set_branch(s, is_set, index, 1, estimate);
  });
  s.on(FARKAS_ON_SELECT_NODE, [&] {
    std::int64_t node = 0;
    s.ok(farkas_get_next_node(s, &node));
    return s.attribute("NODES") == 1 ? farkas_set_next_node(s, 5 - node) : 0;
  });
  Numbers order;
  std::map<double, double> level;  // Of the root's branching column, by node.
  s.on(FARKAS_ON_NODE_SOLVED, [&] {
    if (branched < 0) return 0;
    order.push_back(s.attribute("CURRENTNODE"));
    level[order.back()] = s.vector(FARKAS_X)[branched];
    return 0;
  });
  EXPECT_EQ(s.optimum(), optimum);
  EXPECT_EQ(order.at(0), 3);
  EXPECT_EQ(level.at(2), 1);
  EXPECT_EQ(level.at(3), 0);
}

TEST(CCallbacks, DiscardNodes) {
  for (const int event : {FARKAS_ON_BEFORE_NODE, FARKAS_ON_NODE_SOLVED}) {
    CSolver s;
    s.load_knapsack(2);
    s.on(event, [&] { return farkas_discard_node(s); });
    EXPECT_EQ(s.solve(), FARKAS_INFEASIBLE);
  }
}

TEST(CCallbacks, LazyRowsRejectTheLastSolutionToo) {
  CSolver s;
  const double optimum = s.load_knapsack(2);
  EXPECT_EQ(s.optimum(), optimum);
  const Numbers costs = s.vector(FARKAS_COSTS);
  Indices all;
  for (int j = 0; j < 24; ++j) all.push_back(j);
  s.on(FARKAS_ON_SEPARATE, [&] { return farkas_add_lazy_row(s, -INFINITY, 1, 24, all.data(), Numbers(24, 1).data()); });
  EXPECT_EQ(s.optimum(), *std::max_element(costs.begin(), costs.end()));
  EXPECT_EQ(s.count(FARKAS_ROWS), 1);

  all[3] = 24;
  int status = 0;
  EXPECT_TRUE(s.failed(farkas_solve(s, &status), FARKAS_BAD_ARGUMENT, "column 24 does not exist"));
}

}  // namespace
}  // namespace farkas::testing
