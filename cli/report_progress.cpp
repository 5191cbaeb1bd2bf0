// Which curves tell the course of each kind of solve.
#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include "chart.h"
#include "report.h"
#include "standing.h"

namespace farkas::cli {
namespace {

using Method = Standing::Method;
using Samples = std::vector<History::Sample>;

double or_break(std::optional<double> value) { return value.value_or(std::nan("")); }

std::string chart_over_time(std::vector<Curve> curves, double seconds) {
  if (seconds >= 1.0) return chart_html(curves, "seconds", 0.0);
  for (Curve& curve : curves) {
    for (Curve::Point& point : curve.points) point.x *= 1e3;
  }
  return chart_html(curves, "milliseconds", 0.0);
}

std::string search_chart(const Samples& samples, const Result& result) {
  Curve best{.label = "Best solution", .colour = "first", .is_stepped = true, .has_dots = true};
  Curve bound{.label = "Bound", .colour = "second", .is_stepped = true};
  for (const auto& [seconds, standing] : samples) {
    best.points.push_back({seconds, or_break(standing.objective)});
    bound.points.push_back({seconds, or_break(standing.bound)});
  }
  if (has_solution(result)) best.points.push_back({result.seconds, *result.objective});
  if (result.bound) bound.points.push_back({result.seconds, *result.bound});
  return chart_over_time({bound, best}, result.seconds);
}

/// Iterations of the barrier and of the simplex method are not alike, so a solve with both is shown over time.
std::string continuous_chart(const Samples& samples, const Result& result) {
  constexpr std::size_t kMostDots = 60;
  const bool has_barrier = count_of(result.attributes, "BARITER") > 0;
  Curve pivoting{.label = "Objective while pivoting, which jumps where a phase begins",
                 .colour = "first",
                 .has_dots = samples.size() <= kMostDots};
  Curve primal{.label = "Barrier, primal objective", .colour = "third", .has_dots = true};
  Curve dual{.label = "Barrier, dual objective", .colour = "second", .has_dots = true};
  for (const auto& [seconds, standing] : samples) {
    const double x = has_barrier ? seconds : static_cast<double>(standing.simplex_iterations);
    const bool is_barrier = standing.method == Method::barrier;
    pivoting.points.push_back({x, or_break(is_barrier ? std::nullopt : standing.objective)});
    primal.points.push_back({x, or_break(is_barrier ? standing.objective : std::nullopt)});
    dual.points.push_back({x, or_break(standing.bound)});
  }
  if (result.status == Status::optimal && !samples.empty()) {
    Curve& last = samples.back().standing.method == Method::barrier ? primal : pivoting;
    last.points.push_back({has_barrier ? result.seconds : static_cast<double>(result.iterations), *result.objective});
  }
  return has_barrier ? chart_over_time({pivoting, dual, primal}, result.seconds)
                     : chart_html({pivoting}, "iterations", 1.0);
}

}  // namespace

std::string progress_html(const ReportedSolve& solve) {
  const bool is_search = count_of(solve.result.attributes, "MIPSTATUS") != 0;
  std::string chart = (is_search ? search_chart : continuous_chart)(solve.history.samples(), solve.result);
  if (chart.empty())
    return "<p class=\"faint\">The solve ended before there was an objective or a bound to draw.</p>\n";
  return chart;
}

}  // namespace farkas::cli
