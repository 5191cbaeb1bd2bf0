#include "console.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <string>

namespace farkas::cli {

void print(MessageKind kind, std::string_view line) {
  std::FILE* const stream = kind == MessageKind::information ? stdout : stderr;
  const char* const label = kind == MessageKind::warning ? "warning: " : kind == MessageKind::error ? "error: " : "";
  std::fprintf(stream, "%s%.*s\n", label, static_cast<int>(line.size()), line.data());
  std::fflush(stream);
}

Callbacks printing_callbacks(bool quiet) {
  Callbacks callbacks;
  callbacks.message = [quiet](MessageKind kind, std::string_view line) {
    if (!quiet || kind != MessageKind::information) print(kind, line);
  };
  return callbacks;
}

std::vector<int> listed(const std::vector<std::string>& names, const Controls& controls) {
  std::string mask = std::get<std::string>(controls.get("OUTPUTMASK"));
  mask.erase(mask.find_last_not_of('?') + 1);
  std::vector<int> indices;
  for (int k = 0; k < std::ssize(names); ++k) {
    const auto fits = [](char wanted, char letter) { return wanted == '?' || wanted == letter; };
    if (std::ranges::mismatch(mask, names[k], fits).in1 == mask.end()) indices.push_back(k);
  }
  return indices;
}

double as_printed(double value, double tolerance) { return std::abs(value) < tolerance ? 0.0 : value + 0.0; }

void print_small_solution(const Model& model, const Result& result, const Controls& controls) {
  constexpr std::size_t kMostColumns = 25;
  if (result.x.empty() || result.status == Status::unbounded) return;
  const std::vector<int> columns = listed(model.column_names, controls);
  if (columns.size() > kMostColumns) return;
  const double tolerance = std::get<double>(controls.get("OUTPUTTOL"));
  constexpr std::string_view kHeading = "Column";
  std::size_t width = kHeading.size();
  for (const int j : columns) width = std::max(width, model.column_names[j].size());
  print(MessageKind::information, fmt::format("\n{:<{}}  {:>16}", kHeading, width, "Value"));
  for (const int j : columns) {
    print(MessageKind::information,
          fmt::format("{:<{}}  {:>16.10g}", model.column_names[j], width, as_printed(result.x[j], tolerance)));
  }
}

}  // namespace farkas::cli
