#include <new>
#include <stdexcept>
#include <tuple>
#include <type_traits>
#include <utility>

#include "c/fixture.h"

namespace farkas::testing {
namespace {

/// `function` succeeds with `good`. With a null solver, with null for any one pointer, and with -2 for any one
/// integer, it fails with `FARKAS_BAD_ARGUMENT`. `is_optional` exempts the last argument.
template <typename... Parameters>
void expect_each_argument_checked(const CSolver& s, int (*function)(farkas_solver*, Parameters...),
                                  std::type_identity_t<std::tuple<Parameters...>> good, bool is_optional = false) {
  const auto call = [&](farkas_solver* solver, const std::tuple<Parameters...>& arguments) {
    return std::apply([&](auto... each) { return function(solver, each...); }, arguments);
  };
  EXPECT_EQ(call(nullptr, good), FARKAS_BAD_ARGUMENT);
  const auto spoil = [&]<std::size_t k>(std::integral_constant<std::size_t, k>) {
    std::tuple<Parameters...> bad = good;
    auto& argument = std::get<k>(bad);
    using Type = std::remove_reference_t<decltype(argument)>;
    if constexpr (!std::is_floating_point_v<Type>) {
      if (is_optional && k + 1 == sizeof...(Parameters)) return;
      if constexpr (std::is_pointer_v<Type>) {
        argument = nullptr;
      } else {
        argument = -2;
      }
      EXPECT_EQ(call(s, bad), FARKAS_BAD_ARGUMENT) << "argument " << k << "; " << farkas_message(s);
    }
  };
  [&]<std::size_t... k>(std::index_sequence<k...>) { (spoil(std::integral_constant<std::size_t, k>()), ...); }
  (std::index_sequence_for<Parameters...>());
  s.ok(call(s, good));
}

TEST(CErrors, NullPointersAndNegativeIntegersAreRefused) {
  const CSolver s;
  s.load_workshop();
  const int zero[] = {0};
  const double one[] = {1, 1};
  int a[5] = {};
  int b[5] = {};
  int c = 0;
  double v[5] = {};
  const char* text = nullptr;
  const auto check = [&]<typename... P>(int (*function)(farkas_solver*, P...),
                                        std::type_identity_t<std::tuple<P...>> good, bool is_optional = false) {
    expect_each_argument_checked(s, function, good, is_optional);
  };
  check(farkas_solve, {&c});
  check(farkas_get_count, {FARKAS_ROWS, &c});
  check(farkas_get_name, {FARKAS_ROWS, 0, &text});
  check(farkas_get_value, {FARKAS_OBJECTIVE, v});
  check(farkas_get_vector, {FARKAS_X, 2, v});
  check(farkas_get_sense, {&c});
  check(farkas_get_kind, {0, &c, v});
  check(farkas_get_matrix, {4, a, b, v});
  check(farkas_get_basis, {2, a, 3, b});
  check(farkas_set_basis, {2, a, 3, b});
  check(farkas_set_start, {2, one});
  check(farkas_find_ranges, {&c});
  check(farkas_set_control, {"MAXNODE", 100});
  check(farkas_set_control_text, {"MAXNODE", "100"});
  check(farkas_get_control, {"MAXNODE", v});
  check(farkas_get_control_text, {"MAXNODE", &text});
  check(farkas_get_attribute, {"NODES", v});
  check(farkas_get_attribute_text, {"NODES", &text});

  check(farkas_add_column, {0, 0, 1, 1, zero, one, "z"}, true);
  check(farkas_add_row, {0, 9, 1, zero, one, "r"}, true);
  check(farkas_add_set, {1, 1, zero, one, "s"}, true);
  check(farkas_set_cost, {0, 1});
  check(farkas_set_coefficient, {0, 0, 1});
  check(farkas_set_kind, {2, FARKAS_INTEGER, 0});
  check(farkas_set_priority, {0, 1});
  check(farkas_set_sense, {FARKAS_MINIMIZE});
  check(farkas_set_offset, {1});
  check(farkas_set_hessian, {1, zero, zero, one});
  check(farkas_set_indicator, {0, 2, 1});
  check(farkas_get_hessian, {1, a, b, v});
  check(farkas_get_set, {0, a, b});
  check(farkas_get_set_members, {0, 1, a, v});
  check(farkas_get_indicator, {0, a, b, &c});
  s.solve();
  check(farkas_get_pool_solution, {0, v, 3, v + 1});

  check(farkas_set_column_bounds, {1, 7, 8});
  check(farkas_set_row_bounds, {1, 0, 12});
  check(farkas_find_iis, {a, b});
  check(farkas_get_iis, {0, a, b});
  check(farkas_get_iis_members, {0, 2, a, b});
  check(farkas_describe_iis, {&text});
  check(farkas_repair, {a, b, v});
  check(farkas_write_model, {"/dev/null", 0});
  check(farkas_delete_indicator, {0});
  check(farkas_delete_sets, {1, zero});
  check(farkas_delete_rows, {1, zero});
  check(farkas_delete_columns, {1, zero});

  EXPECT_EQ(farkas_read_model(s, nullptr), FARKAS_BAD_ARGUMENT);
  EXPECT_EQ(farkas_create(nullptr), FARKAS_BAD_ARGUMENT);
  EXPECT_EQ(farkas_destroy(nullptr), FARKAS_OK);
  EXPECT_STREQ(farkas_message(nullptr), "the solver is a null pointer");
}

TEST(CErrors, EachKindHasItsCode) {
  const CSolver s;
  s.load_workshop();
  EXPECT_STREQ(farkas_message(s), "");
  Numbers x(3);
  int status = 0;
  EXPECT_TRUE(s.failed(farkas_get_vector(s, FARKAS_X, 2, x.data()), 8, "has not been solved"));
  EXPECT_TRUE(s.failed(farkas_get_iis(s, 0, &status, &status), 8, "farkas_find_iis has not been called"));
  EXPECT_TRUE(s.failed(farkas_discard_node(s), 8, "only a callback of FARKAS_ON_BEFORE_NODE"));
  EXPECT_TRUE(s.failed(farkas_set_cost(s, 2, 1), 32, "farkas_set_cost: column 2 does not exist"));
  EXPECT_TRUE(s.failed(farkas_delete_rows(s, 2, Indices{0, 3}.data()), 32, "row 3 does not exist"));
  EXPECT_TRUE(s.failed(farkas_set_kind(s, 0, 256, 0), 32, "256 is not a kind"));
  EXPECT_TRUE(s.failed(farkas_set_callback(s, FARKAS_X, nullptr, nullptr), 32, "is not an event"));
  EXPECT_TRUE(s.failed(farkas_set_row_bounds(s, 1, NAN, 0), 1, "row 'lathe' is NaN"));
  EXPECT_TRUE(s.failed(farkas_set_indicator(s, 0, 0, 1), 1, "not binary"));
  s.ok(farkas_set_hessian(s, 1, Indices{0}.data(), Indices{0}.data(), Numbers{1}.data()));
  EXPECT_TRUE(s.failed(farkas_solve(s, &status), 1, "convex"));
  s.ok(farkas_set_hessian(s, 0, nullptr, nullptr, nullptr));
  EXPECT_EQ(s.optimum(), 36);
  EXPECT_TRUE(s.failed(farkas_get_vector(s, FARKAS_X, 3, x.data()), 32, "is 3, but must be 2"));
}

TEST(CErrors, NoExceptionPassesOut) {
  CSolver s;
  s.load_workshop();
  int status = 0;
  const auto fail_from_log = [&](auto exception) {
    using Exception = decltype(exception);
    s.ok(farkas_set_log_callback(
        s, [](int, const char*, void* data) { throw Exception(*static_cast<Exception*>(data)); }, &exception));
    return farkas_solve(s, &status);
  };
  EXPECT_TRUE(s.failed(fail_from_log(std::bad_alloc()), 4, "out of memory"));
  EXPECT_TRUE(s.failed(fail_from_log(std::logic_error("odd")), 16, "odd"));
  EXPECT_TRUE(s.failed(fail_from_log(1), 16, "unknown type"));
  s.ok(farkas_set_log_callback(s, nullptr, nullptr));
  EXPECT_EQ(s.optimum(), 36);
}

}  // namespace
}  // namespace farkas::testing
