// Models and short ways to read a result, all through the C interface.
#pragma once

#include <gtest/gtest.h>

#include <cmath>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "base/random.h"
#include "farkas/farkas.h"

namespace farkas::testing {

using Numbers = std::vector<double>;
using Indices = std::vector<int>;

class CSolver {
 public:
  CSolver() { ok(farkas_create(&solver_)); }
  CSolver(const CSolver&) = delete;
  CSolver& operator=(const CSolver&) = delete;
  ~CSolver() { EXPECT_EQ(farkas_destroy(solver_), FARKAS_OK); }

  operator farkas_solver*() const { return solver_; }

  void ok(int code) const { EXPECT_EQ(code, FARKAS_OK) << farkas_message(solver_); }

  [[nodiscard]] ::testing::AssertionResult failed(int code, int wanted, const char* words) const {
    const std::string message = farkas_message(solver_);
    if (code == wanted && message.find(words) != std::string::npos) return ::testing::AssertionSuccess();
    return ::testing::AssertionFailure() << code << ": " << message;
  }

  void add_column(double cost, double lower, double upper, int kind = FARKAS_CONTINUOUS) const {
    ok(farkas_add_column(solver_, cost, lower, upper, 0, nullptr, nullptr, nullptr));
    ok(farkas_set_kind(solver_, count(FARKAS_COLUMNS) - 1, kind, 0));
  }
  void add_row(double lower, const Indices& columns, const Numbers& values, double upper,
               const char* name = nullptr) const {
    ok(farkas_add_row(solver_, lower, upper, static_cast<int>(columns.size()), columns.data(), values.data(), name));
  }
  void set(const char* control, double value) const { ok(farkas_set_control(solver_, control, value)); }

  /// Maximise 3x + 5y with x <= 4, 2y <= 12 and 3x + 2y <= 18: 36 at (2, 6).
  void load_workshop() const {
    ok(farkas_set_sense(solver_, FARKAS_MAXIMIZE));
    add_column(3, 0, INFINITY);
    add_column(5, 0, INFINITY);
    add_row(-INFINITY, {0}, {1}, 4);
    add_row(-INFINITY, {1}, {2}, 12, "lathe");
    add_row(-INFINITY, {0, 1}, {3, 2}, 18);
  }

  /// A knapsack that needs a tree. Returns its optimum, by dynamic programming.
  double load_knapsack(std::uint64_t seed) const {
    constexpr int kItems = 24;
    constexpr int kCapacity = 601;
    Random random(seed);
    ok(farkas_set_sense(solver_, FARKAS_MAXIMIZE));
    add_row(-INFINITY, {}, {}, kCapacity);
    Numbers best(kCapacity + 1);
    for (int j = 0; j < kItems; ++j) {
      const int weight = random.between(20, 90);
      const int value = weight + random.between(5, 25);
      add_column(value, 0, 1, FARKAS_INTEGER);
      ok(farkas_set_coefficient(solver_, 0, j, weight));
      for (int room = kCapacity; room >= weight; --room) best[room] = std::max(best[room], best[room - weight] + value);
    }
    for (const char* control : {"PRESOLVE", "CUTSTRATEGY", "HEURSTRATEGY", "MIPRESTART", "SBBEST"}) set(control, 0);
    return best.back();
  }

  void on(int event, std::function<int()> action) {
    const auto call = [](farkas_solver*, void* data) { return (*static_cast<std::function<int()>*>(data))(); };
    ok(farkas_set_callback(solver_, event, call, &(actions_[event] = std::move(action))));
  }

  int solve() const {
    int status = -1;
    ok(farkas_solve(solver_, &status));
    return status;
  }
  [[nodiscard]] double optimum() const {
    EXPECT_EQ(solve(), FARKAS_OPTIMAL);
    return value(FARKAS_OBJECTIVE);
  }
  [[nodiscard]] int count(int what) const {
    int found = -1;
    ok(farkas_get_count(solver_, what, &found));
    return found;
  }
  [[nodiscard]] double value(int what) const {
    double found = NAN;
    ok(farkas_get_value(solver_, what, &found));
    return found;
  }
  [[nodiscard]] double attribute(const char* name) const {
    double found = NAN;
    ok(farkas_get_attribute(solver_, name, &found));
    return found;
  }
  [[nodiscard]] Numbers vector(int what, int over = FARKAS_COLUMNS) const {
    Numbers values(count(over), NAN);
    ok(farkas_get_vector(solver_, what, count(over), values.data()));
    return values;
  }
  [[nodiscard]] std::string name(int what, int index) const {
    const char* text = "";
    ok(farkas_get_name(solver_, what, index, &text));
    return text;
  }

 private:
  farkas_solver* solver_ = nullptr;
  std::map<int, std::function<int()>> actions_;
};

}  // namespace farkas::testing
