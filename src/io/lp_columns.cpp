// The columns of an LP file: their names, bounds and kinds.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/huge_pages.h"
#include "io/encoding.h"
#include "io/limits.h"
#include "io/lp_reader.h"
#include "io/text.h"

namespace farkas::io {
namespace {

/// Dashes, relations, the times sign and a raised two, as a word processor puts them in.
bool has_typographic_operator(std::string_view name) {
  constexpr std::array<std::string_view, 6> kOperators = {"\u2013", "\u2014", "\u2264", "\u2265", "\u00d7", "\u00b2"};
  return !is_ascii(name) &&
         std::ranges::any_of(kOperators, [&](std::string_view sign) { return name.find(sign) != name.npos; });
}

bool is_like_quotient(std::string_view name) {
  const std::size_t slash = name.rfind('/');
  return slash != std::string_view::npos && name.find_first_not_of("0123456789.", slash + 1) == std::string_view::npos;
}

}  // namespace

// No name opens with a digit, and all that come before the letters in ASCII are rare in names.
void LpReader::prefetch_names() {
  scout_.look_ahead(token().text.data(), [&](std::string_view word, int /*place*/) {
    if (word.back() == ':') {
      row_labels_.prefetch(word.substr(0, word.size() - 1));
    } else if (static_cast<unsigned char>(word.front()) >= 'A') {
      column_names_.prefetch(word);
    }
  });
}

int LpReader::column_named(std::string_view name) {
  if (column_names_.is_large() || row_labels_.is_large()) prefetch_names();
  column_line_ = token().line;
  const int column = column_names_.find(name);
  if (column != NameTable::kAbsent) return column;
  add_column(name);
  return model_.columns() - 1;
}

// Any word makes a column, so this is the only place where a slip of the pen can be noticed.
void LpReader::add_column(std::string_view name) {
  require_room(token().line, name, model_.columns(), "columns");
  if (has_typographic_operator(name) || is_like_quotient(name)) {
    warnings_.add(token().line, "{} is read as the name of one column, not as arithmetic", in_quotes(name));
  }
  if (in_list() && lp_keyword_at(name.data()).section != LpSection::none) {
    fail(fmt::format("the keyword {} must start a line", in_quotes(name)));
  }
  if (section_ > LpSection::special_rows) {
    warnings_.add(token().line, "column {} is in neither the objective nor a row", in_quotes(name));
  }
  column_names_.add(name);
  push_in_huge_pages(columns_, {});
  push_in_huge_pages(place_in_terms_, -1);
  push_in_huge_pages(model_.cost, 0.0);
  push_in_huge_pages(model_.column_lower, 0.0);
  push_in_huge_pages(model_.column_upper, kInfinity);
}

void LpReader::read_bound() {
  using enum LpSymbol;
  if (!at(name)) {
    const double value = take_number();
    const LpSymbol relation = take_relation();
    const int column = take_column();
    set_bound(column, mirrored(relation), value);
    if (!at_relation()) return;
    if (relation == equal || !at(relation)) fail("the two relations of a bound must both be <=, or both be >=");
    lexer_.advance();
    set_bound(column, relation, take_number());
    return;
  }
  const int column = take_column();
  if (is_keyword(token().text, "FREE")) {
    lexer_.advance();
    set_bound(column, at_least, -kInfinity);
    set_bound(column, at_most, kInfinity);
  } else if (at_relation()) {
    const LpSymbol relation = take_relation();
    set_bound(column, relation, take_number());
  } else {
    throw LineError(column_line_, fmt::format("expected <=, >=, = or free after {}", in_quotes(column_names_[column])));
  }
}

// Records `column relation value`.
void LpReader::set_bound(int column, LpSymbol relation, double value) {
  FileColumn& facts = columns_[column];
  facts.line = column_line_;
  const auto set = [&](double& bound, bool& is_given) {
    if (std::exchange(is_given, true) && std::isfinite(bound)) {
      warnings_.add(facts.line, "duplicate bound for column {}: the last one counts", in_quotes(column_names_[column]));
    }
    bound = as_bound(value);
  };
  if (relation != LpSymbol::at_most) set(model_.column_lower[column], facts.has_lower);
  if (relation != LpSymbol::at_least) set(model_.column_upper[column], facts.has_upper);
}

void LpReader::read_kind() {
  using enum LpSection;
  const int column = take_column();
  FileColumn& facts = columns_[column];
  facts.line = column_line_;
  facts.is_integer |= section_ != semi_continuous && section_ != partial_integers;
  facts.is_binary |= section_ == binaries;
  facts.is_binary_unless_bounded |= section_ == integers;
  facts.is_semi |= section_ == semi_continuous || section_ == semi_integers;
  facts.is_partial |= section_ == partial_integers;
  if (facts.is_partial && (facts.is_semi || facts.is_integer)) {
    throw LineError(facts.line, fmt::format("column {} cannot be both partially integer and of another kind",
                                            in_quotes(column_names_[column])));
  }
  if (section_ >= semi_continuous && accept(LpSymbol::at_least)) {
    facts.threshold = as_bound(take_number());
  } else if (section_ == partial_integers) {
    fail_expected(">= and the limit of the partial integer");
  }
}

void LpReader::finish_column(int column) {
  FileColumn& facts = columns_[column];
  double& lower = model_.column_lower[column];
  double& upper = model_.column_upper[column];
  const auto warn = [&](std::string_view format) {
    warnings_.add(facts.line, format, in_quotes(column_names_[column]));
  };

  if (facts.is_binary) {
    if (lower < 0.0 || (facts.has_upper && upper > 1.0)) warn("the bounds of the binary column {} are cut to 0 and 1");
    lower = std::max(lower, 0.0);
    upper = std::min(upper, 1.0);
  } else if (facts.is_binary_unless_bounded && !facts.has_upper) {
    if (facts.has_lower || facts.is_semi) {
      warn("column {} is under Integers and not from 0 to 1, so it has no upper bound");
    } else {
      upper = 1.0;
      warn("column {} is under Integers and has no bounds, so it is 0 or 1; Generals has no such default");
    }
  }
  if (facts.is_semi && facts.threshold) {
    if (lower > 0.0) {
      facts.is_semi = false;
      warn("column {} has both a threshold and a positive lower bound, so it cannot be zero");
    }
    lower = lower > 0.0 ? std::max(lower, *facts.threshold) : *facts.threshold;
  } else if (upper < 0.0 && !facts.has_lower) {
    warn("column {} has a negative upper bound, and its lower bound is still 0");
  }

  if (!facts.is_integer && !facts.is_semi && !facts.is_partial) return;
  model_.kinds.resize(model_.columns(), ColumnKind::continuous);
  if (facts.is_partial) {
    model_.kinds[column] = ColumnKind::partial_integer;
    model_.partial_limit.resize(model_.columns(), 0.0);
    model_.partial_limit[column] = *facts.threshold;
  } else if (facts.is_semi) {
    model_.kinds[column] = facts.is_integer ? ColumnKind::semi_integer : ColumnKind::semi_continuous;
  } else {
    model_.kinds[column] = ColumnKind::integer;
  }
}

}  // namespace farkas::io
