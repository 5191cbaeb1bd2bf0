// The order of sections, and the messages.
#include "io/mps_reader.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/huge_pages.h"
#include "io/text.h"

namespace farkas::io {
namespace {

MpsSection section_named(std::string_view word) {
  using enum MpsSection;
  static constexpr std::array<std::pair<std::string_view, MpsSection>, 22> kSections = {{
      {"NAME", name},
      {"OBJSENSE", sense},
      {"OBJSENS", sense},
      {"OBJNAME", objective_name},
      {"ROWS", rows},
      {"LAZYCONS", special_rows},
      {"USERCUTS", special_rows},
      {"DELAYEDROWS", special_rows},
      {"MODELCUTS", special_rows},
      {"COLUMNS", columns},
      {"RHS", rhs},
      {"RANGES", ranges},
      {"BOUNDS", bounds},
      {"QUADOBJ", half_hessian},
      {"QMATRIX", full_hessian},
      {"QSECTION", row_hessian},
      {"QCMATRIX", row_hessian},
      {"SOS", sets},
      {"SETS", sets},
      {"INDICATORS", indicators},
      {"CSECTION", cones},
      {"ENDATA", end},
  }};
  for (const auto& [keyword, section] : kSections) {
    if (is_keyword(word, keyword)) return section;
  }
  return none;
}

}  // namespace

MpsReader::MpsReader(std::string_view text, MpsLayout layout, const MpsChoices& choices, Deadline& deadline)
    : line_(text, layout, deadline),
      scout_(text),
      choices_(choices),
      wanted_objective_(choices.objective),
      rhs_{"RHS", choices.rhs, !choices.rhs.empty()},
      ranges_{"RANGES", choices.ranges, !choices.ranges.empty()},
      bounds_{"BOUNDS", choices.bounds, !choices.bounds.empty()} {
  // PuLP states the sense in no other way.
  has_sense_comment_ = is_keyword(trimmed(text).substr(0, 10), "*SENSE:MAX");
  // Few files spend fewer bytes than this on an entry, and pages that stay untouched cost nothing.
  constexpr std::size_t kBytesPerEntry = 16;
  reserve_in_huge_pages(model_.matrix.index, text.size() / kBytesPerEntry);
  reserve_in_huge_pages(model_.matrix.value, text.size() / kBytesPerEntry);
}

MpsContent MpsReader::read() && {
  constexpr const char* kTruncated = "the file ends without ENDATA, so it is truncated";
  while (section_ != MpsSection::end) {
    if (!line_.advance()) line_.fail(kTruncated);
    if (row_names_.is_large() || column_names_.is_large()) prefetch_names();
    try {
      if (!may_start_section() || !start_section()) read_or_pass_over_entry();
    } catch (const LineError& error) {
      if (section_ == MpsSection::none || !line_.is_last()) throw;
      line_.fail(fmt::format("{}; {}", error.what(), kTruncated));
    }
  }
  if (const std::string_view word = line_.next_word(); section_named(word) != MpsSection::none) {
    warnings_.add(line_.number(), "{} comes after ENDATA, so it is ignored", in_quotes(word));
  }
  finish();
  return {std::move(model_), std::move(warnings_), std::string(late_objective_), faults_};
}

// Rows stand in the second and fourth fields, and columns in the first or, in BOUNDS, the third.
void MpsReader::prefetch_names() {
  const bool is_bounds = section_ == MpsSection::bounds;
  const int column_place = is_bounds ? 2 : section_ == MpsSection::columns ? 0 : -1;
  scout_.look_ahead(line_[0].data(), [&](std::string_view word, int place) {
    if (place == column_place) column_names_.prefetch(word);
    if (place % 2 == 1 && !is_bounds) row_names_.prefetch(word);
  });
}

// A line may be indented by mistake. It is still a heading where it cannot be an entry.
bool MpsReader::may_start_section() const {
  using enum MpsSection;
  if (!line_.is_indented()) return true;
  if (section_ == none || section_ == name) return true;
  if (line_.size() > 1 || section_named(line_[0]) == none) return false;
  if (section_ == objective_name) return !wanted_objective_.empty();
  return section_ != special_rows || row_names_.find(line_[0]) == NameTable::kAbsent;
}

// Returns false for an entry that merely lacks its indentation.
bool MpsReader::start_section() {
  using enum MpsSection;
  const MpsSection next = section_named(line_[0]);
  if (next == none) {
    if (line_.size() > 1 || section_ == none || section_ == sense || section_ == objective_name) return false;
    line_.fail(fmt::format("unknown section {}", in_quotes(line_[0])));
  }
  const bool takes_text = next == name || next == objective_name || next == row_hessian || next == cones;
  if (!takes_text && line_.size() > 2) return false;

  section_ = next;
  if (next == name) {
    model_.name = line_.rest();
  } else if (next == sense && line_.size() > 1) {
    read_sense(line_[1]);
  } else if (next == objective_name && line_.size() > 1) {
    read_objective_name(line_.rest());
  } else if (next == cones) {
    line_.fail("cones (CSECTION) are not supported");
  } else if (next == row_hessian) {
    const bool is_objective = line_.size() == 1 || line_.rest() == model_.objective_name;
    if (!is_objective || !is_keyword(line_[0], "QSECTION")) {
      line_.fail(
          fmt::format("row {} is quadratic ({}), and only the objective may be", in_quotes(line_.rest()), line_[0]));
    }
    section_ = half_hessian;
  }
  return true;
}

// A fault in the sense, in the choice of objective, or before any section is never passed over.
void MpsReader::read_or_pass_over_entry() {
  try {
    read_entry();
  } catch (const LineError& error) {
    if (faults_ == choices_.most_faults || section_ < MpsSection::rows) throw;
    ++faults_;
    warnings_.add(error.line, "{}; passed over, as MPSERRIGNORE allows", error.what());
  }
}

void MpsReader::read_entry() {
  using enum MpsSection;
  switch (section_) {
    case columns:
      return read_column();
    case rows:
    case special_rows:
      return read_row();
    case rhs:
    case ranges:
      return read_sides();
    case bounds:
      return read_bound();
    case half_hessian:
    case full_hessian:
      return read_hessian();
    case sets:
      return read_set_line();
    case indicators:
      return read_indicator();
    case sense:
      if (line_.size() != 1) fail_shape("MIN or MAX");
      return read_sense(line_[0]);
    case objective_name:
      if (line_.size() != 1) fail_shape("the name of a row");
      return read_objective_name(line_[0]);
    default:
      line_.fail(fmt::format("expected an MPS section such as ROWS{}, but found {}",
                             section_ == none ? ", or the Minimize or Maximize of an LP file" : "",
                             in_quotes(line_[0])));
  }
}

void MpsReader::read_sense(std::string_view word) {
  const std::string_view stem = word.substr(0, 3);
  const std::string_view ending = word.substr(stem.size());
  const bool ends_well =
      ending.empty() || is_keyword(ending, "IMIZE") || is_keyword(ending, "IMISE") || is_keyword(ending, "IMUM");
  if (!ends_well || !(is_keyword(stem, "MAX") || is_keyword(stem, "MIN"))) {
    line_.fail(fmt::format("OBJSENSE must be MIN or MAX, not {}", in_quotes(word)));
  }
  has_sense_comment_ = false;
  model_.sense = is_keyword(stem, "MAX") ? Sense::maximize : Sense::minimize;
}

void MpsReader::read_objective_name(std::string_view name) {
  if (!choices_.objective.empty()) return;
  wanted_objective_ = name;
  wanted_objective_line_ = line_.number();
  if (!model_.objective_name.empty() && model_.objective_name != name) late_objective_ = name;
}

void MpsReader::finish() {
  const auto is_wanted = [&](std::string_view name) {
    return name == wanted_objective_ && sides_[row_names_.find(name)].type == 'N';
  };
  if (!wanted_objective_.empty() && std::none_of(row_names_.names().begin(), row_names_.names().end(), is_wanted)) {
    throw LineError(wanted_objective_line_ > 0 ? wanted_objective_line_ : line_.number(),
                    fmt::format("there is no N row {} to be the objective", in_quotes(wanted_objective_)));
  }
  for (const VectorChoice& choice : {rhs_, ranges_, bounds_}) {
    if (choice.is_requested && !choice.was_found) {
      line_.fail(fmt::format("the file has no {} vector named {}", choice.section, in_quotes(choice.name)));
    }
  }
  if (has_sense_comment_) {
    model_.sense = Sense::maximize;
    warnings_.add(1, "the objective is maximised as the opening comment says; other readers need an OBJSENSE section");
  }
  model_.rhs_name = rhs_.name;
  model_.range_name = ranges_.name;
  model_.bound_name = bounds_.name;
  row_names_.stop_finding();
  column_names_.stop_finding();
  finish_rows();
  finish_columns();
  finish_hessian();
}

bool MpsReader::selects(VectorChoice& choice, std::string_view name) {
  if (name.empty()) return !choice.is_requested;
  if (choice.name.empty()) choice.name = name;
  if (name == choice.name) {
    choice.was_found = true;
    return true;
  }
  if (choice.is_requested) return false;
  if (&choice == &bounds_) {
    warnings_.add(line_.number(), "the BOUNDS vector {} is applied on top of {}; set MPSBOUNDNAME to read only one",
                  in_quotes(name), in_quotes(choice.name));
    return true;
  }
  warnings_.add(line_.number(), "the {} vector {} is ignored, because {} comes first", choice.section, in_quotes(name),
                in_quotes(choice.name));
  return false;
}

void MpsReader::fail_shape(std::string_view expected) const {
  line_.fail(
      fmt::format("expected {}, but the line has {} field{}", expected, line_.size(), line_.size() == 1 ? "" : "s"));
}

void MpsReader::fail_unknown(std::string_view kind, std::string_view name) const {
  line_.fail(fmt::format("unknown {} {}", kind, in_quotes(name)));
}

void MpsReader::fail_number(std::string_view text) const {
  if (std::isinf(parse_number(text))) line_.fail(fmt::format("the coefficient {} is infinite", in_quotes(text)));
  line_.fail(not_a_number(text));
}

}  // namespace farkas::io
