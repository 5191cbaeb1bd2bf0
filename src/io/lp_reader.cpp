// The order of sections, and the smallest steps of reading.
#include "io/lp_reader.h"

#include <fmt/core.h>

#include <cmath>
#include <utility>

#include "io/text.h"

namespace farkas::io {
namespace {

bool ends_statement(char c) { return is_line_end(c) || c == '\\'; }
bool is_lower_case(char c) { return c != upper_case(c); }

/// That format has C's comments, and reads `max: 3 x + 2 y;`.
bool is_lp_solve_format(std::string_view text) {
  if (text.starts_with("/*") || text.starts_with("//")) return true;
  const std::size_t size = lp_keyword_at(text.data()).text.size();
  return size > 0 && text.substr(size).starts_with(':') && text.ends_with(';');
}

}  // namespace

bool is_lp_format(std::string_view text) {
  text = trimmed(text);
  const LpSection section = lp_keyword_at(text.data()).section;
  return text.starts_with('\\') || is_lp_solve_format(text) || section == LpSection::minimize ||
         section == LpSection::maximize || section == LpSection::rows;
}

Model LpReader::read() && {
  if (is_lp_solve_format(trimmed(text_))) {
    fail("this is lp_solve's own LP format, which Farkas does not read; write the model as MPS or CPLEX LP");
  }
  read_model_name();
  while (section_ != LpSection::end) {
    if (at(LpSymbol::end_of_text)) {
      accept_missing_end();
    } else if (const LpKeyword word = keyword(); word.section != LpSection::none) {
      start_section(word);
    } else {
      read_statement();
    }
  }
  if (at(LpSymbol::name) && lp_keyword_at(token().text.data()).section != LpSection::none) {
    warnings_.add(token().line, "{} comes after End, so it is ignored", in_quotes(token().text));
  }
  for (int j = 0; j < model_.columns(); ++j) finish_column(j);
  columns_ = std::vector<FileColumn>();
  column_names_.stop_finding();
  row_labels_.stop_finding();
  model_.column_names = column_names_.copy_of_names();
  finish_rows();
  finish_hessian();
  return std::move(model_);
}

void LpReader::read_model_name() {
  const std::string_view opening(text_.data(), token().text.data());
  const std::size_t mark = opening.find(kModelNameComment);
  if (mark == std::string_view::npos) return;
  const std::string_view rest = opening.substr(mark + kModelNameComment.size());
  model_.name = trimmed(rest.substr(0, rest.find_first_of("\r\n")));
}

// Both dialects let End be left out. But a file that was cut short nearly always stops within a line.
void LpReader::accept_missing_end() {
  if (section_ == LpSection::none) fail_expected("Minimize or Maximize");
  if (!is_line_end(text_.back())) fail("the file stops within a line and without End, so it is truncated");
  warnings_.add(token().line, "the file ends without End, so it may be truncated");
  section_ = LpSection::end;
}

LpKeyword LpReader::keyword() const {
  if (!at(LpSymbol::name) || !token().starts_line) return {};
  const LpKeyword word = lp_keyword_at(token().text.data());
  return word.section != LpSection::none && opens_section(word) ? word : LpKeyword();
}

// Columns and rows do get names like `bin`, `gen` and `end`. What follows the word tells most of them from keywords,
// and the layout of the file tells the rest. Where neither does, a guess could change the model unnoticed.
bool LpReader::opens_section(const LpKeyword& word) const {
  if (section_ == LpSection::none || word.text.size() > token().text.size()) return true;
  const char* const next = skip_indentation(word.text.data() + word.text.size());
  const bool is_column = column_names_.find(word.text) != NameTable::kAbsent;
  const bool is_indented = token().indentation > heading_.indentation;
  const bool is_like_heading = !is_indented && is_lower_case(word.text[0]) == is_lower_case(heading_.text[0]);
  const bool rows_are_due = in_objective() && word.section == LpSection::rows;

  if (*next == ':') {
    if (!ends_statement(*skip_indentation(next + 1))) return false;
    if (rows_are_due || in_objective() || !is_like_heading) return rows_are_due;
    fail(fmt::format("{} may be a label or a section: indent a label, and write a section without the colon",
                     in_quotes(word.text)));
  }
  if (*next == '+' || *next == '-') return rows_are_due && !is_column;
  if (std::string_view("<>=*^]").find(*next) != std::string_view::npos) return false;
  if (section_ == LpSection::bounds && !ends_statement(*next) && is_keyword(lexer_.peek().text, "FREE")) return false;
  if (word.section == LpSection::end) {
    if (!ends_statement(*next)) return false;
    if (lexer_.peek().symbol == LpSymbol::end_of_text) return true;
  }
  if (!is_column) return true;
  if (!in_list()) return !is_indented;
  if (!is_like_heading) return false;
  fail(fmt::format("{} may be a column or a section: indent a column, and spell a section differently",
                   in_quotes(word.text)));
}

void LpReader::start_section(const LpKeyword& word) {
  using enum LpSection;
  const bool is_objective = word.section == minimize || word.section == maximize;
  if (word.section == unsupported) fail(fmt::format("the section {} is not supported", in_quotes(word.text)));
  if (section_ == none && !is_objective && word.section != rows) fail_expected("Minimize or Maximize");
  if (section_ != none && is_objective) fail("there can be only one objective, and it comes first");
  if (section_ != none && word.section == rows && !in_objective()) {
    fail(fmt::format("{} must come straight after the objective, not after the section {} of line {}",
                     in_quotes(word.text), in_quotes(heading_.text), heading_.line));
  }
  section_ = word.section;
  heading_ = token();
  lexer_.resume_at(word.text.data() + word.text.size());
  accept(LpSymbol::colon);
  if (is_objective) read_objective();
}

void LpReader::read_statement() {
  using enum LpSection;
  switch (section_) {
    case none:
      fail_expected("Minimize or Maximize");
    case minimize:
    case maximize:
      fail_expected("+, - or Subject To");
    case rows:
    case special_rows:
      return read_row();
    case bounds:
      return read_bound();
    case sets:
      return read_set();
    default:
      return read_kind();
  }
}

bool LpReader::accept(LpSymbol symbol) {
  if (!at(symbol)) return false;
  lexer_.advance();
  return true;
}

double LpReader::take_signs() {
  double sign = 1.0;
  for (; at_sign(); lexer_.advance()) {
    if (at(LpSymbol::minus)) sign = -sign;
  }
  return sign;
}

double LpReader::take_number() {
  const double sign = take_signs();
  if (!at(LpSymbol::number)) fail_expected("a number");
  const double value = token().value;
  if (std::isnan(value)) fail(not_a_number(token().text));
  lexer_.advance();
  return sign * value + 0.0;  // Adding zero turns -0 into 0.
}

int LpReader::take_column() {
  if (!at_column()) fail_expected("a column");
  const int column = column_named(token().text);
  lexer_.advance();
  return column;
}

LpSymbol LpReader::take_relation() {
  if (!at_relation()) fail_expected("<=, >= or =");
  const LpSymbol relation = token().symbol;
  lexer_.advance();
  return relation;
}

void LpReader::fail_expected(std::string_view expected) const {
  if (at(LpSymbol::end_of_text)) fail(fmt::format("expected {}, but the file ends, so it is truncated", expected));
  if (at(LpSymbol::number) && std::isnan(token().value)) fail(not_a_number(token().text));
  fail(fmt::format("expected {}, but found {}", expected, in_quotes(token().text)));
}

}  // namespace farkas::io
