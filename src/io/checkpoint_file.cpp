#include "io/checkpoint_file.h"

#include <fmt/core.h>
#include <zlib.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <iterator>
#include <limits>

#include "base/index.h"
#include "base/random.h"
#include "base/sparse.h"
#include "io/diagnostics.h"
#include "io/number.h"
#include "io/text_file.h"

namespace farkas::io {
namespace {

constexpr std::string_view kOpening = "farkas-checkpoint ";
constexpr int kVersion = 1;
constexpr std::int64_t kMostItems = std::numeric_limits<int>::max();

std::string closing_line(std::string_view body) {
  return fmt::format("crc32 {:08x}\n", crc32_z(0, reinterpret_cast<const Bytef*>(body.data()), body.size()));
}

/// Stored files depend on this never changing.
class Hash {
 public:
  void add(double number) { value_ = with(value_, number); }
  void add_bounds(const std::vector<double>& bounds) {
    for (const double bound : bounds) add(std::abs(bound) >= 1e20 ? std::copysign(kInfinity, bound) : bound);
  }
  void add(const SparseMatrix& matrix) {
    std::uint64_t sum = 0;
    for (int j = 0; j < matrix.columns(); ++j) {
      for (const auto [i, a] : slice(matrix, j)) sum += a == 0.0 ? 0 : with(with(with(0, j), i), a);
    }
    value_ = Random::mix(value_ + sum);
  }
  [[nodiscard]] std::uint64_t value() const { return value_; }

 private:
  static std::uint64_t with(std::uint64_t hash, double number) {
    return Random::mix(hash + 1 + Random::mix(std::bit_cast<std::uint64_t>(number + 0.0)));
  }

  std::uint64_t value_ = 0;
};

class Parser {
 public:
  Parser(std::string_view text, ModelIdentity model) : text_(text), model_(model) {}

  Checkpoint parse() {
    check_frame();
    if (labelled("model") != fmt::format("{:016x}", model_.hash)) fail("the checkpoint belongs to another model");
    Checkpoint checkpoint;
    checkpoint.cutoff = real(labelled("cutoff"));
    read_list("solution", checkpoint.x, [&] { return finite(word()); });
    if (!checkpoint.x.empty() && size_of(checkpoint.x) != model_.columns) fail("the solution has the wrong length");
    read_list("box", checkpoint.box, [&] { return bound(); });
    const auto earlier_step = [&] { return index(Checkpoint::kRoot, size_of(checkpoint.steps) - 1); };
    read_list("steps", checkpoint.steps, [&] { return Checkpoint::Step{earlier_step(), index(0, 1) == 1, bound()}; });
    read_list("open", checkpoint.open, [&] {
      return Checkpoint::OpenNode{earlier_step(), index(0, kMostItems / 2), real(word()), real(word())};
    });
    (void)labelled("crc32");
    return checkpoint;
  }

 private:
  void check_frame() {
    if (!text_.starts_with(kOpening)) fail("this is no checkpoint");
    const std::string_view whole_text = text_;
    text_.remove_prefix(kOpening.size());
    if (const std::string_view version = word(); parse_number(version) != kVersion) {
      fail(fmt::format("the checkpoint has format {}, and this version of Farkas reads {}", in_quotes(version),
                       kVersion));
    }
    const std::size_t end = whole_text.rfind("crc32 ");
    if (end == std::string_view::npos || whole_text.substr(end) != closing_line(whole_text.substr(0, end))) {
      line_ = 1 + std::ranges::count(whole_text.substr(0, end), '\n');
      fail("the checkpoint is damaged: its checksum is missing or wrong");
    }
  }

  template <typename Item, typename Read>
  void read_list(std::string_view label, std::vector<Item>& items, Read read) {
    for (std::int64_t left = whole(labelled(label), 0, kMostItems); left > 0; --left) items.push_back(read());
  }

  std::string_view word() {
    for (; text_.starts_with(' ') || text_.starts_with('\n'); text_.remove_prefix(1)) {
      line_ += static_cast<int>(text_.front() == '\n');
    }
    const std::string_view found = text_.substr(0, text_.find_first_of(" \n"));
    text_.remove_prefix(found.size());
    return found;
  }

  std::string_view labelled(std::string_view label) {
    if (word() != label) fail(fmt::format("expected {}", in_quotes(label)));
    return word();
  }

