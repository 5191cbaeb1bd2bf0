#include "support/random_qp.h"

#include <gtest/gtest.h>

#include <map>
#include <optional>
#include <string>
#include <utility>

#include "farkas/solve.h"
#include "support/qp_proofs.h"
#include "support/seeds.h"

namespace farkas::testing {
namespace {

constexpr int kMostFailuresShown = 10;

using Choice = std::vector<std::pair<std::string, int>>;

std::string fault_of(const Model& model, const Result& result, bool has_basis) {
  if (result.status == Status::infeasible) return dual_ray_fault(model, result.dual_ray);
  if (result.status == Status::unbounded) return primal_ray_fault(model, result.x, result.primal_ray);
  if (result.status != Status::optimal) return "no answer: status " + std::to_string(static_cast<int>(result.status));
  if (std::string fault = optimum_fault(model, result.x, result.duals, result.reduced_costs); !fault.empty()) {
    return fault;
  }
  const double value = quadratic_objective(model, result.x);
  if (!result.objective || std::abs(*result.objective - value) > 1e-8 * (1.0 + std::abs(value))) {
    return "the objective is not that of x";
  }
  return has_basis ? basis_fault(model, result.x, result.duals, result.reduced_costs, result.basis) : "";
}

std::string disagreement(const Result& result, const Result& first) {
  if (result.status != first.status) return "another status than the first";
  if (result.status != Status::optimal) return {};
  const double error = std::abs(*result.objective - *first.objective) / std::max(1.0, std::abs(*first.objective));
  return error <= 1e-5 ? "" : "another optimum than the first";
}

TEST(RandomQps, EveryMethodProvesTheSameAnswer) {
  const std::vector<Choice> choices = {{{"DEFAULTALG", 2}},
                                       {{"DEFAULTALG", 3}, {"PRESOLVE", 0}},
                                       {},
                                       {{"PRESOLVE", 0}},
                                       {{"CROSSOVER", 0}},
                                       {{"DEFAULTALG", 4}},
                                       {{"DEFAULTALG", 4}, {"CROSSOVER", 0}, {"PRESOLVE", 0}}};
  const std::vector<std::uint64_t> all = seeds(5000);
  std::map<Status, std::size_t> count;
  int failures = 0;
  for (const std::uint64_t seed : all) {
    const Model model = random_qp(seed);
    std::optional<Result> first;
    for (const Choice& choice : choices) {
      Controls controls;
      controls.set("LPITERLIMIT", 100000);  // Cycling is to fail, not to hang.
      std::string label;
      for (const auto& [name, value] : choice) {
        controls.set(name, value);
        label += " " + name + "=" + std::to_string(value);
      }
      const Result result = solve(model, controls);
      std::string fault = fault_of(model, result, label.find("CROSSOVER=0") == std::string::npos);
      if (fault.empty() && !first) first = result;
      if (fault.empty()) fault = disagreement(result, *first);
      EXPECT_EQ(fault, "") << "seed " << seed << label;
      failures += static_cast<int>(!fault.empty());
    }
    ASSERT_LT(failures, kMostFailuresShown);
    if (first) ++count[first->status];
  }
  if (all.size() < 1000) return;
  EXPECT_GT(count[Status::optimal], all.size() / 2);
  EXPECT_GT(count[Status::infeasible], all.size() / 10);
  EXPECT_GT(count[Status::unbounded], all.size() / 40);
}

}  // namespace
}  // namespace farkas::testing
