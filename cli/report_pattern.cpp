// The nonzeros of the matrix on a grid of cells, each of which stands for a block of it.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <vector>

#include "chart.h"
#include "report.h"
#include "text.h"

namespace farkas::cli {
namespace {

constexpr int kMostCellsAcross = 240;
constexpr int kMostCellsDown = 120;
constexpr int kShades = 4;
constexpr double kWidth = 960;
constexpr double kMarkWidth = 6;

class Grid {
 public:
  explicit Grid(const Model& model)
      : rows_in_cell((model.rows() - 1) / kMostCellsDown + 1),
        columns_in_cell((model.columns() - 1) / kMostCellsAcross + 1),
        down((model.rows() - 1) / rows_in_cell + 1),
        across((model.columns() - 1) / columns_in_cell + 1),
        cells_(static_cast<std::size_t>(down) * across) {
    const SparseMatrix& matrix = model.matrix;
    for (int j = 0; j < model.columns(); ++j) {
      for (int k = matrix.start[j]; k < matrix.start[j + 1]; ++k) {
        Cell& cell = cells_[matrix.index[k] / rows_in_cell * across + j / columns_in_cell];
        fullest_ = std::max(fullest_, ++cell.entries);
        cell.discrete += static_cast<int>(model.kind(j) != ColumnKind::continuous);
      }
    }
  }

  [[nodiscard]] bool is_binned() const { return rows_in_cell > 1 || columns_in_cell > 1; }

  /// The cells of one colour, in units of cells: a path for each shade, with neighbours in a row joined.
  [[nodiscard]] std::string paths(bool discrete) const {
    std::array<std::string, kShades + 1> outlines;
    for (int i = 0; i < down; ++i) {
      for (int j = 0, end = 0; j < across; j = end) {
        const int level = shade(i, j, discrete);
        while (end < across && shade(i, end, discrete) == level) ++end;
        if (level > 0) outlines[level] += fmt::format("M{} {}h{}v1H{}z", j, i, end - j, j);
      }
    }
    std::string svg;
    for (int level = 1; level <= kShades; ++level) {
      if (outlines[level].empty()) continue;
      svg += fmt::format("<path class=\"cells {}\" opacity=\"{:.1f}\" d=\"{}\"/>\n", discrete ? "second" : "first",
                         0.2 + 0.8 * level / kShades, outlines[level]);
    }
    return svg;
  }

  const int rows_in_cell;
  const int columns_in_cell;
  const int down;
  const int across;

 private:
  struct Cell {
    int entries = 0;
    int discrete = 0;  ///< Those of them in discrete columns.
  };

  /// By the logarithm of the count. Zero for a cell that is empty, or most of whose entries are of the other colour.
  [[nodiscard]] int shade(int i, int j, bool discrete) const {
    const Cell cell = cells_[i * across + j];
    if (cell.entries == 0 || (cell.discrete > cell.entries / 2) != discrete) return 0;
    if (cell.entries == fullest_) return kShades;
    return 1 + static_cast<int>(std::lround((kShades - 1) * std::log(cell.entries) / std::log(fullest_)));
  }

