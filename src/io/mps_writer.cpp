// Free MPS, with its fields at the columns of fixed MPS as long as they fit.
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "base/sparse.h"
#include "io/model_text.h"
#include "io/mps_lines.h"
#include "io/number.h"
#include "model/bounds.h"

namespace farkas::io {
namespace {

struct MpsRow {
  std::string_view type;
  double rhs = 0.0;
  double range = 0.0;
};

/// A reader finds the second side by a rounded sum, so the side and width are chosen for which that is exact.
MpsRow as_range(Interval sides) {
  const double width = sides.upper - sides.lower;
  for (const double range : {width, std::nextafter(width, 0.0), std::nextafter(width, kInfinity)}) {
    if (sides.lower + range == sides.upper) return {"G", sides.lower, range};
    if (sides.upper - range == sides.lower) return {"L", sides.upper, range};
  }
  return std::abs(sides.lower) < std::abs(sides.upper) ? MpsRow{"G", sides.lower, width}
                                                       : MpsRow{"L", sides.upper, width};
}

/// Empty if one row cannot have these sides. A free row is no N row, because readers drop those.
std::optional<MpsRow> as_one_row(Interval sides) {
  if (sides.lower == -kInfinity) return MpsRow{"L", sides.upper};
  if (sides.upper == kInfinity) return MpsRow{"G", sides.lower};
  if (sides.lower == sides.upper) return MpsRow{"E", sides.lower};
  if (sides.empty() || sides.upper - sides.lower >= kInfiniteBound) return std::nullopt;
  return as_range(sides);
}

class MpsWriter {
 public:
  MpsWriter(const Model& model, FileNames& names, const WriteOptions& options)
      : model_(model), names_(names), options_(options), bound_vector_(names.column_pool.claim_like("BND")) {}

  std::string write() && {
    text_ += names_.model.empty() ? "NAME\n" : "NAME          " + names_.model + '\n';
    if (model_.sense == Sense::maximize) text_ += "OBJSENSE\n    MAX\n";
    write_rows();
    write_columns();
    write_sides();
    write_bounds();
    write_hessian();
    write_sets();
    write_indicators();
    text_ += "ENDATA\n";
    return std::move(text_);
  }

 private:
  static constexpr int kNoTwin = -1;

  void write_rows() {
    for (int i = 0; i < model_.rows(); ++i) {
      const Interval sides = row_bounds(model_, i);
      rows_.push_back(as_one_row(sides).value_or(MpsRow{"G", sides.lower}));
    }
    twins_.assign(model_.rows(), kNoTwin);
    for (int i = 0; i < model_.rows(); ++i) {
      const Interval sides = row_bounds(model_, i);
      if (as_one_row(sides)) continue;
      twins_[i] = size_of(rows_);
      rows_.push_back({"L", sides.upper});
      names_.rows.push_back(names_.row_pool.claim_like(names_.rows[i] + "_upper"));
    }
    text_ += "ROWS\n";
    line({"N", names_.objective});
    for (int i = 0; i < size_of(rows_); ++i) line({rows_[i].type, names_.rows[i]});
  }

  void write_columns() {
    text_ += "COLUMNS\n";
    bool is_in_integer_block = false;
    const auto mark = [&](bool is_integer) {
      if (std::exchange(is_in_integer_block, is_integer) == is_integer) return;
      line({"", "MARKER", "'MARKER'", "", is_integer ? "'INTORG'" : "'INTEND'"});
    };
    for (int j = 0; j < model_.columns(); ++j) {
      mark(model_.kind(j) == ColumnKind::integer || model_.kind(j) == ColumnKind::semi_integer);
      const std::string& column = names_.columns[j];
      const SparseView entries = slice(model_.matrix, j);
      if (model_.cost[j] != 0.0 || entries.empty()) add_entry(column, names_.objective, model_.cost[j]);
      for (const auto [i, a] : entries) {
        add_entry(column, names_.rows[i], a);
        if (twins_[i] != kNoTwin) add_entry(column, names_.rows[twins_[i]], a);
      }
      flush_entry(column);
    }
    mark(false);
  }

  // The vectors are named unlike any row or column, or a reader could take their names for left out.
  void write_sides() {
    text_ += "RHS\n";
    const std::string rhs = names_.row_pool.claim_like("RHS");
    if (model_.offset != 0.0) add_entry(rhs, names_.objective, -model_.offset);
    for (int i = 0; i < size_of(rows_); ++i) {
      if (rows_[i].rhs != 0.0) add_entry(rhs, names_.rows[i], rows_[i].rhs);
    }
    flush_entry(rhs);

    heading_ = "RANGES\n";
    const std::string ranges = names_.row_pool.claim_like("RNG");
    for (int i = 0; i < size_of(rows_); ++i) {
      if (rows_[i].range != 0.0) add_entry(ranges, names_.rows[i], rows_[i].range);
    }
    flush_entry(ranges);
  }

