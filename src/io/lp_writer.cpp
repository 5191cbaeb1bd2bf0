// The CPLEX dialect of the LP format, and the Xpress section for partial integers, which it lacks.
#include <cmath>
#include <initializer_list>
#include <utility>
#include <vector>

#include "base/sparse.h"
#include "io/lp_keywords.h"
#include "io/model_text.h"
#include "io/number.h"
#include "model/bounds.h"

namespace farkas::io {
namespace {

class LpWriter {
 public:
  LpWriter(const Model& model, FileNames& names, const WriteOptions& options)
      : model_(model), names_(names), options_(options) {}

  std::string write() && {
    if (!names_.model.empty()) line({"\\", kModelNameComment, " ", names_.model});
    write_objective();
    write_rows();
    write_bounds();
    write_kinds();
    write_sets();
    text_ += "End\n";
    return std::move(text_);
  }

 private:
  // Readers number the columns as they meet them, so the objective lists them all, zero costs too.
  void write_objective() {
    line({model_.sense == Sense::maximize ? "Maximize" : "Minimize"});
    open_statement(names_.objective);
    for (int j = 0; j < model_.columns(); ++j) add_term(model_.cost[j], {names_.columns[j]});
    if (model_.hessian.nonzeros() > 0) write_products();
    if (model_.offset != 0.0) add_term(model_.offset, {});
    text_ += '\n';
  }

  void write_products() {
    break_line_if_due();
    text_ += " + [";
    may_break_line_ = false;
    is_first_term_ = true;
    for (int j = 0; j < model_.columns(); ++j) {
      for (const auto [i, a] : slice(model_.hessian, j)) {
        if (i == j) {
          add_term(a, {names_.columns[j], "^", "2"});
        } else if (std::isfinite(2 * a)) {
          add_term(2 * a, {names_.columns[j], "*", names_.columns[i]});
        } else {
          add_term(a, {names_.columns[j], "*", names_.columns[i]});
          add_term(a, {names_.columns[i], "*", names_.columns[j]});
        }
      }
    }
    text_ += " ] / 2";
  }

  void write_rows() {
    line({"Subject To"});
    const SparseMatrix rows = transposed(model_.matrix);
    std::vector<const Indicator*> conditions(model_.rows());
    for (const Indicator& indicator : model_.indicators) conditions[indicator.row] = &indicator;

    for (int i = 0; i < model_.rows(); ++i) {
      const auto write = [&](std::string_view name, std::string_view relation, double side) {
        write_left_side(name, conditions[i], slice(rows, i));
        // Not every reader takes `inf` in a row.
        line({relation, number(std::isinf(side) ? std::copysign(1e30, side) : side)});
      };
      const auto [lower, upper] = row_bounds(model_, i);
      if (lower == upper) {
        write(names_.rows[i], " = ", lower);
      } else if (lower == -kInfinity) {
        write(names_.rows[i], " <= ", upper);
      } else {
        write(names_.rows[i], " >= ", lower);
        if (upper == kInfinity) continue;
        line({" \\ ", kUpperSideComment});
        write(names_.row_pool.claim_like(names_.rows[i] + "_upper"), " <= ", upper);
      }
    }
  }

  void write_left_side(std::string_view name, const Indicator* condition, SparseView entries) {
    open_statement(name);
    if (condition != nullptr) {
      append({" ", names_.columns[condition->column], condition->active_value ? " = 1 ->" : " = 0 ->"});
    }
    for (const auto [j, a] : entries) add_term(a, {names_.columns[j]});
    if (!entries.empty()) return;
    text_ += " 0";
    if (model_.columns() > 0) append({" ", names_.columns[0]});
  }

