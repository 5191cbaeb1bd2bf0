#include "console.h"

#include <fmt/core.h>

#include <algorithm>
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

void print_small_solution(const Model& model, const Result& result) {
  constexpr int kMostColumns = 25;
  if (result.x.empty() || result.status == Status::unbounded || model.columns() > kMostColumns) return;
  constexpr std::string_view kHeading = "Column";
  std::size_t width = kHeading.size();
  for (const std::string& name : model.column_names) width = std::max(width, name.size());
  print(MessageKind::information, fmt::format("\n{:<{}}  {:>16}", kHeading, width, "Value"));
  for (int j = 0; j < model.columns(); ++j) {
    // Adding zero turns -0 into 0.
    print(MessageKind::information, fmt::format("{:<{}}  {:>16.10g}", model.column_names[j], width, result.x[j] + 0.0));
  }
}

}  // namespace farkas::cli
