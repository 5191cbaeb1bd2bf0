// The callbacks of a search, and the orders of nodes and branchings that they reveal.
#include <map>
#include <numeric>
#include <stdexcept>

#include "mip/search/contracts.h"
#include "support/refusal.h"

namespace farkas::testing {
namespace {

struct Visit {
  std::int64_t number = 0;
  std::int64_t parent = 0;
  std::int64_t depth = 0;
  double relaxed_objective = 0.0;
  std::vector<double> first_x;  ///< Empty if its relaxation had no optimum.
  std::optional<BranchChoice> choice;
};

/// Records the nodes in the order in which they are solved. `choose` and `select` may overrule the search.
struct Tree {
  using Chooser = std::function<void(const std::vector<double>& x, BranchChoice&)>;
  using Selector = std::function<std::int64_t(std::int64_t offered, const Tree&)>;

  Tree(const SolvedModel& solved, const Controls& controls, const Chooser& choose = {}, const Selector& select = {}) {
    Callbacks callbacks;
    callbacks.select_node = [&](Progress&, std::int64_t offered) {
      const std::int64_t number = select ? select(offered, *this) : offered;
      step_of[number] = size_of(visits);
      return visits.emplace_back().number = number;
    };
    callbacks.before_node = [&](Progress& progress) {
      visits.back().parent = count_of(progress.attributes(), "PARENTNODE");
      visits.back().depth = count_of(progress.attributes(), "NODEDEPTH");
      return false;
    };
    callbacks.node_solved = [&](Progress& progress) {
      Visit& visit = visits.back();
      visit.relaxed_objective = value_of(progress.attributes(), "LPOBJVAL");
      EXPECT_NEAR(visit.relaxed_objective, objective_at(solved.model, progress.x()), 1e-5);
      if (visit.first_x.empty()) visit.first_x = progress.x();
      return false;
    };
    callbacks.choose_branch = [&](Progress& progress, BranchChoice& choice) {
      const std::vector<double> x = progress.x();
      if (choose) choose(x, choice);
      visits.back().choice = choice;
    };
    const Result result = solve(solved.model, controls, callbacks);
    EXPECT_TRUE(is_optimal(solved, result));
    EXPECT_EQ(result.nodes, size_of(visits));
    EXPECT_GT(result.nodes, 10);
  }

  [[nodiscard]] const Visit& parent(const Visit& visit) const { return visits[step_of.at(visit.parent)]; }

  /// How often, in the first `steps` steps, a node was taken while one with a lower key was open.
  [[nodiscard]] int inversions(const std::function<double(const Visit&)>& key, int steps = 1 << 30) const {
    int count = 0;
    for (int later = 1; later < size_of(visits); ++later) {
      for (int step = step_of.at(visits[later].parent) + 1; step < std::min(later, steps); ++step) {
        count += static_cast<int>(key(visits[later]) < key(visits[step]) - 1e-6);
      }
    }
    return count;
  }
  [[nodiscard]] int depth_inversions() const {
    return inversions([](const Visit& visit) { return -static_cast<double>(visit.depth); });
  }
  /// For a maximisation without strong branching, where a node's bound is its parent's objective.
  [[nodiscard]] int bound_inversions(int steps = 1 << 30) const {
    return inversions([&](const Visit& visit) { return -parent(visit).relaxed_objective; }, steps);
  }
  /// How often, from step `first` on, the search left a node although it came back for a child.
  [[nodiscard]] int abandoned_dives(int first = 1) const {
    return static_cast<int>(std::count_if(visits.begin() + 1, visits.end(), [&](const Visit& visit) {
      const int next = step_of.at(visit.parent) + 1;
      return next >= first && visits[next].parent != visit.parent;
    }));
  }

