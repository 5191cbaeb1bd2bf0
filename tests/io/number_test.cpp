#include "io/number.h"

#include <gtest/gtest.h>

#include <cmath>
#include <cstdlib>
#include <string>

#include "base/random.h"
#include "farkas/model.h"

namespace farkas::io {
namespace {

TEST(Number, AgreesWithStrtodToTheLastBit) {
  Random random(1);
  for (int trial = 0; trial < 100000; ++trial) {
    std::string text;
    for (int k = random.between(1, 19); k > 0; --k) text += static_cast<char>('0' + random.below(10));
    if (random.chance(0.8)) text.insert(random.between(0, size_of(text)), 1, '.');
    if (random.chance(0.5)) text.insert(0, 1, random.chance(0.8) ? '-' : '+');
    if (random.chance(0.3)) text.append("E").append(std::to_string(random.between(-280, 340)));
    ASSERT_EQ(parse_number(text), std::strtod(text.c_str(), nullptr)) << text;
  }
}

TEST(Number, TakesFortranExponentsAndInfinities) {
  EXPECT_EQ(parse_number("1.5D+2"), 150.0);
  EXPECT_EQ(parse_number("-25d-1"), -2.5);
  EXPECT_EQ(parse_number("+Inf"), kInfinity);
  EXPECT_EQ(parse_number("-INFINITY"), -kInfinity);
  EXPECT_EQ(parse_number("-1e999"), -kInfinity);
  EXPECT_EQ(parse_number("1e-999"), 0.0);
}

TEST(Number, ZeroHasNoSignHoweverItIsSpelt) {
  for (const char* text : {"-0", "-0.0", "-0e5", "-1e-999"}) EXPECT_FALSE(std::signbit(parse_number(text))) << text;
}

TEST(Number, RefusesAnythingElse) {
  for (const char* text : {"", "-", "+", ".", "-.", "1,5", "1.2.3", "1e", "1d", "1d2d3", "+-1", "0x10", "nan", "1 2"}) {
    EXPECT_TRUE(std::isnan(parse_number(text))) << text;
  }
}

}  // namespace
}  // namespace farkas::io
