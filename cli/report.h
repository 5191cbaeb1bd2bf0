// The page that `--report` writes. It has no script and loads nothing, and its size is bounded whatever the model's.
#pragma once

#include <optional>
#include <string>

#include "commands.h"
#include "farkas/analysis.h"
#include "farkas/model.h"
#include "farkas/result.h"
#include "history.h"

namespace farkas::cli {

struct ReportedSolve {
  const Options& options;
  const Model& model;
  const Result& result;
  const History& history;
  const IisResult& iis;                   ///< Counts only if the model is infeasible.
  std::optional<double> reading_seconds;  ///< Empty if the reading was stopped.
};

[[nodiscard]] std::string report_page(const ReportedSolve& solve);

// Parts of the page, each the HTML within a section.

/// A chart of the objective and the bound.
[[nodiscard]] std::string progress_html(const ReportedSolve& solve);
/// A picture of where the matrix has its nonzeros, with the rows of an infeasible set marked.
[[nodiscard]] std::string pattern_html(const Model& model, const IisResult& iis);
/// The solution, or the ray of an unbounded model.
[[nodiscard]] std::string columns_html(const ReportedSolve& solve);
[[nodiscard]] std::string infeasible_sets_html(const Model& model, const IisResult& iis);

}  // namespace farkas::cli
