// Encodings, limits, and writes that fail.
#include <fmt/core.h>
#include <sys/resource.h>

#include <csignal>

#include "io/diagnostics.h"
#include "io/file.h"
#include "io/gzip.h"
#include "io/scratch.h"

namespace farkas {
namespace {

using TextFile = ScratchTest;
using Names = std::vector<std::string>;

template <typename Unit>
std::string as_bytes(const std::basic_string<Unit>& text, bool is_big_endian) {
  std::string bytes;
  for (const Unit unit : text) {
    for (std::size_t k = 0; k < sizeof(Unit); ++k) {
      bytes += static_cast<char>(unit >> (8 * (is_big_endian ? sizeof(Unit) - 1 - k : k)));
    }
  }
  return bytes;
}

TEST_F(TextFile, WideEncodingsWithAndWithoutAMark) {
  const std::u16string narrow = u"\ufeffmin\r\n caf\u00e9 + \u20ac\U0001d465\r\nend";
  const std::u32string wide = U"\ufeffmin\r\n caf\u00e9 + \u20ac\U0001d465\r\nend";
  for (const bool is_big_endian : {false, true}) {
    for (const int skip : {0, 1}) {
      for (const std::string& bytes :
           {as_bytes(narrow.substr(skip), is_big_endian), as_bytes(wide.substr(skip), is_big_endian)}) {
        EXPECT_EQ(read(bytes).column_names, (Names{"caf\u00e9", "\u20ac\U0001d465"}));
      }
    }
  }
  EXPECT_EQ(refusal_of(as_bytes(narrow.substr(0, 16) + u"\nend", false)), "m.mps:2: the UTF-16 text is damaged");
}

TEST_F(TextFile, BytesThatAreNotUtf8AreWindows1252) {
  EXPECT_EQ(read("min caf\xe9 + \x80 + \xc0\xaf + \xed\xbf\xbf\nend").column_names,
            (Names{"caf\u00e9", "\u20ac", "\u00c0\u00af", "\u00ed\u00bf\u00bf"}));
}

TEST_F(TextFile, TypographicSpacesAndMinusSigns) {
  const Model model = read("min 2\u00a0x\u00a0\u2212\u20093\u200b y\nend");
  EXPECT_EQ(model.column_names, (Names{"x", "y"}));
  EXPECT_EQ(model.cost, (std::vector<double>{2, -3}));
}

TEST_F(TextFile, SoManyNamesThatTheReadersLookAhead) {
  constexpr int kCount = 40000;
  std::string rows = "ROWS\n N cost\n";
  std::string columns = "COLUMNS\n";
  std::string bounds = "BOUNDS\n";
  std::string lp = "min\nst\n";
  std::string lp_bounds = "bounds\n";
  for (int k = 0; k < kCount; ++k) {
    rows += fmt::format(" G a_long_row_{}\n", k);
    columns += fmt::format(" x{0} a_long_row_{0} {1}\n", k, k + 1);
    bounds += fmt::format(" UP b x{0} {0}\n", kCount - 1 - k);
    lp += fmt::format(" a_long_row_{0}: {1} x{0} >= 0\n", k, k + 1);
    lp_bounds += fmt::format(" x{0} <= {0}\n", kCount - 1 - k);
  }
  for (const std::string& text : {rows + columns + bounds + "ENDATA", lp + lp_bounds + "end \\ : "}) {
    const Model model = read(text);
    ASSERT_EQ(model.matrix.nonzeros(), kCount);
    for (int k = 0; k < kCount; ++k) {
      ASSERT_EQ(model.matrix.index[k], k);
      ASSERT_EQ(model.matrix.value[k], k + 1);
      ASSERT_EQ(model.column_upper[k], k);
    }
  }
}

TEST_F(TextFile, LimitOnNames) {
  const std::string name(65535, 'n');
  for (const auto& [before, after] :
       {std::pair("ROWS\n N ", "\nENDATA"), std::pair("ROWS\n N o\nCOLUMNS\n ", " o 1\nENDATA"),
        std::pair("min ", "\nend"), std::pair("min\nst\n", ": x > 1\nend")}) {
    EXPECT_EQ(refusal_of(before + name + after), "accepted");
    EXPECT_TRUE(refusal_of(before + name + "n" + after).ends_with("is longer than the limit of 65535 bytes"));
  }
}

// A file that reaches this limit needs more memory than a test may take.
TEST_F(TextFile, LimitOnRowsAndColumns) {
  EXPECT_NO_THROW(io::require_room(7, "r", 999'999'999, "rows"));
  try {
    io::require_room(7, "r", 1'000'000'000, "rows");
    ADD_FAILURE();
  } catch (const io::LineError& error) {
    EXPECT_STREQ(error.what(), "the model has more than the limit of 1000000000 rows");
  }
}

TEST_F(TextFile, LimitsOnLinesAndSize) {
  constexpr std::size_t kMebibyte = 1 << 20;
  const std::string text = "one\r\ntwo\r\n" + std::string(5 * kMebibyte, 'x') + "\r\n";
  for (const std::string& bytes : {text, io::gzip(text)}) {
    const std::string file = write("m", bytes);
    const auto outcome = [&](std::size_t size, std::size_t line) {
      Deadline never;
      return refusal([&] { EXPECT_TRUE(io::read_file(file, never, {size * kMebibyte, line * kMebibyte}) == text); });
    };
    EXPECT_EQ(outcome(6, 5), "accepted");
    EXPECT_EQ(outcome(6, 4), "m:3: the line is longer than the limit of 4 MiB");
    EXPECT_EQ(outcome(5, 5), "m: the content is larger than the limit of 5 MiB");
  }
}

TEST_F(TextFile, AWriteThatRunsOutOfRoomLeavesTheOldFile) {
  const Model model = read("min x + y\nend");
  const std::string file = write("out", "old");
  rlimit usual{};
  ASSERT_EQ(getrlimit(RLIMIT_FSIZE, &usual), 0);
  const rlimit tight{20, usual.rlim_max};
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  ASSERT_EQ(setrlimit(RLIMIT_FSIZE, &tight), 0);
  const std::string message = refusal([&] { write_model(file, model); });
  setrlimit(RLIMIT_FSIZE, &usual);
  std::signal(SIGXFSZ, handler);

  EXPECT_EQ(message, "out: cannot write: File too large");
  EXPECT_EQ(content("out"), "old");
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder_), {}), 2);
  EXPECT_EQ(refusal([&] { write_model("/dev/full", model); }), "/dev/full: cannot write: No space left on device");
}

TEST_F(TextFile, AnUnwritablePathIsKnownBeforehand) {
  const auto outcome = [&](const std::string& file) { return refusal([&] { require_writable(file); }); };
  EXPECT_EQ(outcome(path("new")), "accepted");
  EXPECT_TRUE(std::filesystem::is_empty(folder_));
  EXPECT_EQ(outcome(write("old", "text")), "accepted");
  EXPECT_EQ(content("old"), "text");
  EXPECT_EQ(outcome(path("no/file")), "no/file: cannot write: No such file or directory");
  EXPECT_EQ(outcome(path("old/file")), "old/file: cannot write: Not a directory");
  EXPECT_EQ(outcome(path(".")), ".: cannot write: it is a directory");
}

}  // namespace
}  // namespace farkas
