#include "report.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>
#include <vector>

#include "model_facts.h"
#include "report_style.h"
#include "standing.h"
#include "text.h"

namespace farkas::cli {
namespace {

constexpr int kLongestTitle = 100;

std::string section(std::string_view heading, std::string_view body) {
  return fmt::format("<section>\n<h2>{}</h2>\n{}</section>\n", heading, body);
}

std::string status_badge(Status status) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 6> kToneAndText = {
      {{"good", "optimal"},
       {"bad", "infeasible"},
       {"bad", "unbounded"},
       {"open", "stopped at a limit"},
       {"open", "interrupted"},
       {"bad", "numerical trouble"}}};
  const auto [tone, text] = kToneAndText.at(static_cast<std::size_t>(status));
  return fmt::format(R"(<span class="badge {}">{}</span>)", tone, text);
}

std::string duration_text(double seconds) {
  if (seconds < 0.001) return fmt::format("{:.2f} ms", 1e3 * seconds);
  if (seconds < 0.9995) return fmt::format("{:.3g} ms", 1e3 * seconds);
  return seconds < 100.0 ? fmt::format("{:.3g} s", seconds) : fmt::format("{:.0f} s", seconds);
}

std::string headline_figures(const Result& result) {
  std::string html = R"(<dl class="figures">)";
  const auto add = [&](std::string_view label, const std::string& value) {
    html += fmt::format("<div><dt>{}</dt><dd>{}</dd></div>", label, value);
  };
  if (has_solution(result)) add("Objective", fmt::format("{:.10g}", *result.objective + 0.0));
  if (count_of(result.attributes, "MIPSTATUS") != 0) {
    if (result.bound) add("Bound", fmt::format("{:.10g}", *result.bound + 0.0));
    if (result.bound && has_solution(result)) add("Gap", gap_text(result.objective, result.bound));
    add("Nodes", grouped(result.nodes));
  }
  add("Iterations", grouped(result.iterations));
  add("Time", duration_text(result.seconds));
  return html + "</dl>\n";
}

std::string phases_html(const ReportedSolve& solve) {
  const Result& result = solve.result;
  const auto seconds_in = [&](const char* attribute) { return value_of(result.attributes, attribute); };
  std::vector<std::pair<std::string_view, double>> phases = {
      {"Reading", solve.reading_seconds.value_or(result.seconds)},
      {"Presolve", seconds_in("PRESOLVETIME")},
      {solve.model.hessian.nonzeros() > 0 ? "Pivoting" : "Simplex", seconds_in("SIMPLEXTIME")},
      {"Barrier", seconds_in("BARTIME")},
      {"Crossover", seconds_in("CROSSOVERTIME")},
      {"Cuts", seconds_in("CUTTIME")},
      {"Heuristics", seconds_in("HEURTIME")},
      {"Branching", seconds_in("BRANCHTIME")},
      {"Nodes", seconds_in("NODETIME")},
      {"Check", seconds_in("CHECKTIME")}};
  double rest = result.seconds;
  for (const auto& phase : phases) rest -= phase.second;
  phases.emplace_back("Other", rest);

  std::string html = "<table class=\"phases\">\n";
  for (const auto& [label, seconds] : phases) {
    if (seconds <= 0.0) continue;
    html += fmt::format(R"(<tr><th>{0}</th><td class="track"><div style="width:{1:.1f}%"></div></td>)"
                        R"(<td class="number">{2}</td><td class="number faint">{1:.0f}%</td></tr>)"
                        "\n",
                        label, 100.0 * seconds / result.seconds, duration_text(seconds));
  }
  return html + "</table>\n";
}

std::string changed_controls(const Controls& controls) {
  const Controls defaults;
  std::string text;
  for (const std::string& name : Controls::names()) {
    if (controls.get(name) == defaults.get(name)) continue;
    text += fmt::format("{}{}={}", text.empty() ? "" : ", ", name,
                        shortened(value_text(controls.get(name)), kLongestTitle));
  }
  return text.empty() ? "all at their defaults" : text;
}

std::string model_html(const ReportedSolve& solve) {
  std::vector<Fact> facts = sizes_of(solve.model);
  for (const auto& [label, least, greatest] : magnitudes_of(solve.model)) {
    facts.push_back({label, least.magnitude == greatest.magnitude ? fmt::format("magnitude {:.4g}", least.magnitude)
                                                                  : fmt::format("magnitudes from {:.4g} to {:.4g}",
                                                                                least.magnitude, greatest.magnitude)});
  }
  facts.push_back({"Controls", changed_controls(solve.options.controls)});
  std::string html = "<table class=\"facts\">\n";
  for (const auto& [label, text] : facts)
    html += fmt::format("<tr><th>{}</th><td>{}</td></tr>\n", label, as_html(text));
  return html + "</table>\n";
}

std::string sections(const ReportedSolve& solve) {
  if (!solve.reading_seconds) return section("No solve", "<p>The run was stopped while it read its files.</p>\n");
  const Status status = solve.result.status;
  std::string html;
  if (status == Status::infeasible)
    html += section("Why it is infeasible", infeasible_sets_html(solve.model, solve.iis));
  if (status == Status::unbounded) html += section("Why it is unbounded", columns_html(solve));
  html += section("Progress", progress_html(solve));
  html += "<div class=\"pair\">\n" + section("Where the time went", phases_html(solve)) +
          section("Model", model_html(solve)) + "</div>\n";
  html += section("Matrix pattern", pattern_html(solve.model, solve.iis));
  if (has_solution(solve.result)) html += section("Solution", columns_html(solve));
  return html;
}

}  // namespace

std::string report_page(const ReportedSolve& solve) {
  const std::string& path = solve.options.model;
  const std::string file = path == "-" ? "standard input" : path.substr(path.rfind('/') + 1);
  const std::string& title = solve.model.name.empty() ? file : solve.model.name;
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{title} · Farkas</title>
<style>{style}</style>
</head>
<body>
<main>
<header><h1>{title}</h1>{badge}<p class="faint"><bdi>{file}</bdi> · {signature}</p></header>
{figures}{sections}</main>
</body>
</html>
)",
                     fmt::arg("title", as_html(shortened(title, kLongestTitle))), fmt::arg("style", kReportStyle),
                     fmt::arg("badge", status_badge(solve.result.status)), fmt::arg("file", as_html(file)),
                     fmt::arg("signature", signature()), fmt::arg("figures", headline_figures(solve.result)),
                     fmt::arg("sections", sections(solve)));
}

}  // namespace farkas::cli
