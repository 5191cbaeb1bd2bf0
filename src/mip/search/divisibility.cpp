#include "mip/search/divisibility.h"

#include <cmath>
#include <cstdint>
#include <numeric>

namespace farkas {

bool has_indivisible_row(const MipProblem& problem) {
  constexpr double kMargin = 1e-4;
  for (int i = 0; i < problem.rows(); ++i) {
    if (!(problem.row_upper[i] - problem.row_lower[i] < 1e9) || std::abs(problem.row_lower[i]) > 1e9) continue;
    std::int64_t divisor = 0;
    for (const auto [j, a] : problem.row(i)) {
      const bool is_whole = problem.is_integer[j] != 0 && a == std::round(a) && std::abs(a) < 1e9;
      divisor = is_whole ? std::gcd(divisor, static_cast<std::int64_t>(a)) : 0;
      if (!is_whole) break;
    }
    const auto step = static_cast<double>(divisor);
    if (divisor > 0 && std::ceil(problem.row_lower[i] / step - kMargin) > problem.row_upper[i] / step + kMargin)
      return true;
  }
  return false;
}

}  // namespace farkas
