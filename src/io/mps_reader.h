#pragma once

#include <cmath>
#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "farkas/model.h"
#include "io/diagnostics.h"
#include "io/mps_lines.h"
#include "io/name_table.h"
#include "io/number.h"
#include "io/word_scout.h"

namespace farkas::io {

/// Which of the alternatives in a file to take. An empty name means the first; for bounds, all in turn.
struct MpsChoices {
  std::string objective;
  std::string rhs;
  std::string ranges;
  std::string bounds;
  bool keep_free_rows = false;
  std::int64_t most_faults = 0;  ///< Entries that may be passed over.
};

struct MpsContent {
  Model model;
  LineWarnings warnings;
  /// Set if an OBJNAME section came too late to be obeyed. The text must then be read again with this objective.
  std::string late_objective;
  std::int64_t faults = 0;  ///< Entries that were passed over.
};

enum class MpsSection : std::uint8_t {
  none,
  name,
  sense,
  objective_name,
  rows,
  special_rows,  ///< Lazy rows and cuts.
  columns,
  rhs,
  ranges,
  bounds,
  half_hessian,
  full_hessian,
  row_hessian,
  sets,
  indicators,
  cones,
  end,
};

/// One pass over an MPS text in one layout, by the rules of `docs/files.md`. Throws `LineError`.
///
/// The sections are in `mps_matrix.cpp` (rows, columns, sides), `mps_bounds.cpp` and `mps_entities.cpp`.
class MpsReader {
 public:
  /// `text` is followed in memory by `kPadding`.
  MpsReader(std::string_view text, MpsLayout layout, const MpsChoices& choices, Deadline& deadline);

  [[nodiscard]] MpsContent read() &&;

 private:
  static constexpr int kObjective = -1;
  static constexpr int kDropped = -2;

  struct FileRow {
    int index = kDropped;  ///< In the model, or `kObjective` or `kDropped`.
    int last_column = -1;  ///< The latest column with an entry here.
  };
  struct RowSides {
    char type = 'N';
    bool has_rhs = false;
    bool has_range = false;
    bool has_indicator = false;
    double rhs = 0.0;
    double range = 0.0;
  };
  struct FileColumn {
    bool is_integer = false;
    bool is_semi = false;
    bool is_partial = false;
    bool has_lower = false;
    std::uint16_t bound_types = 0;  ///< One bit for each type of bound that was given.
  };
  struct NegativeUpper {
    int column = 0;
    std::int64_t line = 0;
  };
  struct HessianEntry {
    int column = 0;
    int row = 0;
    double value = 0.0;
    std::int64_t line = 0;
  };
  /// RHS, RANGES and BOUNDS may each hold several named vectors.
  struct VectorChoice {
    std::string_view section;
    std::string_view name;
    bool is_requested = false;
    bool was_found = false;
  };

  [[nodiscard]] bool may_start_section() const;
  [[nodiscard]] bool start_section();
  void prefetch_names();
  void read_entry();
  void read_or_pass_over_entry();
  void read_sense(std::string_view word);
  void read_objective_name(std::string_view name);
  void finish();

  void read_row();
  void read_column();
  [[nodiscard]] bool read_marker();
  void start_column(std::string_view name);
  void drop_comment_after_entries();
  void read_sides();
  void finish_rows();

  void read_bound();
  void finish_columns();

  void read_hessian();
  void read_set_line();
  [[nodiscard]] bool is_set_header() const;
  void add_member(int set, std::string_view column, std::string_view weight);
  void read_indicator();
  void finish_hessian();

  [[nodiscard]] bool selects(VectorChoice& choice, std::string_view name);
  [[noreturn]] void fail_shape(std::string_view expected) const;
  [[noreturn]] void fail_unknown(std::string_view kind, std::string_view name) const;
  [[noreturn]] void fail_number(std::string_view text) const;

  [[nodiscard]] int row_named(std::string_view name) const {
    const int row = row_names_.find(name);
    if (row == NameTable::kAbsent) fail_unknown("row", name);
    return row;
  }
  [[nodiscard]] int column_named(std::string_view name) const {
    const int column = column_names_.find(name);
    if (column == NameTable::kAbsent) fail_unknown("column", name);
    return column;
  }
  [[nodiscard]] bool is_column(std::string_view name) const { return column_names_.find(name) != NameTable::kAbsent; }
  [[nodiscard]] double coefficient(std::string_view text) const {
    const double value = parse_number(text);
    if (!std::isfinite(value)) fail_number(text);
    return value;
  }
  [[nodiscard]] double bound(std::string_view text) const {
    const double value = parse_number(text);
    if (std::isnan(value)) fail_number(text);
    return std::abs(value) < 1e20 ? value : std::copysign(kInfinity, value);
  }

  MpsLines line_;
  WordScout scout_;
  const MpsChoices& choices_;
  MpsSection section_ = MpsSection::none;
  Model model_;
  LineWarnings warnings_;
  std::int64_t faults_ = 0;
  bool has_sense_comment_ = false;  ///< Whether only a comment has said to maximise.

  std::string_view wanted_objective_;
  std::int64_t wanted_objective_line_ = 0;
  std::string_view late_objective_;
  VectorChoice rhs_;
  VectorChoice ranges_;
  VectorChoice bounds_;

  NameTable row_names_;
  std::vector<FileRow> rows_;
  std::vector<RowSides> sides_;
  NameTable column_names_;
  std::vector<FileColumn> columns_;
  std::string_view current_column_;
  bool is_in_integer_block_ = false;
  std::vector<NegativeUpper> negative_uppers_;
  std::vector<HessianEntry> hessian_;
  std::unordered_map<std::string_view, int> set_numbers_;  ///< Of the latest set with each name.
  std::unordered_set<std::int64_t> memberships_;           ///< One key for each pair of a set and its member.
};

}  // namespace farkas::io
