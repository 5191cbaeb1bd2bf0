// The section BOUNDS, and the kind of each column.
#include <fmt/core.h>

#include <array>
#include <optional>

#include "io/mps_reader.h"
#include "io/text.h"

namespace farkas::io {
namespace {

/// The types from `fr` on may come without a value.
enum class BoundType : std::uint8_t { up, lo, fx, li, ui, pi, fr, mi, pl, bv, sc, si };

std::optional<BoundType> bound_type(std::string_view word) {
  static constexpr std::array<std::string_view, 12> kNames = {"UP", "LO", "FX", "LI", "UI", "PI",
                                                              "FR", "MI", "PL", "BV", "SC", "SI"};
  for (std::size_t type = 0; type < kNames.size(); ++type) {
    if (is_keyword(word, kNames[type])) return static_cast<BoundType>(type);
  }
  return std::nullopt;
}

void extend_default_bounds(Model& model) {
  model.column_lower.resize(model.columns(), 0.0);
  model.column_upper.resize(model.columns(), kInfinity);
}

}  // namespace

void MpsReader::read_bound() {
  using enum BoundType;
  const std::optional<BoundType> known_type = bound_type(line_[0]);
  if (!known_type) line_.fail(fmt::format("unknown bound type {}", in_quotes(line_[0])));
  const BoundType type = *known_type;
  line_.drop_comment_at(4);
  const bool needs_value = type < fr;
  if (line_.size() < (needs_value ? 3 : 2) || line_.size() > 4) fail_shape("a bound's type, vector, column and value");

  // Three fields lack either the vector's name or the value.
  bool has_value = line_.size() == 4;
  if (line_.size() == 3) {
    const bool ends_in_number = !std::isnan(parse_number(line_[2]));
    if (needs_value && !ends_in_number && is_column(line_[2])) {
      line_.fail(fmt::format("the {} bound of column {} has no value", line_[0], in_quotes(line_[2])));
    }
    has_value = needs_value || (ends_in_number && is_column(line_[1]) && (type >= sc || !is_column(line_[2])));
  }
  const int column_field = line_.size() - (has_value ? 2 : 1);
  const int j = column_named(line_[column_field]);
  const double value = has_value ? bound(line_[column_field + 1]) : kInfinity;
  if (!selects(bounds_, column_field == 2 ? line_[1] : "")) return;

  FileColumn& column = columns_[j];
  const unsigned bit = 1U << static_cast<unsigned>(type);
  if ((column.bound_types & bit) != 0) {
    warnings_.add(line_.number(), "duplicate {} bound for column {}: the last one counts", line_[0],
                  in_quotes(column_names_[j]));
  }
  column.bound_types |= bit;

  if (j >= size_of(model_.column_lower)) extend_default_bounds(model_);
  if (type == lo || type == li || type == fx || type == fr || type == mi || type == bv) {
    model_.column_lower[j] = type == bv ? 0.0 : type == fr || type == mi ? -kInfinity : value;
    column.has_lower = true;
  }
  if (type != lo && type != li && type != mi && type != pi) {
    model_.column_upper[j] = type == bv ? 1.0 : type == fr || type == pl ? kInfinity : value;
  }
  if ((type == up || type == ui) && value < 0.0) negative_uppers_.push_back({j, line_.number()});
  if (type == pi) {
    model_.partial_limit.resize(model_.columns(), 0.0);
    model_.partial_limit[j] = value;
    column.is_partial = true;
  }
  column.is_integer |= type == li || type == ui || type == bv || type == si;
  column.is_semi |= type == sc || type == si;
  if (column.is_partial && column.is_semi) {
    line_.fail(
        fmt::format("column {} cannot be both partially integer and semi-continuous", in_quotes(column_names_[j])));
  }
}

void MpsReader::finish_columns() {
  extend_default_bounds(model_);
  if (!model_.partial_limit.empty()) model_.partial_limit.resize(model_.columns(), 0.0);
  model_.column_names = column_names_.copy_of_names();

  for (const auto [j, line] : negative_uppers_) {
    if (columns_[j].has_lower || model_.column_upper[j] >= 0.0) continue;
    model_.column_lower[j] = -kInfinity;
    warnings_.add(line, "column {} has a negative upper bound and no lower bound, so its lower bound is minus infinity",
                  in_quotes(column_names_[j]));
  }

  for (int j = 0; j < model_.columns(); ++j) {
    const FileColumn& column = columns_[j];
    if (!column.is_integer && !column.is_semi && !column.is_partial) continue;
    model_.kinds.resize(model_.columns(), ColumnKind::continuous);
    if (column.is_partial) {
      model_.kinds[j] = ColumnKind::partial_integer;
    } else if (column.is_semi) {
      model_.kinds[j] = column.is_integer ? ColumnKind::semi_integer : ColumnKind::semi_continuous;
    } else {
      model_.kinds[j] = ColumnKind::integer;
      if (column.bound_types == 0) model_.column_upper[j] = 1.0;
    }
  }
}

}  // namespace farkas::io
