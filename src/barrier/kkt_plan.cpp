#include "barrier/kkt_plan.h"

#include <algorithm>
#include <limits>
#include <optional>
#include <utility>

#include "linalg/ordering.h"

namespace farkas {
namespace {

constexpr int kNoLimit = std::numeric_limits<int>::max();
/// The augmented system: only columns that cause no fill are eliminated.
constexpr int kSingletonsOnly = 1;
/// Each kept column is a risk to accuracy, so a plan with more of them has to be this much cheaper.
constexpr double kPriceOfKeeping = 1.5;
constexpr double kWorkPerFlop = 0.03;

Work factor_cost(const EliminationTree& tree) {
  return static_cast<Work>(kWorkPerFlop * tree.flops + 14.0 * tree.entries + 60.0 * size_of(tree.order));
}

/// Nested dissection often halves the arithmetic, but takes long to find.
Work gain_from_dissection(const KktPlan& plan) {
  const Work price = 100 * std::ssize(plan.graph.adjacent) + 2500 * Work{plan.graph.nodes()};
  return static_cast<Work>(0.5 * kWorkPerFlop * plan.tree.flops * kTypicalIterations) - price;
}

class Planner {
 public:
  Planner(const StandardForm& form, Deadline& deadline) : form_(form), deadline_(deadline) {
    list_rows();
    double entries = 0.0;
    for (int j = 0; j < form.columns(); ++j) {
      const int count = slice(form.matrix, j).size();
      if (count <= 1 || !slice(form.coupling, j).empty()) continue;
      longest_ = std::max(longest_, count);
      entries += count;
      ++eliminable_;
    }
    dense_limit_ = static_cast<int>(std::max(30.0, 8.0 * entries / std::max(eliminable_, 1)));
  }

  KktPlan choose() {
    const double entries = form_.matrix.nonzeros() + form_.coupling.nonzeros() + form_.rows();
    // Past this many products the normal equations are not even worth forming before the alternative is known.
    const bool is_heavy = products(dense_limit_) > 100.0 * entries;
    std::optional<KktPlan> best = is_heavy ? std::nullopt : make(dense_limit_, kInfinity);
    const bool may_gain = eliminable_ > 0 && eliminable_ < 2 * form_.rows();
    if (!best || (may_gain && static_cast<double>(best->cost()) > 150.0 * entries)) {
      std::optional<KktPlan> augmented = make(kSingletonsOnly, kInfinity);
      if (!best || kPriceOfKeeping * static_cast<double>(augmented->cost()) < static_cast<double>(best->cost())) {
        best = std::move(augmented);
      }
    }
    if (is_heavy) prefer_if_close(dense_limit_, *best);
    if (longest_ > dense_limit_) prefer_if_close(kNoLimit, *best);
    return std::move(*best);
  }

  /// Gives nothing if the graph alone shows that an iteration would cost more than `budget`, and a useless plan
  /// once the deadline has expired.
  std::optional<KktPlan> make(int limit, double budget) {
    KktPlan plan;
    plan.products = products(limit);
    node_of_.assign(form_.columns(), -1);
    for (int j = 0; j < form_.columns(); ++j) {
      const bool is_coupled = !slice(form_.coupling, j).empty();
      if (!is_coupled && slice(form_.matrix, j).size() <= limit) continue;
      node_of_[j] = form_.rows() + size_of(plan.kept);
      plan.kept.push_back(j);
      plan.dense_columns += static_cast<int>(!is_coupled);
    }
    const double most_edges = limit == kSingletonsOnly ? kInfinity : std::min(0.3 * (budget - plan.products), 8e8);
    if (!build_graph(plan, most_edges)) return deadline_.expired() ? std::optional(KktPlan()) : std::nullopt;
    plan.tree = order_by_minimum_degree(plan.graph, deadline_);
    return plan;
  }

