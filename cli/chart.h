// Line charts as SVG, in the classes of the report's style.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace farkas::cli {

struct Curve {
  struct Point {
    double x = 0.0;  ///< Not negative, and not less than that of the point before.
    double y = 0.0;  ///< NaN breaks the line.
  };
  std::string_view label;
  std::string_view colour;  ///< A class.
  bool is_stepped = false;  ///< Whether a value holds until the next.
  bool has_dots = false;    ///< Wherever the value changes.
  std::vector<Point> points = {};
};

/// The chart and its legend, or nothing if there is no point. Early values that would flatten the rest are cut off.
[[nodiscard]] std::string chart_html(const std::vector<Curve>& curves, std::string_view x_label, double least_x_step);

[[nodiscard]] std::string legend_key(std::string_view colour, std::string_view label);

}  // namespace farkas::cli
