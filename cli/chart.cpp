#include "chart.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "farkas/model.h"

namespace farkas::cli {
namespace {

constexpr double kWidth = 960;
constexpr double kTop = 10;
constexpr double kBottom = 270;
constexpr double kRight = kWidth - 24;

struct Span {
  double low = kInfinity;
  double high = -kInfinity;

  void include(double value) {
    if (std::isnan(value)) return;
    low = std::min(low, value);
    high = std::max(high, value);
  }
  [[nodiscard]] bool empty() const { return low > high; }
  [[nodiscard]] double size() const { return high - low; }
  [[nodiscard]] double distance_to(double value) const { return std::max(low - value, value - high); }
  [[nodiscard]] double magnitude() const { return std::max(std::abs(low), std::abs(high)); }
};

Span span_of(const std::vector<Curve>& curves, double Curve::Point::*coordinate) {
  Span span;
  for (const Curve& curve : curves) {
    for (const Curve::Point& point : curve.points) {
      if (!std::isnan(point.y)) span.include(point.*coordinate);
    }
  }
  return span;
}

/// A first solution or iterate may be off by orders of magnitude. So the scale is set by the later part of the curves,
/// or if that is flat by the value nearest to it, and takes in the earlier values that are not too far off.
Span values_worth_showing(const std::vector<Curve>& curves, Span xs) {
  constexpr double kEarlyPart = 0.4;
  constexpr double kReach = 10.0;
  Span late;
  for (const Curve& curve : curves) {
    for (const Curve::Point& point : curve.points) {
      if (point.x >= xs.low + kEarlyPart * xs.size()) late.include(point.y);
    }
  }
  const double noise = 1e-4 * late.magnitude();
  double nearest = kInfinity;
  for (const Curve& curve : curves) {
    for (const Curve::Point& point : curve.points) {
      if (late.distance_to(point.y) > noise) nearest = std::min(nearest, late.distance_to(point.y));
    }
  }
  const double reach = std::max(kReach * (late.size() > noise ? late.size() : nearest), 0.02 * late.magnitude());
  Span shown = late;
  for (const Curve& curve : curves) {
    for (const Curve::Point& point : curve.points) {
      if (late.distance_to(point.y) <= reach) shown.include(point.y);
    }
  }
  return shown;
}

/// The multiples within `span` of a step that is 1, 2 or 5 times a power of ten.
std::vector<double> ticks_of(Span span, double least_step) {
  constexpr int kMostTicks = 8;
  const double rough = std::max(span.size() / (kMostTicks - 1), least_step);
  const double power = std::pow(10.0, std::floor(std::log10(rough)));
  const double step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
  std::vector<double> ticks;
  for (int k = 0; k < kMostTicks; ++k) {
    const double tick = (std::ceil(span.low / step) + k) * step;
    if (tick <= span.high) ticks.push_back(tick + 0.0);
  }
  return ticks;
}

std::string tick_text(double value) { return fmt::format("{:.10g}", value); }

class Plot {
 public:
  Plot(Span xs, Span ys) : xs_{0.0, xs.high > 0.0 ? xs.high : 1.0} {
    const double margin =
        ys.size() == 0.0 ? 1.0 + 0.01 * ys.magnitude() : std::max({0.06 * ys.size(), 1e-6 * ys.magnitude(), 1e-9});
    ys_ = {ys.low - margin, ys.high + margin};
    for (const double y : ticks_of(ys_, 0.0))
      left_ = std::max(left_, 14 + 7.7 * static_cast<double>(tick_text(y).size()));
  }

  [[nodiscard]] std::string axes(std::string_view x_label, double least_x_step) const {
    std::string svg;
    for (const double y : ticks_of(ys_, 0.0)) {
      svg += fmt::format(R"(<path class="grid" d="M{:.0f} {:.1f}H{}"/>)", left_, down(y), kRight);
      svg += fmt::format(R"(<text x="{:.0f}" y="{:.1f}" text-anchor="end">{}</text>)", left_ - 8, down(y) + 4,
                         tick_text(y));
    }
    for (const double x : ticks_of(xs_, least_x_step)) {
      svg += fmt::format(R"(<path class="grid" d="M{:.1f} {}V{}"/>)", across(x), kTop, kBottom + 4);
      svg += fmt::format(R"(<text x="{:.1f}" y="{}" text-anchor="middle">{}</text>)", across(x), kBottom + 18,
                         tick_text(x));
    }
    return svg + fmt::format(R"(<text x="{:.0f}" y="{}" text-anchor="middle">{}</text>)"
                             R"(<clipPath id="plot"><rect y="{}" width="{}" height="{}"/></clipPath>)",
                             (left_ + kRight) / 2, kBottom + 36, x_label, kTop, kWidth, kBottom - kTop);
  }

  [[nodiscard]] std::string drawn(const Curve& curve) const {
    std::string line;
    std::string dots;
    double last = std::nan("");
    for (const auto [x, y] : curve.points) {
      if (!std::isnan(y)) {
        const char* const move = std::isnan(last) ? "M" : (curve.is_stepped ? "H" : "L");
        line += fmt::format("{}{:.1f}{}{:.1f}", move, across(x), *move == 'H' ? 'V' : ' ', down(y));
        if (curve.has_dots && y != last) dots += fmt::format("M{:.1f} {:.1f}h0", across(x), down(y));
      }
      last = y;
    }
    return fmt::format(R"svg(<g class="{}" clip-path="url(#plot)"><title>{}</title>)svg"
                       R"(<path class="curve" d="{}"/><path class="dots" d="{}"/></g>)",
                       curve.colour, curve.label, line, dots);
  }

 private:
  [[nodiscard]] double across(double x) const { return left_ + (kRight - left_) * x / xs_.high; }
  /// Browsers misdraw a line that ends very far outside.
  [[nodiscard]] double down(double y) const {
    return kBottom - (kBottom - kTop) * std::clamp((y - ys_.low) / ys_.size(), -50.0, 50.0);
  }

  Span xs_;
  Span ys_;
  double left_ = 0.0;
};

}  // namespace

std::string legend_key(std::string_view colour, std::string_view label) {
  return fmt::format(R"(<span class="key"><i class="{}"></i>{}</span> )", colour, label);
}

std::string chart_html(const std::vector<Curve>& curves, std::string_view x_label, double least_x_step) {
  const Span xs = span_of(curves, &Curve::Point::x);
  if (xs.empty()) return {};
  const Span ys = values_worth_showing(curves, xs);
  const Plot plot(xs, ys);
  std::string drawing = plot.axes(x_label, least_x_step);
  std::string legend;
  for (const Curve& curve : curves) {
    if (std::ranges::all_of(curve.points, [](Curve::Point point) { return std::isnan(point.y); })) continue;
    drawing += '\n' + plot.drawn(curve);
    legend += legend_key(curve.colour, curve.label);
  }
  if (span_of(curves, &Curve::Point::y).size() > ys.size()) legend += "Early values beyond the scale are cut off.";
  return fmt::format(R"(<div class="drawing"><svg viewBox="0 0 {} {}" role="img" aria-label="Objective by {}">{})"
                     "</svg></div>\n<p class=\"note\">{}</p>\n",
                     kWidth, kBottom + 40, x_label, drawing, legend);
}

}  // namespace farkas::cli
