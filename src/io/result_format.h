// What the writer and the reader of result files agree on.
#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "farkas/result.h"

namespace farkas::io {

/// Rises only when a key changes its meaning. New keys do not raise it.
inline constexpr int kResultFormatVersion = 1;

/// In the order of `Status`.
inline constexpr std::array<std::string_view, 6> kStatusNames = {"optimal", "infeasible",  "unbounded",
                                                                 "limit",   "interrupted", "numerical"};

struct ResultVector {
  const char* key;
  std::vector<double> Result::*member;
};

inline constexpr std::array<ResultVector, 5> kResultVectors = {{
    {"x", &Result::x},
    {"duals", &Result::duals},
    {"reduced_costs", &Result::reduced_costs},
    {"dual_ray", &Result::dual_ray},
    {"primal_ray", &Result::primal_ray},
}};

}  // namespace farkas::io