  std::vector<Visit> visits;
  std::map<std::int64_t, int> step_of;
};

Tree tree_with_order(int mode) {
  return {knapsack(1), tree_only({{"NODESELECTION", mode}, {"SBBEST", 0}, {"BREADTHFIRST", 12}})};
}

TEST(NodeOrder, DepthFirstTakesTheDeepest) {
  for (const int mode : {3, 5}) {
    const Tree tree = tree_with_order(mode);
    EXPECT_EQ(tree.depth_inversions(), 0);
    EXPECT_GT(tree.bound_inversions(), 0);
    for (const Visit& visit : tree.visits) EXPECT_EQ(visit.depth, visit.number == 1 ? 1 : tree.parent(visit).depth + 1);
  }
}

TEST(NodeOrder, BestFirstTakesTheBestBound) {
  const Tree tree = tree_with_order(2);
  EXPECT_EQ(tree.bound_inversions(), 0);
  EXPECT_GT(tree.depth_inversions(), 0);
  EXPECT_GT(tree.abandoned_dives(), 0);
}

TEST(NodeOrder, LocalFirstStaysWithTheChildren) {
  EXPECT_EQ(tree_with_order(1).abandoned_dives(), 0);
  const Tree staged = tree_with_order(4);
  EXPECT_EQ(staged.bound_inversions(12), 0);
  EXPECT_EQ(staged.abandoned_dives(12), 0);
}

TEST(NodeOrder, SelectNodeOverrulesIt) {
  // The children of the root are nodes 2 and 3, and depth first would stay below the first of them.
  const Tree tree(knapsack(1), tree_only({{"NODESELECTION", 5}, {"SBBEST", 0}}), {},
                  [](std::int64_t offered, const Tree& so_far) {
                    if (size_of(so_far.visits) != 2) return offered;
                    EXPECT_GT(offered, 3);
                    return 5 - so_far.visits[1].number;
                  });
  EXPECT_EQ(tree.visits.at(2).parent, 1);
  EXPECT_EQ(tree.visits.at(2).depth, 2);
}

TEST(NodeOrder, ANodeThatIsNotOpenDrawsAWarning) {
  const SolvedModel solved = knapsack(1);
  Callbacks callbacks;
  callbacks.select_node = [](Progress&, std::int64_t) { return std::int64_t{-4}; };
  const LoggedRun run(solved.model, tree_only(), {}, callbacks);
  EXPECT_TRUE(is_optimal(solved, run.result));
  EXPECT_NE(run.warnings.find("Node -4 is not open"), std::string::npos);
}

/// Its first columns are fixed, so presolve renumbers the others.
SolvedModel knapsack_behind_fixed_columns() {
  Random random(1);
  ModelBuilder b;
  for (int k = 0; k < 3; ++k) b.integer(10.0, 1.0, 1.0);
  const double profit = add_knapsack(b, random, 20, 1);
  return {"knapsack behind fixed columns", b.build(), profit + 30.0};
}

Controls presolved_tree() { return tree_only({{"PRESOLVE", 1}, {"MIPRESTART", 0}, {"NODESELECTION", 5}}); }

TEST(BranchChoices, ALowerPriorityGoesFirst) {
  SolvedModel solved = knapsack_behind_fixed_columns();
  for (int j = 0; j < solved.model.columns(); ++j) solved.model.priorities.push_back(7 * j % 23);
  const std::vector<double>& priorities = solved.model.priorities;
  int contests = 0;
  const Tree tree(solved, presolved_tree(), [&](const std::vector<double>& x, BranchChoice& choice) {
    for (int j = 0; j < size_of(x); ++j) {
      if (j == choice.index || !is_fractional(x[j])) continue;
      EXPECT_LT(priorities[choice.index], priorities[j]);
      ++contests;
    }
  });
  EXPECT_GT(contests, 0);
}

TEST(BranchChoices, ChooseBranchSetsTheColumnAndTheSide) {
  for (const bool up : {false, true}) {
    int overruled = 0;
    const Tree tree(knapsack_behind_fixed_columns(), presolved_tree(),
                    [&](const std::vector<double>& x, BranchChoice& choice) {
                      EXPECT_TRUE(is_fractional(x.at(choice.index)));
                      const int first = static_cast<int>(std::ranges::find_if(x, is_fractional) - x.begin());
                      overruled += static_cast<int>(first != choice.index);
                      choice.index = first;
                      choice.up_first = up;
                    });
    EXPECT_GT(overruled, 0);
    // Each branching numbers two children, of which the lower is to be solved first.
    for (const Visit& visit : tree.visits) {
      if (visit.number == 1 || visit.first_x.empty()) continue;
      const bool is_first_child = visit.number % 2 == 0;
      EXPECT_NEAR(visit.first_x[tree.parent(visit).choice.value().index], is_first_child == up ? 1.0 : 0.0, 1e-6);
    }
  }
}

TEST(BranchChoices, TheTwoModesOfBranchChoiceAreOpposites) {
  const auto at_root = [](int mode) {
    return Tree(knapsack(1), tree_only({{"BRANCHCHOICE", mode}})).visits.front().choice.value();
  };
  const BranchChoice smaller = at_root(0);
  const BranchChoice larger = at_root(1);
  ASSERT_EQ(smaller.index, larger.index);
  EXPECT_NE(smaller.up_first, larger.up_first);
  EXPECT_LT(smaller.estimate, larger.estimate);
}

TEST(BranchChoices, AColumnThatCannotBeBranchedOnIsIgnored) {
  const SolvedModel solved = knapsack_behind_fixed_columns();
  for (const int index : {-1, 0, 1000}) {
    Callbacks callbacks;
    callbacks.choose_branch = [&](Progress&, BranchChoice& choice) { choice.index = index; };
    EXPECT_TRUE(is_optimal(solved, solve(solved.model, presolved_tree(), callbacks)));
  }
}

TEST(SearchCallbacks, BeforeNodeDiscardsWithoutSolving) {
  int solved_nodes = 0;
  Callbacks callbacks;
  callbacks.before_node = [](Progress& progress) { return count_of(progress.attributes(), "NODEDEPTH") > 1; };
  callbacks.node_solved = [&](Progress& progress) {
    EXPECT_EQ(count_of(progress.attributes(), "NODEDEPTH"), 1);
    return ++solved_nodes < 0;
  };
  const Result result = solve(knapsack(1).model, tree_only(), callbacks);
  EXPECT_GT(solved_nodes, 0);
  EXPECT_EQ(result.nodes, 3);
  EXPECT_TRUE(result.x.empty());
}

TEST(SearchCallbacks, NodeSolvedDiscardsTheSolutionAtItsNode) {
  int discarded = 0;
  Callbacks callbacks;
  callbacks.node_solved = [&](Progress& progress) {
    const bool is_integral = count_of(progress.attributes(), "MIPINFEAS") == 0;
    EXPECT_EQ(is_integral, std::ranges::none_of(progress.x(), is_fractional));
    discarded += static_cast<int>(is_integral);
    return is_integral;
  };
  EXPECT_TRUE(solve(knapsack(1, 9).model, tree_only(), callbacks).x.empty());
  EXPECT_GT(discarded, 0);
}

// Without reasoning on the objective, every node that was made ends in exactly one of four ways.
TEST(SearchCallbacks, EveryNodeIsAccountedFor) {
  int infeasible = 0;
  int cut_off = 0;
  for (const SolvedModel& solved : {knapsack(1), assignment(4)}) {
    int branchings = 0;
    int leaves = 0;
    Callbacks callbacks;
    callbacks.choose_branch = [&](Progress&, BranchChoice&) { ++branchings; };
    callbacks.node_infeasible = [&](Progress&) { ++leaves, ++infeasible; };
    callbacks.node_cut_off = [&](Progress& progress) {
      EXPECT_GT(count_of(progress.attributes(), "MIPSOLS"), 0);
      ++leaves, ++cut_off;
    };
    callbacks.solution_found = [&](Progress&) { ++leaves; };
    EXPECT_TRUE(is_optimal(solved, solve(solved.model, tree_only({{"SBBEST", 0}, {"MIPPRESOLVE", 0}}), callbacks)));
    EXPECT_EQ(leaves, branchings + 1) << solved.name;
  }
  EXPECT_GT(infeasible, 0);
  EXPECT_GT(cut_off, 0);
}

TEST(SearchCallbacks, EachSolutionIsFeasibleAndBetterThanTheLast) {
  for (const SolvedModel& solved : assorted_models()) {
    const double sign = solved.model.sense == Sense::maximize ? -1.0 : 1.0;
    double last = kInfinity;
    int count = 0;
    Callbacks callbacks;
    callbacks.search_started = [&](Progress& progress) {
      EXPECT_EQ(value_of(progress.attributes(), "MIPOBJVAL"), sign * 1e20);
    };
    callbacks.solution_found = [&](Progress& progress) {
      const double value = objective_at(solved.model, progress.x());
      EXPECT_EQ(count_of(progress.attributes(), "MIPINFEAS"), 0);
      EXPECT_NEAR(value_of(progress.attributes(), "LPOBJVAL"), value, 1e-6);
      EXPECT_TRUE(is_solution(solved.model, progress.x()));
      EXPECT_NEAR(value_of(progress.attributes(), "MIPOBJVAL"), value, 1e-6);
      EXPECT_LE(sign * value_of(progress.attributes(), "BESTBOUND"), sign * solved.optimum + 1e-6);
      EXPECT_EQ(count_of(progress.attributes(), "MIPSOLS"), ++count);
      EXPECT_LT(sign * value, std::exchange(last, sign * value));
    };
    EXPECT_TRUE(is_optimal(solved, solve(solved.model, exact(), callbacks)));
    EXPECT_NEAR(sign * last, solved.optimum, kObjectiveTolerance);
  }
}

TEST(SearchCallbacks, SearchLogFollowsMiplog) {
  const SolvedModel solved = knapsack(1);
  for (const int miplog : {-5, 0, 1, 2, 3}) {
    std::int64_t calls = 0;
    Callbacks callbacks;
    callbacks.search_log = [&](Progress&) { ++calls; };
    const Result result = solve(solved.model, tree_only({{"MIPLOG", miplog}}), callbacks);
    const std::map<int, std::int64_t> expected = {
        {-5, result.nodes / 5}, {0, 0}, {1, 0}, {2, count_of(result.attributes, "MIPSOLS")}, {3, result.nodes}};
    EXPECT_EQ(calls, expected.at(miplog)) << "MIPLOG=" << miplog;
  }
}

TEST(SearchCallbacks, SearchLogHasAPointJustWhenTheStatusIsOptimal) {
  int without_point = 0;
  Callbacks callbacks;
  callbacks.search_log = [&](Progress& progress) {
    without_point += static_cast<int>(progress.x().empty());
    EXPECT_EQ(count_of(progress.attributes(), "LPSTATUS") == 1, !progress.x().empty());
  };
  (void)solve(knapsack(1).model, tree_only({{"MIPLOG", 3}, {"SBBEST", 0}}), callbacks);
  EXPECT_GT(without_point, 0);
}

/// Has every callback of the search call `action` with its own name, and otherwise change nothing.
Callbacks on_every_event(const std::function<void(std::string_view, Progress&)>& action) {
  Callbacks callbacks;
  callbacks.search_log = [=](Progress& p) { action("search_log", p); };
  callbacks.search_started = [=](Progress& p) { action("search_started", p); };
  callbacks.search_ended = [=](Progress& p) { action("search_ended", p); };
  callbacks.node_infeasible = [=](Progress& p) { action("node_infeasible", p); };
  callbacks.node_cut_off = [=](Progress& p) { action("node_cut_off", p); };
  callbacks.solution_found = [=](Progress& p) { action("solution_found", p); };
  callbacks.choose_branch = [=](Progress& p, BranchChoice&) { action("choose_branch", p); };
  callbacks.select_node = [=](Progress& p, std::int64_t node) { return action("select_node", p), node; };
  callbacks.before_node = [=](Progress& p) { return action("before_node", p), false; };
  callbacks.node_solved = [=](Progress& p) { return action("node_solved", p), false; };
  callbacks.separate = [=](Progress& p) { return action("separate", p), std::vector<LinearRow>(); };
  callbacks.separate_root = [=](Progress& p) { return action("separate_root", p), std::vector<LinearRow>(); };
  return callbacks;
}

constexpr std::string_view kEventsBeforeTheEnd[] = {
    "search_log",  "search_started", "node_infeasible", "node_cut_off", "solution_found", "choose_branch",
    "select_node", "before_node",    "node_solved",     "separate",     "separate_root"};

Controls with_every_event() { return tree_only({{"MIPLOG", 3}, {"SBBEST", 0}, {"MIPPRESOLVE", 0}}); }

void expect_started_and_ended_enclose(const Model& model, const Start& start) {
  std::vector<std::string_view> events;
  const Callbacks callbacks = on_every_event([&](std::string_view event, Progress&) { events.push_back(event); });
  EXPECT_EQ(solve(model, exact(), callbacks, start).status, Status::optimal);
  ASSERT_GT(size_of(events), 2);
  EXPECT_EQ(events.front(), "search_started");
  EXPECT_EQ(events.back(), "search_ended");
  EXPECT_EQ(std::ranges::count(events, "search_started") + std::ranges::count(events, "search_ended"), 2);
}

TEST(SearchCallbacks, StartedAndEndedEncloseAllOthers) {
  for (const SolvedModel& solved : assorted_models()) expect_started_and_ended_enclose(solved.model, {});
}

TEST(SearchCallbacks, StartedComesBeforeTheStartIsExamined) {
  const Model model = knapsack(1).model;
  Start start;
  start.x.assign(model.columns(), 0.0);
  expect_started_and_ended_enclose(model, start);
}

TEST(SearchCallbacks, EachCanStopTheSearch) {
  const SolvedModel solved = assignment(4);
  for (const std::string_view chosen : kEventsBeforeTheEnd) {
    SCOPED_TRACE(chosen);
    std::optional<std::int64_t> nodes_at_stop;
    const Result result =
        solve(solved.model, with_every_event(), on_every_event([&](std::string_view event, Progress& progress) {
                if (event != chosen || nodes_at_stop) return;
                nodes_at_stop = count_of(progress.attributes(), "NODES");
                progress.stop();
              }));
    ASSERT_TRUE(nodes_at_stop);
    EXPECT_EQ(result.status, Status::limit);
    EXPECT_LE(result.nodes, *nodes_at_stop + 1);
    EXPECT_TRUE(is_sound(solved, result));
  }
}

TEST(SearchCallbacks, AnExceptionPassesOutOfEach) {
  const Model model = assignment(4).model;
  for (const std::string_view chosen : kEventsBeforeTheEnd) {
    const Callbacks callbacks = on_every_event([&](std::string_view event, Progress&) {
      if (event == chosen) throw std::domain_error("from a callback");
    });
    EXPECT_THROW((void)solve(model, with_every_event(), callbacks), std::domain_error) << chosen;
  }
}

TEST(SearchCallbacks, AChangedControlBindsOnlyThatSolve) {
  const SolvedModel solved = knapsack(1);
  const Controls controls = tree_only();
  for (const auto& change : Changes{{"MAXNODE", 4}, {"TIMELIMIT", 0}}) {
    Callbacks callbacks;
    callbacks.choose_branch = [&](Progress& progress, BranchChoice&) {
      progress.controls().set(change.first, change.second);
    };
    const Result result = solve(solved.model, controls, callbacks);
    EXPECT_EQ(result.status, Status::limit) << change.first;
    EXPECT_LE(result.nodes, 4) << change.first;
    EXPECT_TRUE(is_sound(solved, result));
    EXPECT_EQ(controls.get(change.first), Controls().get(change.first));
  }
}

/// A travelling salesman among two clusters of cities. The model has only the degree rows, so it allows subtours.
class Salesman {
 public:
  explicit Salesman(std::uint64_t seed) {
    Random random(seed);
    ModelBuilder b;
    std::vector<Terms> degrees(kCities);
    for (int from = 0; from < kCities; ++from) {
      for (int to = 0; to < from; ++to) {
        const int j = b.binary(random.between(1, 30) + (from % 2 == to % 2 ? 0 : 100));
        edges_[from][to] = edges_[to][from] = j;
        for (const int city : {from, to}) degrees[city].emplace_back(j, 1.0);
      }
    }
    for (const Terms& degree : degrees) b.equal(degree, 2.0);
    solved = {"salesman " + std::to_string(seed), b.build(), kInfinity};
    std::vector<int> tour(kCities);
    std::iota(tour.begin(), tour.end(), 0);
    do {
      double length = 0.0;
      for (int k = 0; k < kCities; ++k) length += solved.model.cost[edges_[tour[k]][tour[(k + 1) % kCities]]];
      solved.optimum = std::min(solved.optimum, length);
    } while (std::next_permutation(tour.begin() + 1, tour.end()));
  }

