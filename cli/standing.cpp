#include "standing.h"

#include <cmath>
#include <utility>

namespace farkas::cli {
namespace {

std::optional<double> if_finite(double value) { return std::isfinite(value) ? std::optional(value) : std::nullopt; }

}  // namespace

void Standing::update(const Attributes& now) {
  if (method == Method::search || count_of(now, "MIPSTATUS") != 0) {
    method = Method::search;
    nodes = count_of(now, "NODES");
    objective = count_of(now, "MIPSOLS") > 0 ? if_finite(value_of(now, "MIPOBJVAL")) : std::nullopt;
    bound = if_finite(value_of(now, "BESTBOUND"));
    return;
  }
  simplex_iterations = count_of(now, "SIMPLEXITER");
  const std::int64_t earlier = std::exchange(barrier_iterations, count_of(now, "BARITER"));
  method = barrier_iterations > earlier ? Method::barrier : Method::simplex;
  objective = if_finite(value_of(now, method == Method::barrier ? "BARPRIMALOBJ" : "LPOBJVAL"));
  bound = method == Method::barrier ? if_finite(value_of(now, "BARDUALOBJ")) : std::nullopt;
}

}  // namespace farkas::cli