  std::vector<Cell> cells_;
  int fullest_ = 0;
};

/// A tint under each row, and a mark beside it for when its cells hide that. The mark's width is in cells.
std::string infeasible_bands(const Grid& grid, const IisResult& iis, double mark_width) {
  std::vector<bool> is_marked(grid.down);
  for (const InfeasibleSet& set : iis.sets) {
    for (const auto [kind, index] : set.members) {
      if (kind == Condition::Kind::row_lower || kind == Condition::Kind::row_upper)
        is_marked[index / grid.rows_in_cell] = true;
    }
  }
  std::string bands;
  std::string marks;
  for (int i = 0; i < grid.down; ++i) {
    if (!is_marked[i]) continue;
    bands += fmt::format("M0 {}h{}v1H0z", i, grid.across);
    marks += fmt::format("M{0:g} {1}h{2:g}v1H{0:g}z", grid.across + mark_width / 2, i, mark_width);
  }
  if (bands.empty()) return {};
  return fmt::format(R"(<path class="cells bad" opacity="0.2" d="{}"/><path class="mark" d="{}"/>)", bands, marks);
}

/// Where the grid lies in the drawing. A small model has its names beside it, and a long one is stretched.
struct Frame {
  explicit Frame(const Model& model) : has_names(model.rows() <= 30 && model.columns() <= 40) {
    if (has_names) {
      const auto room_for = [](const std::vector<std::string>& names) {
        const auto longest = std::ranges::max_element(names, {}, [](const std::string& name) { return name.size(); });
        return 7.5 * static_cast<double>(std::min<std::size_t>(longest->size(), kLongestName + 1));
      };
      width = kNamedCell * model.columns();
      height = kNamedCell * model.rows();
      left = std::max((kWidth - width) / 2, room_for(model.row_names) + 10);
      top = room_for(model.column_names) + 10;
    } else {
      const double ratio = static_cast<double>(model.columns()) / model.rows();
      width = std::clamp(480 * ratio, 240.0, kWidth - 4 * kMarkWidth);
      height = std::clamp(width / ratio, 160.0, 480.0);
      left = (kWidth - width) / 2;
    }
  }

  static constexpr int kLongestName = 18;
  static constexpr double kNamedCell = 20;
  bool has_names;
  double left = 0;
  double top = 1;
  double width = 0;
  double height = 0;
};

std::string names_and_rules(const Model& model, const Frame& frame) {
  const auto label = [](const std::string& name) { return as_html(shortened(name, Frame::kLongestName)); };
  std::string svg;
  for (int i = 0; i < model.rows(); ++i) {
    const double y = frame.top + Frame::kNamedCell * i;
    svg += fmt::format(R"(<path class="grid" d="M{} {}h{}"/><text x="{}" y="{}" text-anchor="end">{}</text>)",
                       frame.left, y, frame.width, frame.left - 6, y + 14, label(model.row_names[i]));
  }
  for (int j = 0; j < model.columns(); ++j) {
    const double x = frame.left + Frame::kNamedCell * j;
    svg += fmt::format(R"(<path class="grid" d="M{} {}v{}"/>)", x, frame.top, frame.height);
    svg += fmt::format(R"svg(<text transform="translate({} {}) rotate(-90)">{}</text>)svg", x + 14, frame.top - 6,
                       label(model.column_names[j]));
  }
  return svg;
}

}  // namespace

std::string pattern_html(const Model& model, const IisResult& iis) {
  if (model.matrix.nonzeros() == 0) return "<p class=\"faint\">The matrix has no nonzeros.</p>\n";
  const Grid grid(model);
  const Frame frame(model);
  const std::string bands = infeasible_bands(grid, iis, kMarkWidth * grid.across / frame.width);
  const std::string continuous = grid.paths(false);
  const std::string discrete = grid.paths(true);

  std::string svg = fmt::format(
      "<g id=\"pattern\" shape-rendering=\"crispEdges\" transform=\"translate({:g} {:g}) scale({:g} "
      "{:g})\">\n{}{}{}</g>",
      frame.left, frame.top, frame.width / grid.across, frame.height / grid.down, bands, continuous, discrete);
  svg += fmt::format(R"(<rect class="grid" x="{:g}" y="{:g}" width="{:g}" height="{:g}"/>)", frame.left, frame.top,
                     frame.width, frame.height);
  if (frame.has_names) svg += names_and_rules(model, frame);

  std::string legend;
  if (!continuous.empty()) legend += legend_key("first", "Continuous columns");
  if (!discrete.empty()) legend += legend_key("second", "Discrete columns");
  if (!bands.empty()) legend += legend_key("bad", "Rows of the infeasible set");
  if (grid.is_binned()) {
    legend += fmt::format("A cell is a block of {} × {} (rows × columns); stronger colour means more nonzeros.",
                          grouped(grid.rows_in_cell), grouped(grid.columns_in_cell));
  }
  return fmt::format(
      R"(<div class="drawing"><svg viewBox="0 0 {} {:g}" role="img" aria-label="Nonzeros of the matrix">{})"
      "</svg></div>\n<p class=\"note\">{}</p>\n",
      kWidth, frame.top + frame.height + 1, svg, legend);
}

}  // namespace farkas::cli
