#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <string>
#include <type_traits>
#include <vector>

#include "base/compensated_sum.h"
#include "base/deadline.h"
#include "base/log.h"
#include "base/random.h"
#include "base/scattered_vector.h"
#include "base/sparse.h"

namespace farkas {
namespace {

static_assert(!std::is_constructible_v<Row, Col> && !std::is_convertible_v<int, Row>);

TEST(CompensatedSum, KeepsWhatAPlainSumLoses) {
  CompensatedSum sum(1.0);
  sum += 1e100;
  sum += 1.0;
  sum -= 1e100;
  EXPECT_EQ(sum.value(), 2.0);
}

TEST(Random, GivesTheSplitMix64Sequence) {
  Random random(0);
  EXPECT_EQ(random.next(), 0xe220a8397b1dcdafULL);
  EXPECT_EQ(random.next(), 0x6e789e6aa1b965f4ULL);
}

TEST(Random, DrawsAndShufflesEvenly) {
  Random random(1);
  std::array<int, 3> drawn = {};
  std::array<int, 3> first = {};
  for (int k = 0; k < 9000; ++k) {
    ++drawn.at(random.between(-1, 1) + 1);
    std::array<int, 3> items = {0, 1, 2};
    random.shuffle(items);
    ++first.at(items[0]);
  }
  for (const int count : drawn) EXPECT_NEAR(count, 3000, 200);
  for (const int count : first) EXPECT_NEAR(count, 3000, 200);
}

TEST(Deadline, KeepsItsFirstCause) {
  bool interrupt = false;
  Deadline deadline(kInfinity, [&] { return interrupt; });
  EXPECT_FALSE(deadline.expired());
  interrupt = true;
  EXPECT_TRUE(deadline.expired());
  interrupt = false;
  deadline.request_stop();
  EXPECT_TRUE(deadline.expired());
  EXPECT_EQ(deadline.cause(), Deadline::Cause::interrupt);

  Deadline at_once(0.0);
  EXPECT_TRUE(at_once.expired());
  EXPECT_EQ(at_once.cause(), Deadline::Cause::time);
}

TEST(Log, FormatsLinesForItsSink) {
  std::string heard;
  const Log log([&](MessageKind kind, std::string_view line) {
    heard.append(kind == MessageKind::warning ? "!" : "").append(line);
  });
  log.info("{} rows", 3);
  log.warn("{:.1f}", 0.5);
  EXPECT_EQ(heard, "3 rows!0.5");
}

TEST(ScatteredVector, ListsACancelledEntryOnce) {
  ScatteredVector vector(2);
  for (const double term : {2.0, -2.0, 5.0}) vector.add(1, term);
  for (const double term : {1.0, -1.0}) vector.add(0, term);
  EXPECT_EQ(vector.count, 2);
  vector.drop_small(1e-14);
  EXPECT_EQ(vector.value, (std::vector<double>{0, 5}));
  ASSERT_EQ(vector.count, 1);
  EXPECT_EQ(vector.index[0], 1);
}

TEST(ScatteredVector, RelistsCopiesAndClears) {
  ScatteredVector source(9);
  source.value = {0, 3, 0, 1e-20, 0, 0, 0, 0, -4};
  source.relist(1e-14);
  ScatteredVector copy(9);
  copy.add(2, 7.0);
  copy.copy_from(source);
  EXPECT_EQ(copy.value, (std::vector<double>{0, 3, 0, 0, 0, 0, 0, 0, -4}));
  EXPECT_EQ(copy.squared_norm(), 25.0);
  copy.clear();
  EXPECT_EQ(copy.value, std::vector<double>(9));
}

TEST(Sparse, TransposesAndMultiplies) {
  const SparseMatrix matrix{3, {0, 2, 2, 4}, {2, 0, 0, 2}, {1, 2, 3, 4}};
  const SparseMatrix transpose = transposed(matrix);
  EXPECT_EQ(transpose.start, (std::vector<int>{0, 2, 2, 4}));
  EXPECT_EQ(transpose.index, (std::vector<int>{0, 2, 0, 2}));
  EXPECT_EQ(transpose.value, (std::vector<double>{2, 3, 1, 4}));
  const std::vector<double> x = {1, 10, 100};
  EXPECT_EQ(multiply(matrix, x), (std::vector<double>{302, 0, 401}));
  EXPECT_EQ(dot(slice(transpose, 2), x), 401.0);
}

}  // namespace
}  // namespace farkas
