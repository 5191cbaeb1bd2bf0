#include "harness.h"

#include <fmt/core.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "farkas/error.h"
#include "io/encoding.h"
#include "io/gzip.h"

namespace farkas::fuzz {
namespace {

struct Outcome {
  bool is_accepted = false;
  std::string text;
};

Outcome outcome_of(std::string_view bytes, const std::function<std::string(const std::string&)>& read) {
  const MemoryFile file(bytes);
  try {
    return {true, read(file.path())};
  } catch (const InputError& error) {
    const std::string_view message = error.what();
    require(message.starts_with(file.path() + ':'), "a refusal names the file");
    require_utf8(message);
    return {false, std::string(message.substr(file.path().size()))};
  }
}

bool is_plain_ascii(std::string_view bytes) {
  return std::ranges::all_of(bytes, [](char c) { return c == '\n' || c == '\t' || (c >= ' ' && c <= '~'); });
}

/// The plain ASCII `text` as another program would save it.
std::string saved_otherwise(std::string_view text, unsigned way) {
  using namespace std::string_view_literals;
  if (way == 0) return io::gzip(text);
  std::string bytes(way == 1 ? "\xff\xfe" : "");
  for (const char c : text) {
    if (way == 1) {
      bytes.append(1, c).append("\0"sv);
    } else if (c != '\n') {
      bytes += c;
    } else {
      bytes += way == 2 ? "\r\n" : "\r";
    }
  }
  return bytes;
}

}  // namespace

MemoryFile::MemoryFile(std::string_view content)
    : descriptor_(::memfd_create("fuzz", 0)), path_(fmt::format("/dev/fd/{}", descriptor_)) {
  require(std::cmp_equal(::write(descriptor_, content.data(), content.size()), content.size()), "memory takes a file");
}

MemoryFile::~MemoryFile() { ::close(descriptor_); }

void require(bool holds, std::string_view property) {
  if (holds) return;
  fmt::print(stderr, "This does not hold: {}\n", property);
  std::abort();
}

void require_equal(std::string_view expected, std::string_view found, std::string_view property) {
  if (expected != found) require(false, fmt::format("{}\nExpected:\n{}\nFound:\n{}", property, expected, found));
}

void require_utf8(std::string_view text) {
  Deadline never;
  if (!io::is_ascii(text)) require_equal(io::as_plain_utf8(text, never), text, "names and messages are UTF-8");
}

bool accepts(const Input& input, const std::function<std::string(const std::string&)>& read) {
  const std::string_view text = input.bytes.substr(0, input.bytes.size() - 1);
  if (input.chooses(7) && is_plain_ascii(text)) {
    const Outcome plain = outcome_of(text, read);
    const Outcome other = outcome_of(saved_otherwise(text, text.size() % 4), read);
    // The library that parses JSON counts lines by their line feeds, and quotes what it read last.
    if (!plain.text.starts_with(": not valid JSON") || other.is_accepted) {
      require_equal(plain.text, other.text, "the way that a file is saved does not matter");
    }
  }
  return outcome_of(input.bytes, read).is_accepted;
}

Model model_with_awkward_names() {
  Model model;
  model.column_names = {"x", "y", "free", "two words", "two", "caf\u00e9", "#z", "=obj=", "x", "", "NAME", "$1"};
  model.column_lower = {0, 0, -kInfinity, -kInfinity, 1, 0, 0, 0, 0, 0, 0, 0};
  model.column_upper = {kInfinity, 1, kInfinity, 2, 1, 1, 1, 1, 1, 1, 1, 1};
  model.cost.assign(model.column_names.size(), 1.0);
  model.row_names = {"less", "more", "band", "no side", "equal"};
  model.row_lower = {-kInfinity, 1, 0, -kInfinity, 3};
  model.row_upper = {1, kInfinity, 2, kInfinity, 3};
  model.matrix.rows = model.rows();
  model.matrix.start.assign(model.columns() + 1, 0);
  return model;
}

Model model_named_by(const Input& input) {
  Model model = model_with_awkward_names();
  std::string_view rest = input.bytes;
  const auto take_line = [&](std::string& name) {
    const std::size_t end = rest.rfind('\n');
    if (end == std::string_view::npos) return;
    name = rest.substr(end + 1);
    rest = rest.substr(0, end);
  };
  for (int k = 0; k < model.rows(); ++k) {
    take_line(model.column_names[k]);
    take_line(model.row_names[k]);
  }
  take_line(model.name);
  return model;
}

}  // namespace farkas::fuzz
