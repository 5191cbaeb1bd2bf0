// Takes each model to LP and on to MPS, and compares every number with the original after both steps.
//
//   round_trip FOLDER MODEL...
//
// The last model's two files stay in FOLDER as `model.lp` and `model.mps`.
#include <fmt/core.h>

#include <algorithm>
#include <span>
#include <string>
#include <string_view>

#include "base/sparse.h"
#include "farkas/io.h"

namespace farkas {
namespace {

/// Transposing puts the entries in order.
bool is_same(const SparseMatrix& one, const SparseMatrix& other) {
  const SparseMatrix a = transposed(one);
  const SparseMatrix b = transposed(other);
  return a.value == b.value && a.index == b.index && (a.value.empty() || a.start == b.start);
}

/// The first part of the data that differs, or nothing.
std::string_view difference(const Model& a, const Model& b) {
  const auto is_same_set = [](const OrderedSet& s, const OrderedSet& t) {
    return s.type == t.type && s.columns == t.columns && s.weights == t.weights;
  };
  const auto is_same_indicator = [](const Indicator& s, const Indicator& t) {
    return s.row == t.row && s.column == t.column && s.active_value == t.active_value;
  };
  if (a.sense != b.sense || a.offset != b.offset || a.cost != b.cost) return "objective";
  if (a.column_lower != b.column_lower || a.column_upper != b.column_upper) return "column bounds";
  if (a.row_lower != b.row_lower || a.row_upper != b.row_upper) return "row bounds";
  if (!is_same(a.matrix, b.matrix)) return "matrix";
  if (!is_same(a.hessian, b.hessian)) return "Hessian";
  if (a.kinds != b.kinds || a.partial_limit != b.partial_limit) return "kinds";
  if (!std::ranges::equal(a.sets, b.sets, is_same_set)) return "sets";
  if (!std::ranges::is_permutation(a.indicators, b.indicators, is_same_indicator)) return "indicators";
  return {};
}

/// What went wrong, or nothing.
std::string round_trip(const std::string& path, const std::string& folder) {
  try {
    const Model original = read_model(path);
    Model model = original;
    for (const ModelFormat format : {ModelFormat::lp, ModelFormat::mps}) {
      const std::string copy = folder + (format == ModelFormat::lp ? "/model.lp" : "/model.mps");
      write_model(copy, model, {.format = format});
      model = read_model(copy);
      const std::string_view part = difference(original, model);
      if (!part.empty()) return fmt::format("{} differs in its {}", copy, part);
    }
    return {};
  } catch (const InputError& error) {
    return error.what();
  }
}

}  // namespace
}  // namespace farkas

int main(int count, char** words) {
  if (count < 3) {
    fmt::print(stderr, "usage: round_trip FOLDER MODEL...\n");
    return 2;
  }
  int faults = 0;
  for (const char* path : std::span(words + 2, words + count)) {
    const std::string fault = farkas::round_trip(path, words[1]);
    if (fault.empty()) continue;
    fmt::print("{}: {}\n", path, fault);
    ++faults;
  }
  fmt::print("{} of {} models keep their data\n", count - 2 - faults, count - 2);
  return faults == 0 ? 0 : 1;
}
