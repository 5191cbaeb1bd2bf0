#include "console.h"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <cstdio>
#include <string>
#include <system_error>
#include <utility>

#include "farkas/error.h"
#include "text.h"

namespace farkas::cli {
namespace {

constexpr std::string_view kEraseLine = "\r\x1b[K";

std::string bottom_line;
int output_error = 0;

void write(std::FILE* stream, std::string_view text) {
  const bool is_written = std::fwrite(text.data(), 1, text.size(), stream) == text.size() && std::fflush(stream) == 0;
  if (!is_written && stream == stdout && errno != EPIPE && errno != EBADF && errno != EIO) output_error = errno;
}

void write_line(std::FILE* stream, std::string_view label, std::string_view text) {
  const std::string line = std::string(label) + visible(text) + '\n';
  if (bottom_line.empty()) return write(stream, line);
  write(stdout, kEraseLine);
  write(stream, line);
  write(stdout, bottom_line);
}

}  // namespace

void print(MessageKind kind, std::string_view line) {
  if (kind == MessageKind::information) return write_line(stdout, "", line);
  write_line(stderr, kind == MessageKind::warning ? "warning: " : "error: ", line);
}

void complain(std::string_view cause) { write_line(stderr, "farkas: ", cause); }

void set_bottom_line(std::string text) {
  if (text == bottom_line) return;
  bottom_line = std::move(text);
  write(stdout, std::string(kEraseLine) + bottom_line);
}

void require_printed() {
  if (output_error == 0) return;
  throw InputError("standard output: cannot write: " + std::generic_category().message(output_error));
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