  void write_bounds() {
    heading_ = "Bounds\n";
    for (int j = 0; j < model_.columns(); ++j) {
      const auto [lower, upper] = column_bounds(model_, j);
      const std::string& name = names_.columns[j];
      if (lower == -kInfinity && upper == kInfinity) {
        line({" ", name, " free"});
      } else if (lower == upper) {
        line({" ", name, " = ", number(lower)});
      } else if (upper == kInfinity && model_.kind(j) != ColumnKind::continuous) {
        line({" ", number(lower), " <= ", name, " <= +inf"});
      } else if (upper < kInfinity) {
        line({" ", number(lower), " <= ", name, " <= ", number(upper)});
      } else if (lower != 0.0) {
        line({" ", name, " >= ", number(lower)});
      }
    }
  }

  void write_kinds() {
    using enum ColumnKind;
    const auto is_binary = [&](int j) {
      return model_.kind(j) == integer && model_.column_lower[j] == 0.0 && model_.column_upper[j] == 1.0;
    };
    const auto write_list = [&](std::string_view heading, const auto& belongs) {
      heading_ = heading;
      for (int j = 0; j < model_.columns(); ++j) {
        if (belongs(j)) line({" ", names_.columns[j]});
      }
    };
    write_list("Binaries\n", is_binary);
    write_list("Generals\n",
               [&](int j) { return (model_.kind(j) == integer && !is_binary(j)) || model_.kind(j) == semi_integer; });
    write_list("Semi-continuous\n", [&](int j) { return is_semi(model_.kind(j)); });
    heading_ = "Partial integer\n";
    for (int j = 0; j < model_.columns(); ++j) {
      if (model_.kind(j) == partial_integer) line({" ", names_.columns[j], " >= ", number(model_.partial_limit[j])});
    }
  }

  // Weights are never rounded, because a tie would lose their order.
  void write_sets() {
    if (!model_.sets.empty()) text_ += "SOS\n";
    for (int k = 0; k < size_of(model_.sets); ++k) {
      const OrderedSet& set = model_.sets[k];
      open_statement(names_.sets[k]);
      text_ += set.type == 1 ? " S1::" : " S2::";
      for (int member = 0; member < size_of(set.columns); ++member) {
        break_line_if_due();
        append({" ", names_.columns[set.columns[member]], ":", NumberText(set.weights[member])});
      }
      text_ += '\n';
    }
  }

  void open_statement(std::string_view label) {
    line_start_ = text_.size();
    may_break_line_ = false;
    is_first_term_ = true;
    append({" ", label, ":"});
  }

  /// Without `words`, a constant.
  void add_term(double coefficient, std::initializer_list<std::string_view> words) {
    break_line_if_due();
    if (coefficient < 0.0 || !is_first_term_) text_ += coefficient < 0.0 ? " -" : " +";
    is_first_term_ = false;
    if (std::abs(coefficient) != 1.0 || words.size() == 0) append({" ", number(std::abs(coefficient))});
    for (const std::string_view word : words) append({" ", word});
  }

  /// Is called before each term.
  void break_line_if_due() {
    constexpr std::size_t kWidth = 72;
    const bool is_full = options_.one_entry_per_line || text_.size() - line_start_ >= kWidth;
    if (!std::exchange(may_break_line_, true) || !is_full) return;
    line_start_ = text_.size() + 1;
    text_ += "\n  ";
  }

  void append(std::initializer_list<std::string_view> pieces) {
    for (const std::string_view piece : pieces) text_ += piece;
  }

  void line(std::initializer_list<std::string_view> pieces) {
    text_ += std::exchange(heading_, {});
    append(pieces);
    text_ += '\n';
  }

  [[nodiscard]] NumberText number(double value) const { return NumberText(value, options_.full_precision); }

  const Model& model_;
  FileNames& names_;
  const WriteOptions& options_;
  std::string text_;
  std::string_view heading_;  ///< Of a section that is left out unless it gets a line.
  std::size_t line_start_ = 0;
  bool may_break_line_ = false;
  bool is_first_term_ = true;
};

}  // namespace

std::string lp_text(const Model& model, FileNames& names, const WriteOptions& options) {
  return LpWriter(model, names, options).write();
}

}  // namespace farkas::io