 private:
  void prefer_if_close(int limit, KktPlan& best) {
    const double budget = kPriceOfKeeping * static_cast<double>(best.cost());
    const double clique = std::min(limit, longest_) == longest_ ? longest_ : 0.0;
    if (products(limit) + clique * clique * (kWorkPerFlop * clique / 3.0 + 7.0) > budget || deadline_.expired()) return;
    std::optional<KktPlan> plan = make(limit, budget);
    if (plan && static_cast<double>(plan->cost()) < budget) best = std::move(*plan);
  }

  [[nodiscard]] double products(int limit) const {
    double sum = 0.0;
    for (int j = 0; j < form_.columns(); ++j) {
      const double count = slice(form_.matrix, j).size();
      if (count <= limit && slice(form_.coupling, j).empty()) sum += 0.5 * count * (count + 1.0);
    }
    return sum;
  }

  void list_rows() {
    rows_.start.assign(form_.rows() + 2, 0);
    for (const int i : form_.matrix.index) ++rows_.start[i + 2];
    for (int i = 0; i < form_.rows(); ++i) rows_.start[i + 2] += rows_.start[i + 1];
    rows_.adjacent.resize(form_.matrix.nonzeros());
    for (int j = 0; j < form_.columns(); ++j) {
      for (const int i : slice(form_.matrix, j).indices()) rows_.adjacent[rows_.start[i + 1]++] = j;
    }
  }

  bool build_graph(KktPlan& plan, double most_edges) {
    std::vector<int>& adjacent = plan.graph.adjacent;
    std::vector<int> seen_by(form_.rows(), -1);
    std::vector<int> found(form_.rows() + plan.kept.size() + 1);
    for (int row = 0; row < form_.rows(); ++row) {
      seen_by[row] = row;
      int count = 0;
      for (const int j : rows_.neighbours(row)) {
        if (node_of_[j] >= 0) {
          found[count++] = node_of_[j];
          continue;
        }
        for (const int i : slice(form_.matrix, j).indices()) {
          found[count] = i;
          count += static_cast<int>(std::exchange(seen_by[i], row) != row);
        }
      }
      adjacent.insert(adjacent.end(), found.begin(), found.begin() + count);
      plan.graph.close_node();
      if (size_of(adjacent) > most_edges || (row % 64 == 63 && deadline_.expired())) return false;
    }
    for (const int j : plan.kept) {
      for (const int i : slice(form_.matrix, j).indices()) adjacent.push_back(i);
      for (const int k : slice(form_.coupling, j).indices()) adjacent.push_back(node_of_[k]);
      plan.graph.close_node();
    }
    return true;
  }

  const StandardForm& form_;
  Deadline& deadline_;
  Graph rows_;  ///< The columns of each row.
  std::vector<int> node_of_;
  int eliminable_ = 0;  ///< Columns that would cause a clique.
  int longest_ = 0;
  int dense_limit_ = 0;
};

}  // namespace

Work KktPlan::cost() const { return factor_cost(tree) + static_cast<Work>(products); }

KktPlan plan_kkt_system(const StandardForm& form, const Settings& settings, Deadline& deadline) {
  Planner planner(form, deadline);
  if (settings.densecollimit >= 0) {
    const int limit = static_cast<int>(std::max<std::int64_t>(settings.densecollimit, kSingletonsOnly));
    if (std::optional<KktPlan> plan = planner.make(limit, kInfinity)) return std::move(*plan);
  }
  return planner.choose();
}

Work expected_factor_work(const KktPlan& plan) {
  return kTypicalIterations * plan.cost() - std::max<Work>(gain_from_dissection(plan), 0);
}

void improve_order(KktPlan& plan, const Settings& settings, Deadline& deadline) {
  if (settings.barorder == 1 || (settings.barorder == 0 && gain_from_dissection(plan) <= 0)) return;
  EliminationTree tree = order_by_dissection(plan.graph, deadline);
  const bool is_better =
      settings.barorder == 2 ? tree.entries < plan.tree.entries : factor_cost(tree) < factor_cost(plan.tree);
  if (settings.barorder != 3 && !is_better) return;
  plan.tree = std::move(tree);
  plan.is_dissected = true;
}

}  // namespace farkas