  [[nodiscard]] std::vector<LinearRow> broken_subtour_rows(const std::vector<double>& x) const {
    std::vector<LinearRow> rows;
    for (unsigned subset = 1; subset < 1U << (kCities - 1); ++subset) {
      LinearRow leaving{{}, {}, 2.0, kInfinity};
      double flow = 0.0;
      for (int from = 0; from < kCities; ++from) {
        for (int to = 0; to < kCities; ++to) {
          if ((subset >> from & 1U) == 0 || (subset >> to & 1U) != 0) continue;
          leaving.columns.push_back(edges_[from][to]);
          leaving.values.push_back(1.0);
          flow += x.at(edges_[from][to]);
        }
      }
      if (flow < 2.0 - 1e-4) rows.push_back(leaving);
    }
    return rows;
  }

  SolvedModel solved;

 private:
  static constexpr int kCities = 8;
  int edges_[kCities][kCities] = {};
};

TEST(LazyRows, GiveTheShortestTour) {
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    const Salesman salesman(seed);
    const Model& model = salesman.solved.model;
    const Result subtours = solve(model, exact());
    ASSERT_LT(subtours.objective.value(), salesman.solved.optimum);
    for (const bool only_candidates : {false, true}) {
      Callbacks callbacks;
      callbacks.separate = [&](Progress& progress) {
        const std::vector<double> x = progress.x();
        return only_candidates && std::ranges::any_of(x, is_fractional) ? std::vector<LinearRow>()
                                                                        : salesman.broken_subtour_rows(x);
      };
      callbacks.solution_found = [&](Progress& progress) {
        EXPECT_TRUE(salesman.broken_subtour_rows(progress.x()).empty());
      };
      Start start;
      start.x = subtours.x;
      EXPECT_TRUE(is_optimal(salesman.solved, solve(model, exact(), callbacks)));
      EXPECT_TRUE(is_optimal(salesman.solved, solve(model, tree_only(), callbacks)));
      EXPECT_TRUE(is_optimal(salesman.solved, solve(model, exact(), callbacks, start)));
    }
  }
}

// Without its second row the model invites dual reductions that the row makes wrong.
TEST(LazyRows, StandInForARowOfTheModel) {
  for (const auto separator : {&Callbacks::separate, &Callbacks::separate_root}) {
    const SolvedModel solved = knapsack_behind_fixed_columns();
    Model relaxed = solved.model;
    LinearRow row{{}, {}, -kInfinity, std::exchange(relaxed.row_upper[1], kInfinity)};
    for (int j = 3; j < relaxed.columns(); ++j) {
      row.columns.push_back(j);
      row.values.push_back(relaxed.matrix.value[relaxed.matrix.start[j] + 1]);
    }
    ASSERT_GT(solve(relaxed, exact()).objective.value(), solved.optimum);
    Callbacks callbacks;
    callbacks.*separator = [&](Progress& progress) {
      EXPECT_TRUE(separator == &Callbacks::separate || count_of(progress.attributes(), "NODEDEPTH") <= 1);
      return std::vector{row};
    };
    EXPECT_TRUE(is_optimal(solved, solve(relaxed, exact(), callbacks)));
  }
}

TEST(LazyRows, AMalformedOneIsRefused) {
  const Model model = knapsack(1).model;
  const auto returning = [&](const LinearRow& row) {
    return [&model, row] {
      Callbacks callbacks;
      callbacks.separate = [&](Progress&) { return std::vector{row}; };
      (void)solve(model, {}, callbacks);
    };
  };
  EXPECT_TRUE(is_refused(returning({{0, 1}, {1.0}, 0.0, 1.0}), "2 columns but 1 values"));
  EXPECT_TRUE(is_refused(returning({{20}, {1.0}, 0.0, 1.0}), "column 20"));
  EXPECT_TRUE(is_refused(returning({{-1}, {1.0}, 0.0, 1.0}), "column -1"));
  EXPECT_TRUE(is_refused(returning({{0}, {kInfinity}, 0.0, 1.0}), "coefficient"));
  EXPECT_TRUE(is_refused(returning({{0}, {1.0}, std::nan(""), 1.0}), "NaN"));
}

}  // namespace
}  // namespace farkas::testing
