#pragma once

namespace farkas {

/// `x[column] <= value` or `x[column] >= value`.
struct BoundChange {
  int column = 0;
  bool is_upper = false;
  double value = 0.0;
};

/// A binary column taking a value: `2 * column + value`.
struct Literal {
  int code = 0;

  static Literal of(int column, bool value) { return {2 * column + static_cast<int>(value)}; }
  [[nodiscard]] int column() const { return code / 2; }
  [[nodiscard]] bool value() const { return code % 2 == 1; }
  [[nodiscard]] Literal negated() const { return {code ^ 1}; }
  /// The bound that makes the literal true.
  [[nodiscard]] BoundChange as_bound() const { return {column(), !value(), value() ? 1.0 : 0.0}; }
  bool operator==(const Literal&) const = default;
};

}  // namespace farkas