  void write_bounds() {
    heading_ = "BOUNDS\n";
    for (int j = 0; j < model_.columns(); ++j) {
      write_bounds_of(j);
      if (model_.kind(j) == ColumnKind::partial_integer) bound("PI", j, as_bound(model_.partial_limit[j]));
    }
  }

  // In some readers MI also sets the upper bound, and a negative UP also the lower. The order undoes both.
  void write_bounds_of(int j) {
    const auto [lower, upper] = column_bounds(model_, j);
    const ColumnKind kind = model_.kind(j);
    if (!is_semi(kind) && lower == upper) return bound("FX", j, lower);
    if (!is_semi(kind) && lower == -kInfinity && upper == kInfinity) return bound("FR", j);

    const bool states_both = kind != ColumnKind::continuous || upper < 0.0;
    const bool has_lower_line = lower > -kInfinity && (states_both || lower != 0.0);
    if (lower == -kInfinity) bound("MI", j);
    if (has_lower_line && upper >= 0.0) bound("LO", j, lower);
    if (is_semi(kind)) {
      bound(kind == ColumnKind::semi_integer ? "SI" : "SC", j, upper);
    } else if (upper < kInfinity) {
      bound("UP", j, upper);
    } else if (states_both) {
      bound("PL", j);
    }
    if (has_lower_line && upper < 0.0) bound("LO", j, lower);
  }

  void write_hessian() {
    heading_ = "QUADOBJ\n";
    for (int j = 0; j < model_.hessian.columns(); ++j) {
      for (const auto [i, a] : slice(model_.hessian, j)) line({"", names_.columns[j], names_.columns[i], number(a)});
    }
  }

  // Weights are never rounded, because a tie would lose their order.
  void write_sets() {
    heading_ = "SOS\n";
    for (int k = 0; k < size_of(model_.sets); ++k) {
      const OrderedSet& set = model_.sets[k];
      line({set.type == 1 ? "S1" : "S2", names_.sets[k]});
      for (int member = 0; member < size_of(set.columns); ++member) {
        line({"", names_.columns[set.columns[member]], "", NumberText(set.weights[member])});
      }
    }
  }

  void write_indicators() {
    heading_ = "INDICATORS\n";
    for (const auto [row, column, active_value] : model_.indicators) {
      for (const int i : {row, twins_[row]}) {
        if (i != kNoTwin) line({"IF", names_.rows[i], names_.columns[column], active_value ? "1" : "0"});
      }
    }
  }

  void bound(std::string_view type, int j) { line({type, bound_vector_, names_.columns[j]}); }
  void bound(std::string_view type, int j, double value) {
    line({type, bound_vector_, names_.columns[j], number(value)});
  }

  void add_entry(std::string_view owner, std::string_view row, double value) {
    if (waiting_row_.empty()) {
      waiting_row_ = row;
      waiting_value_ = value;
      if (options_.one_entry_per_line) flush_entry(owner);
    } else {
      line({"", owner, std::exchange(waiting_row_, {}), number(waiting_value_), row, number(value)});
    }
  }

  void flush_entry(std::string_view owner) {
    if (!waiting_row_.empty()) line({"", owner, std::exchange(waiting_row_, {}), number(waiting_value_)});
  }

  void line(std::initializer_list<std::string_view> fields) {
    text_ += std::exchange(heading_, {});
    append_mps_line(text_, fields);
  }

  /// Not every reader takes `inf`.
  [[nodiscard]] NumberText number(double value) const {
    return NumberText(std::isinf(value) ? std::copysign(1e30, value) : value, options_.full_precision);
  }

  const Model& model_;
  FileNames& names_;
  const WriteOptions& options_;
  std::string bound_vector_;
  std::vector<MpsRow> rows_;
  std::vector<int> twins_;  ///< For each row of the model, the further row that holds its upper side, or `kNoTwin`.
  std::string text_;
  std::string_view heading_;      ///< Of a section that is left out unless it gets a line.
  std::string_view waiting_row_;  ///< Of the entry that waits for a second one to share its line.
  double waiting_value_ = 0.0;
};

}  // namespace

std::string mps_text(const Model& model, FileNames& names, const WriteOptions& options) {
  return MpsWriter(model, names, options).write();
}

}  // namespace farkas::io
