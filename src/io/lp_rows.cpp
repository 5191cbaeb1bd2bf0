// The objective, the rows and the ordered sets of an LP file.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "base/huge_pages.h"
#include "base/prefetch.h"
#include "io/limits.h"
#include "io/lp_reader.h"
#include "io/names.h"
#include "io/number.h"
#include "io/text.h"

namespace farkas::io {
namespace {

using enum LpSymbol;

void set_side(Interval& sides, LpSymbol relation, double value) {
  if (relation != at_most) sides.lower = value;
  if (relation != at_least) sides.upper = value;
}

/// GLPK states the objective's constant in no other way. NaN for any other comment.
double constant_in_comment(std::string_view comment) {
  constexpr std::string_view kOpening = "* constant term = ";
  if (!comment.starts_with(kOpening)) return std::numeric_limits<double>::quiet_NaN();
  comment.remove_prefix(kOpening.size());
  return parse_number(comment.substr(0, comment.find(' ')));
}

}  // namespace

void LpReader::read_objective() {
  if (section_ == LpSection::maximize) model_.sense = Sense::maximize;
  if (at_section()) return;
  model_.objective_name = lexer_.take_label();
  require_room(token().line, model_.objective_name, 0, "rows");
  model_.offset = read_expression();
  if (const double constant = constant_in_comment(token().comment); !std::isnan(constant)) {
    model_.offset += constant;
    warnings_.add(heading_.line, "the objective's constant {} is taken from the comment after it", constant);
  }
  if (!std::isfinite(model_.offset)) throw LineError(heading_.line, "the objective's constant is infinite");
  for (const auto [j, a] : terms_.view()) model_.cost[j] = a;
  clear_terms();
  unmerged_terms_.shrink_to_fit();
}

// Adds to `terms_`, and returns the sum of the constants.
double LpReader::read_expression() {
  double constant = 0.0;
  for (bool goes_on = at_sign() || at(number) || at(open_bracket) || at_column(); goes_on; goes_on = at_sign()) {
    double factor = take_signs();
    if (at(open_bracket)) {
      read_products(factor);
      continue;
    }
    if (at(number)) {
      factor *= take_number();
      if (!accept(times) && !at_column()) {
        constant += factor;
        continue;
      }
    }
    add_term(take_column(), factor);
    if (at(times) || at(power)) fail("a product of columns belongs in the objective, within [ ... ] / 2");
  }
  merge_terms();
  return constant;
}

// The term waits for the end of its expression, by when its column's place has come from memory.
void LpReader::add_term(int column, double value) {
  prefetch(&place_in_terms_[column]);
  unmerged_terms_.push_back({column, value, column_line_});
}

void LpReader::merge_terms() {
  for (const auto [column, value, line] : unmerged_terms_) {
    int& place = place_in_terms_[column];
    if (place < 0) {
      place = terms_.size();
      terms_.add(column, 0.0);
    } else {
      repeated_column_ = column;
    }
    terms_.value[place] += value;
    if (!std::isfinite(terms_.value[place])) {
      throw LineError(line, fmt::format("the coefficient of {} is infinite", in_quotes(column_names_[column])));
    }
  }
  unmerged_terms_.clear();
}

void LpReader::clear_terms() {
  for (const int j : terms_.index) place_in_terms_[j] = -1;
  terms_.clear();
  repeated_column_.reset();
}

void LpReader::read_products(double sign) {
  if (!in_objective()) {
    const std::string row = label_.empty() ? "this row" : "row " + in_quotes(label_);
    fail(fmt::format("{} is quadratic, and only the objective may be", row));
  }
  const auto take_two = [&](std::string_view expected) {
    if (!at(number) || token().value != 2.0) fail_expected(expected);
    lexer_.advance();
  };
  lexer_.advance();
  for (bool is_first = true; !accept(close_bracket); is_first = false) {
    if (!is_first && !at_sign()) fail_expected("+, - or ]");
    double value = sign * take_signs();
    if (at(number)) {
      value *= take_number();
      accept(times);
    }
    if (std::isinf(value)) fail("the coefficient of a product is infinite");
    const int j = take_column();
    int i = j;
    if (accept(power)) {
      take_two("the exponent 2");
    } else if (accept(times)) {
      i = take_column();
    } else {
      fail_expected("^ 2 or * within [ ... ]");
    }
    products_.push_back({j, i, i == j ? value : value / 2, column_line_});
    if (i != j) products_.push_back({i, j, value / 2, column_line_});
  }
  // Readers disagree on whether brackets that stand alone are halved.
  if (!accept(slash)) fail_expected("/ 2 after ]");
  take_two("/ 2 after ]");
}

void LpReader::read_row() {
  const std::int64_t line = token().line;
  const bool is_upper_side = trimmed(token().comment) == kUpperSideComment;
  label_ = lexer_.take_label();
  const std::optional<Indicator> condition = read_condition();
  const double constant = read_expression();
  if (!at_relation()) fail_expected("+, -, <=, >= or =");

  const std::string_view right = at(equal) ? lexer_.peek().text : "";
  if ((right == "S1" || right == "S2") && constant == 0.0 && !condition) {
    lexer_.advance();
    lexer_.advance();
    add_set(label_, right[1] - '0');
  } else {
    const Interval sides = read_sides(constant);
    if (!is_upper_side || !join_to_last_row(sides, condition)) add_row(line, sides, condition);
  }
  clear_terms();
  if (token().starts_line || !lexer_.label().empty()) return;
  if (at(name))
    fail(fmt::format("{} stands after the row's right side, which must be a number", in_quotes(token().text)));
  fail_expected("the end of the row");
}

// Reads `column = value ->`, if that is what comes.
std::optional<Indicator> LpReader::read_condition() {
  if (!at(name)) return std::nullopt;
  LpLexer ahead = lexer_;
  for (const LpSymbol symbol : {equal, number, arrow}) {
    ahead.advance();
    if (ahead.token().symbol != symbol) return std::nullopt;
  }
  const int column = take_column();
  lexer_.advance();
  const double value = token().value;
  if (value != 0.0 && value != 1.0) {
    fail(fmt::format("an indicator's value must be 0 or 1, not {}", in_quotes(token().text)));
  }
  lexer_.advance();
  lexer_.advance();
  return Indicator{model_.rows(), column, value == 1.0};
}

// Reads the rest of a row, from its first relation on. `left` is the constant before that.
Interval LpReader::read_sides(double left) {
  const std::int64_t line = token().line;
  const LpSymbol relation = take_relation();
  Interval sides;
  double constant = left;
  if (terms_.size() > 0 || at_lone_number()) {
    set_side(sides, relation, read_right_side());
  } else {
    if (!at_sign() && !at(number) && !at_column()) fail_expected("a number or a column");
    constant = read_expression();
    set_side(sides, mirrored(relation), as_bound(left));
    if (at_relation()) {
      if (relation == equal || !at(relation)) fail("the two relations of a range must both be <=, or both be >=");
      lexer_.advance();
      set_side(sides, relation, read_right_side());
    }
  }
  if (!std::isfinite(constant) || std::isnan(sides.lower) || std::isnan(sides.upper)) {
    throw LineError(line, "a term of the row is infinite");
  }
  return {sides.lower - constant, sides.upper - constant};
}

// A sign on the next line opens the next row.
double LpReader::read_right_side() {
  double sum = take_number();
  while (at_sign() && !token().starts_line) sum += take_number();
  return as_bound(sum);
}

// Whether a number is all that is left of the line, as in a row without columns.
bool LpReader::at_lone_number() const {
  LpLexer ahead = lexer_;
  if (at_sign()) ahead.advance();
  return ahead.token().symbol == number && ahead.peek().starts_line;
}

// The comment alone decides nothing: the two rows must mean what the one range does.
bool LpReader::join_to_last_row(Interval sides, const std::optional<Indicator>& condition) {
  const int last = model_.rows() - 1;
  if (last < 0 || model_.row_upper[last] < kInfinity || sides.lower > -kInfinity) return false;
  const Indicator* earlier = model_.indicators.empty() ? nullptr : &model_.indicators.back();
  if ((earlier != nullptr && earlier->row == last) != condition.has_value()) return false;
  if (condition && (earlier->column != condition->column || earlier->active_value != condition->active_value)) {
    return false;
  }
  const SparseView entries = slice(rows_, last);
  if (entries.size() != terms_.size() - std::ranges::count(terms_.value, 0.0)) return false;
  for (const auto [j, a] : entries) {
    if (place_in_terms_[j] < 0 || terms_.value[place_in_terms_[j]] != a) return false;
  }
  model_.row_upper[last] = sides.upper;
  return true;
}

void LpReader::add_row(std::int64_t line, Interval sides, const std::optional<Indicator>& condition) {
  require_room(line, label_, model_.rows(), "rows");
  if (terms_.size() > kMostEntries - rows_.nonzeros()) fail_too_many(line, kMostEntries, "entries");
  if (!label_.empty() && !row_labels_.add(label_)) {
    throw LineError(line, fmt::format("duplicate row {}", in_quotes(label_)));
  }
  for (const auto [j, a] : terms_.view()) {
    if (a == 0.0) continue;
    push_in_huge_pages(rows_.index, j);
    push_in_huge_pages(rows_.value, a);
  }
  close_vector(rows_);
  push_in_huge_pages(model_.row_names, std::string(label_));
  model_.row_lower.push_back(sides.lower);
  model_.row_upper.push_back(sides.upper);
  if (condition) model_.indicators.push_back(*condition);
}

void LpReader::read_set() {
  const std::string_view set_name = lexer_.take_label();
  if (!at_set_type()) fail_expected("S1:: or S2:: to open a set");
  const int type = token().text[1] - '0';
  lexer_.advance();
  lexer_.advance();
  while (!at_section() && !at_set_type()) {
    // Both a member and the name of the next set end in a colon, but only a member has a number after it.
    LpLexer ahead = lexer_;
    const std::string_view member = ahead.take_label();
    if (member.empty()) fail_expected("a set's member as column:weight");
    if (ahead.token().symbol == name) break;
    const int column = column_named(member);
    lexer_ = ahead;
    add_term(column, take_number());
  }
  merge_terms();
  add_set(set_name, type);
  clear_terms();
}

bool LpReader::at_set_type() const {
  return (is_keyword(token().text, "S1") || is_keyword(token().text, "S2")) && lexer_.peek().symbol == double_colon;
}

void LpReader::add_set(std::string_view set_name, int type) {
  if (repeated_column_) {
    throw LineError(column_line_, fmt::format("duplicate member {} of set {}",
                                              in_quotes(column_names_[*repeated_column_]), in_quotes(set_name)));
  }
  model_.sets.push_back({type, terms_.index, terms_.value, std::string(set_name)});
}

void LpReader::finish_rows() {
  rows_.rows = model_.columns();
  model_.matrix = transposed(rows_);
  if (row_labels_.size() < model_.rows()) name_the_unnamed(model_.row_names, "R");
}

void LpReader::finish_hessian() {
  if (products_.empty()) return;
  const auto position = [](const Product& product) { return std::pair(product.column, product.row); };
  std::ranges::stable_sort(products_, {}, position);
  SparseMatrix& matrix = model_.hessian;
  matrix.rows = model_.columns();
  matrix.start.assign(model_.columns() + 1, 0);
  double sum = 0.0;
  for (std::size_t k = 0; k < products_.size(); ++k) {
    sum += products_[k].value;
    if (std::isinf(sum)) {
      throw LineError(products_[k].line, fmt::format("the coefficient of the product of {} and {} is infinite",
                                                     in_quotes(column_names_[products_[k].column]),
                                                     in_quotes(column_names_[products_[k].row])));
    }
    if (sum == 0.0 || (k + 1 < products_.size() && position(products_[k + 1]) == position(products_[k]))) continue;
    push_entry(matrix, products_[k].row, std::exchange(sum, 0.0));
    ++matrix.start[products_[k].column + 1];
  }
  std::partial_sum(matrix.start.begin(), matrix.start.end(), matrix.start.begin());
}

}  // namespace farkas::io
