#include <bit>
#include <cmath>

#include "base/random.h"
#include "io/scratch.h"

namespace farkas {
namespace {

using ResultFile = ScratchTest;

TEST_F(ResultFile, EveryNumberSurvivesExactly) {
  Random random(4);
  Result result;
  result.status = Status::interrupted;
  result.objective = 0.1 + 0.2;
  result.bound = -5e-324;
  result.nodes = 1LL << 40;
  result.iterations = 7;
  result.seconds = 0.25;
  for (auto* vector : {&result.x, &result.duals, &result.reduced_costs, &result.dual_ray, &result.primal_ray}) {
    while (vector->size() < 2000) {
      const auto value = std::bit_cast<double>(random.next());
      if (std::isfinite(value)) vector->push_back(value);
    }
  }
  result.basis = {{BasisStatus::basic, BasisStatus::superbasic}, {BasisStatus::at_upper, BasisStatus::at_lower}};

  write_result(path("r.json"), result);
  const Result back = read_result(path("r.json"));
  const auto fields = [](const Result& r) {
    return std::tie(r.status, r.objective, r.bound, r.nodes, r.iterations, r.seconds, r.x, r.duals, r.reduced_costs,
                    r.dual_ray, r.primal_ray, r.basis.columns, r.basis.rows);
  };
  EXPECT_TRUE(fields(back) == fields(result));
}

TEST_F(ResultFile, WhatDoesNotApplyIsNull) {
  Result result;
  result.status = Status::infeasible;
  result.bound = kInfinity;
  result.dual_ray = {-1.5, -0.0};
  write_result(path("r.json"), result);
  EXPECT_EQ(content("r.json"), R"({
  "format_version": 1,
  "status": "infeasible",
  "objective": null,
  "bound": null,
  "nodes": 0,
  "iterations": 0,
  "seconds": 0,
  "x": null,
  "duals": null,
  "reduced_costs": null,
  "dual_ray": [-1.5,0],
  "primal_ray": null,
  "basis": null
}
)");
}

TEST_F(ResultFile, ReplacingKeepsLinksAndPermissionsAndLeavesNothingBehind) {
  namespace fs = std::filesystem;
  fs::permissions(write("old.json", "old"), fs::perms::owner_read | fs::perms::owner_write);
  fs::create_symlink(path("old.json"), path("link.json"));
  std::ifstream opened_before(path("old.json"));
  write_result(path("link.json"), {});

  EXPECT_TRUE(fs::is_symlink(path("link.json")));
  EXPECT_EQ(read_result(path("old.json")).status, Status::numerical);
  EXPECT_EQ(fs::status(path("old.json")).permissions(), fs::perms::owner_read | fs::perms::owner_write);
  EXPECT_EQ(std::string(std::istreambuf_iterator<char>(opened_before), {}), "old");
  EXPECT_EQ(std::distance(fs::directory_iterator(folder_), {}), 2);
  EXPECT_TRUE(refusal([&] { write_result(path("no/r.json"), {}); }).starts_with("no/r.json: cannot write"));
}

TEST_F(ResultFile, FaultsAreNamed) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"{\n\"status\": ", "not valid JSON: parse error at line 2"},
      {"[]", "a result must be a JSON object"},
      {R"({"status": "fine"})", R"("status" must be optimal,)"},
      {R"({"format_version": 2})", R"("format_version" must be 1)"},
      {R"({"status": "limit", "x": [1, "2"]})", R"("x" must be a number at index 1)"},
      {R"({"status": "limit", "objective": []})", R"("objective" must be a number)"},
      {R"({"status": "limit", "basis": {"rows": [4]}})", R"("rows" must be 0, 1, 2 or 3 at index 0)"},
  };
  for (const auto& fault : cases) {
    const std::string message = refusal([&] { return read_result(write("r.json", fault.first)); });
    EXPECT_TRUE(message.starts_with("r.json: " + fault.second)) << message;
  }
}

TEST_F(ResultFile, AMessageHoldsNoPartOfACharacter) {
  const std::string message = refusal([&] { return read_result(write("r.json", "\u00e9")); });
  EXPECT_TRUE(message.ends_with("last read: '\u00c3'")) << message;
}

}  // namespace
}  // namespace farkas
