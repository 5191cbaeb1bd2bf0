// The solution, the ray or the infeasible sets, in the model's names.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <string_view>
#include <vector>

#include "console.h"
#include "model_facts.h"
#include "report.h"
#include "text.h"

namespace farkas::cli {
namespace {

constexpr int kMostLines = 1000;

std::string number_html(double value) {
  if (std::abs(value) >= 1e20) return value < 0.0 ? "-∞" : "∞";
  return fmt::format("{:.10g}", value + 0.0);
}

std::string column_row(const Model& model, int j, double value) {
  constexpr int kLongestName = 120;
  return fmt::format(R"(<tr><td class="name">{}</td><td class="number">{:.10g}</td>)"
                     R"(<td class="number faint">{}</td><td class="number faint">{}</td>)"
                     R"(<td class="number faint">{:.10g}</td><td class="faint">{}</td></tr>)"
                     "\n",
                     as_html(shortened(model.column_names[j], kLongestName)), value, number_html(model.column_lower[j]),
                     number_html(model.column_upper[j]), model.cost[j] + 0.0, kind_text(model, j));
}

}  // namespace

std::string columns_html(const ReportedSolve& solve) {
  constexpr int kMostWithZeros = 25;
  const Model& model = solve.model;
  const bool is_ray = solve.result.status == Status::unbounded;
  const std::vector<double>& values = is_ray ? solve.result.primal_ray : solve.result.x;
  const double tolerance = is_ray ? 0.0 : std::get<double>(solve.options.controls.get("OUTPUTTOL"));
  std::vector<int> columns = listed(model.column_names, solve.options.controls);

  std::string html = is_ray ? "<p>The objective improves for ever in this direction.</p>\n" : "";
  std::string note;
  if (std::ssize(columns) < model.columns()) note += "Only the columns that fit OUTPUTMASK are listed. ";
  if (is_ray || std::ssize(columns) > kMostWithZeros) {
    const auto zeros = std::erase_if(columns, [&](int j) { return as_printed(values[j], tolerance) == 0.0; });
    if (zeros > 0) note += fmt::format("Columns left out for being zero: {}. ", grouped(static_cast<int>(zeros)));
  }
  if (std::ssize(columns) > kMostLines) {
    note += fmt::format("These are the first {} of {} that are not zero; {} writes them all.", grouped(kMostLines),
                        grouped(std::ssize(columns)), is_ray ? "--json" : "--solution");
    columns.resize(kMostLines);
  }
  html += fmt::format(R"(<div class="scroll"><table class="list"><tr><th>Column</th><th class="number">{}</th>)"
                      R"(<th class="number">Lower</th><th class="number">Upper</th><th class="number">Cost</th>)"
                      "<th>Kind</th></tr>\n",
                      is_ray ? "Direction" : "Value");
  for (const int j : columns) html += column_row(model, j, as_printed(values[j], tolerance));
  return html + "</table></div>\n" + (note.empty() ? "" : "<p class=\"note\">" + note + "</p>\n");
}

std::string infeasible_sets_html(const Model& model, const IisResult& iis) {
  constexpr int kLongestLine = 200;
  constexpr int kMostLinesOfMember = 4;
  constexpr std::string_view kContinuation = "            ";
  std::string html;
  if (!iis.sets.empty()) {
    html = "<p>No point meets the conditions of a set together. In an irreducible set, each is needed for that.</p>\n";
  }
  html += R"(<div class="scroll"><pre>)";
  const std::string description = describe(model, iis);
  std::string_view text = description;
  for (int lines = 0, lines_of_member = 0; !text.empty() && lines < kMostLines;) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    lines_of_member = line.starts_with(kContinuation) ? lines_of_member + 1 : 1;
    // The last line of a long row stays, since it has the side.
    if (lines_of_member >= kMostLinesOfMember && text.starts_with(kContinuation)) {
      if (lines_of_member == kMostLinesOfMember) html.append(kContinuation).append(" …\n");
      continue;
    }
    html += as_html(shortened(line, kLongestLine)) + '\n';
    ++lines;
  }
  html += "</pre></div>\n";
  if (!text.empty()) html += "<p class=\"note\">The list is cut short; farkas iis prints all of it.</p>\n";
  return html;
}

}  // namespace farkas::cli
