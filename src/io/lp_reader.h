#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/sparse.h"
#include "farkas/model.h"
#include "io/diagnostics.h"
#include "io/lp_keywords.h"
#include "io/lp_lexer.h"
#include "io/name_table.h"
#include "io/word_scout.h"
#include "model/bounds.h"

namespace farkas::io {

/// Whether the text opens as an LP file does: with a comment, or with a keyword for the objective or the rows.
[[nodiscard]] bool is_lp_format(std::string_view text);

/// One pass over an LP text, by the rules of `docs/files.md`. Each dialect shows in words that the other lacks, so one
/// grammar takes both. Throws `LineError`.
///
/// The sections are in `lp_rows.cpp` (objective, rows, sets) and `lp_columns.cpp` (bounds, kinds).
class LpReader {
 public:
  /// `text` is followed in memory by `kPadding`.
  LpReader(std::string_view text, Deadline& deadline, LineWarnings& warnings)
      : text_(text), lexer_(text, deadline), scout_(text), warnings_(warnings) {}

  [[nodiscard]] Model read() &&;

 private:
  /// Bounds and kinds may come in any order, so they are combined at the end.
  struct FileColumn {
    bool has_lower = false;
    bool has_upper = false;
    bool is_integer = false;
    bool is_binary = false;
    bool is_binary_unless_bounded = false;
    bool is_semi = false;
    bool is_partial = false;
    std::optional<double> threshold;
    std::int64_t line = 0;  ///< The last one that gave a bound or a kind.
  };
  struct Term {
    int column = 0;
    double value = 0.0;
    std::int64_t line = 0;
  };
  struct Product {
    int column = 0;
    int row = 0;
    double value = 0.0;
    std::int64_t line = 0;
  };

  [[nodiscard]] LpKeyword keyword() const;
  [[nodiscard]] bool opens_section(const LpKeyword& word) const;
  void start_section(const LpKeyword& word);
  void read_statement();
  void read_model_name();
  void accept_missing_end();

  void read_objective();
  [[nodiscard]] double read_expression();
  void add_term(int column, double value);
  void merge_terms();
  void clear_terms();
  void read_products(double sign);
  void read_row();
  [[nodiscard]] std::optional<Indicator> read_condition();
  [[nodiscard]] Interval read_sides(double left);
  [[nodiscard]] double read_right_side();
  [[nodiscard]] bool at_lone_number() const;
  [[nodiscard]] bool join_to_last_row(Interval sides, const std::optional<Indicator>& condition);
  void add_row(std::int64_t line, Interval sides, const std::optional<Indicator>& condition);
  void read_set();
  [[nodiscard]] bool at_set_type() const;
  void add_set(std::string_view name, int type);
  void finish_rows();
  void finish_hessian();

  [[nodiscard]] int column_named(std::string_view name);
  void prefetch_names();
  void add_column(std::string_view name);
  void read_bound();
  void set_bound(int column, LpSymbol relation, double value);
  void read_kind();
  void finish_column(int column);

  [[nodiscard]] const LpToken& token() const { return lexer_.token(); }
  [[nodiscard]] bool at(LpSymbol symbol) const { return token().symbol == symbol; }
  [[nodiscard]] bool at_sign() const { return at(LpSymbol::plus) || at(LpSymbol::minus); }
  [[nodiscard]] bool at_relation() const {
    return at(LpSymbol::at_most) || at(LpSymbol::at_least) || at(LpSymbol::equal);
  }
  [[nodiscard]] bool at_column() const {
    return at(LpSymbol::name) && (!token().starts_line || (!at_section() && lexer_.label().empty()));
  }
  [[nodiscard]] bool at_section() const { return at(LpSymbol::end_of_text) || keyword().section != LpSection::none; }
  [[nodiscard]] bool in_objective() const { return section_ == LpSection::minimize || section_ == LpSection::maximize; }
  [[nodiscard]] bool in_list() const {
    return section_ >= LpSection::generals && section_ <= LpSection::partial_integers;
  }

  bool accept(LpSymbol symbol);
  [[nodiscard]] double take_signs();
  /// With its signs. It may be infinite.
  [[nodiscard]] double take_number();
  [[nodiscard]] int take_column();
  [[nodiscard]] LpSymbol take_relation();

  [[noreturn]] void fail(const std::string& cause) const { throw LineError(token().line, cause); }
  [[noreturn]] void fail_expected(std::string_view expected) const;

  std::string_view text_;
  LpLexer lexer_;
  WordScout scout_;
  LineWarnings& warnings_;
  LpSection section_ = LpSection::none;
  LpToken heading_;  ///< The first word of the current section.
  Model model_;

  NameTable column_names_;
  std::vector<FileColumn> columns_;
  NameTable row_labels_;
  SparseMatrix rows_;  ///< The transpose of the matrix.
  std::vector<Product> products_;

  std::string_view label_;  ///< Of the row being read.
  SparseVector terms_;      ///< Of the expression being read, with those of one column summed.
  std::vector<Term> unmerged_terms_;
  std::vector<int> place_in_terms_;
  std::optional<int> repeated_column_;
  std::int64_t column_line_ = 0;  ///< Where a column was last named.
};

/// The relation that holds with its two sides exchanged.
inline LpSymbol mirrored(LpSymbol relation) {
  if (relation == LpSymbol::equal) return relation;
  return relation == LpSymbol::at_most ? LpSymbol::at_least : LpSymbol::at_most;
}

}  // namespace farkas::io
