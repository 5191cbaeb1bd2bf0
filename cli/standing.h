#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <variant>

#include "farkas/controls.h"
#include "farkas/result.h"

namespace farkas::cli {

inline std::int64_t count_of(const Attributes& attributes, std::string_view name) {
  return std::get<std::int64_t>(attributes.get(name));
}
inline double value_of(const Attributes& attributes, std::string_view name) {
  return std::get<double>(attributes.get(name));
}

/// The point from which a ray starts is none, nor is one that failed the check.
inline bool has_solution(const Result& result) {
  return result.objective && result.status != Status::unbounded && result.status != Status::numerical;
}

/// Where a solve stands, as far as `Callbacks::watch` has told.
struct Standing {
  enum class Method : std::uint8_t { none, simplex, barrier, search };

  Method method = Method::none;
  std::optional<double> objective;  ///< Of the best solution of a search, or else of the iterate.
  std::optional<double> bound;      ///< For the barrier, its dual objective.
  std::int64_t nodes = 0;
  std::int64_t simplex_iterations = 0;
  std::int64_t barrier_iterations = 0;

  void update(const Attributes& now);
};

}  // namespace farkas::cli
