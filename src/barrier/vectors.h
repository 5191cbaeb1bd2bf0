// Dense vector operations, written so that they vectorise without reassociation by the compiler.
#pragma once

#include <span>

namespace farkas {

[[nodiscard]] double inner_product(std::span<const double> a, std::span<const double> b);
[[nodiscard]] double euclidean_norm(std::span<const double> a);
[[nodiscard]] double largest_magnitude(std::span<const double> a);
[[nodiscard]] double sum_of_magnitudes(std::span<const double> a);
/// `y += multiple * x`.
void add_multiple(std::span<double> y, double multiple, std::span<const double> x);
/// The greatest of 0 and all `-change * inverse`: the inverse of the longest step that keeps positive values so.
[[nodiscard]] double fastest_decline(std::span<const double> change, std::span<const double> inverse);

}  // namespace farkas