  [[nodiscard]] double real(std::string_view text) const {
    const double value = text.empty() ? std::nan("") : parse_number(text);
    if (std::isnan(value)) fail(not_a_number(text));
    return value;
  }

  [[nodiscard]] double finite(std::string_view text) const {
    const double value = real(text);
    if (std::isinf(value)) fail("the value is infinite");
    return value;
  }

  [[nodiscard]] std::int64_t whole(std::string_view text, std::int64_t least, std::int64_t greatest) const {
    const double value = real(text);
    if (value != std::floor(value) || value < static_cast<double>(least) || value > static_cast<double>(greatest)) {
      fail(fmt::format("{} is not a whole number from {} to {}", in_quotes(text), least, greatest));
    }
    return static_cast<std::int64_t>(value);
  }

  int index(std::int64_t least, std::int64_t greatest) { return static_cast<int>(whole(word(), least, greatest)); }

  Checkpoint::Bound bound() {
    const int column = index(0, model_.columns - 1);
    const std::string_view sign = word();
    if (sign != "<=" && sign != ">=") fail("expected <= or >=");
    return {column, sign == "<=", finite(word())};
  }

  [[noreturn]] void fail(const std::string& cause) const { throw LineError(line_, cause); }

  std::string_view text_;
  ModelIdentity model_;
  std::int64_t line_ = 1;
};

}  // namespace

ModelIdentity::ModelIdentity(const Model& model) : columns(model.columns()) {
  Hash sum;
  for (const int count : {model.columns(), model.rows(), size_of(model.sets), size_of(model.indicators)})
    sum.add(count);
  sum.add(model.sense == Sense::maximize ? -1.0 : 1.0);
  sum.add(model.offset);
  for (int j = 0; j < model.columns(); ++j) {
    sum.add(model.cost[j]);
    sum.add(static_cast<int>(model.kind(j)));
    if (model.kind(j) == ColumnKind::partial_integer) sum.add(model.partial_limit[j]);
  }
  for (const auto* bounds : {&model.column_lower, &model.column_upper, &model.row_lower, &model.row_upper}) {
    sum.add_bounds(*bounds);
  }
  sum.add(model.matrix);
  sum.add(model.hessian);
  for (const OrderedSet& set : model.sets) {
    for (const int number : {set.type, size_of(set.columns)}) sum.add(number);
    for (const int j : set.columns) sum.add(j);
    for (const double weight : set.weights) sum.add(weight);
  }
  for (const Indicator& on : model.indicators) {
    for (const int number : {on.row, on.column, static_cast<int>(on.active_value)}) sum.add(number);
  }
  hash = sum.value();
}

std::string checkpoint_text(const Checkpoint& checkpoint, ModelIdentity model) {
  std::string text = fmt::format("{}{}\nmodel {:016x}\ncutoff {}\nsolution {}\n", kOpening, kVersion, model.hash,
                                 checkpoint.cutoff, checkpoint.x.size());
  const auto end = std::back_inserter(text);
  const auto add_bound = [&](Checkpoint::Bound bound) {
    fmt::format_to(end, "{} {} {}\n", bound.column, bound.is_upper ? "<=" : ">=", bound.value);
  };
  for (const double value : checkpoint.x) fmt::format_to(end, "{}\n", value);
  fmt::format_to(end, "box {}\n", checkpoint.box.size());
  for (const Checkpoint::Bound bound : checkpoint.box) add_bound(bound);
  fmt::format_to(end, "steps {}\n", checkpoint.steps.size());
  for (const Checkpoint::Step& step : checkpoint.steps) {
    fmt::format_to(end, "{} {} ", step.parent, static_cast<int>(step.starts_branch));
    add_bound(step.bound);
  }
  fmt::format_to(end, "open {}\n", checkpoint.open.size());
  for (const auto& [last_step, depth, bound, estimate] : checkpoint.open) {
    fmt::format_to(end, "{} {} {} {}\n", last_step, depth, bound, estimate);
  }
  text += closing_line(text);
  return text;
}

Checkpoint parse_checkpoint(std::string_view text, ModelIdentity model) { return Parser(text, model).parse(); }

Checkpoint read_checkpoint(const std::string& path, ModelIdentity model) {
  Deadline never;
  Checkpoint checkpoint;
  parse_text_file(path, never, [&](std::string_view text) { checkpoint = parse_checkpoint(text, model); });
  return checkpoint;
}

}  // namespace farkas::io
