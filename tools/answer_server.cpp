// Farkas for the differential runs, whose models solve in less time than a process takes to start. Each line of
// standard input is a JSON request with the path of a `model` and its `controls`, and gets one line in reply:
//
//   without `x`   the `status`, `objective`, `bound`, `x` and `seconds` of a solve, and the `faults` of its exact check
//   with `x`      the exact `objective` of that point, or null unless it is feasible
#include <exception>
#include <iostream>
#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <vector>

#include "controls/internals.h"
#include "controls/settings.h"
#include "farkas/io.h"
#include "farkas/solve.h"
#include "io/result_format.h"
#include "model/violations.h"

namespace farkas {
namespace {

using Json = nlohmann::json;

Json number_or_null(std::optional<double> number) { return number ? Json(*number) : Json(); }

Json solved(const Model& model, const Controls& controls) {
  const Result result = solve(model, controls);
  return {{"status", io::kStatusNames[static_cast<int>(result.status)]},
          {"objective", number_or_null(result.objective)},
          {"bound", number_or_null(result.bound)},
          {"x", result.x},
          {"seconds", result.seconds},
          {"faults", check(model, result, controls).faults}};
}

Json valued(const Model& model, const Controls& controls, const std::vector<double>& x) {
  if (size_of(x) != model.columns()) throw InputError("x does not fit the model");
  const Settings& settings = Internals::of(controls);
  const bool is_feasible = violations<Rational>(model, x, settings.feastol, settings.miptol).are_tolerable();
  return {{"objective", is_feasible ? Json(nearest(objective_in<Rational>(model, x))) : Json()}};
}

Json reply_to(const std::string& line) {
  try {
    const Json request = Json::parse(line);
    Controls controls;
    for (const auto& control : request.at("controls").items())
      controls.set(control.key(), control.value().get<double>());
    const Model model = read_model(request.at("model").get<std::string>(), controls);
    return request.contains("x") ? valued(model, controls, request.at("x").get<std::vector<double>>())
                                 : solved(model, controls);
  } catch (const std::exception& error) {
    return {{"status", "refusal"}, {"faults", {error.what()}}};
  }
}

}  // namespace
}  // namespace farkas

int main() {
  std::ios::sync_with_stdio(false);
  for (std::string line; std::getline(std::cin, line);)
    std::cout << farkas::reply_to(line).dump() << '\n' << std::flush;
}
