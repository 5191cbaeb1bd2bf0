// Infeasible sets as text.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <string>

#include "analysis/conditions.h"
#include "analysis/names.h"
#include "base/sparse.h"
#include "farkas/analysis.h"
#include "model/bounds.h"
#include "model/ordered_set.h"

namespace farkas {
namespace {

/// Pieces joined by blanks, on further lines where one would grow too long.
class WrappedLine {
 public:
  explicit WrappedLine(std::string_view label) : text_(fmt::format("  {:<8}", label)) {}

  WrappedLine& operator<<(const std::string& piece) {
    constexpr std::size_t kWidth = 100;
    if (has_piece_ && text_.size() - line_start_ + piece.size() >= kWidth) {
      line_start_ = text_.size() + 1;
      text_ += "\n            ";
    }
    text_.append(" ").append(piece);
    has_piece_ = true;
    return *this;
  }

  [[nodiscard]] std::string text() const { return text_ + '\n'; }

 private:
  std::string text_;
  std::size_t line_start_ = 0;
  bool has_piece_ = false;
};

std::string comparison(const Model& model, Condition member) {
  return fmt::format("{} {}", is_lower(member) ? ">=" : "<=", as_bound(limit_of(model, member)) + 0.0);
}

std::string side_text(const Conditions& whole, Condition member) {
  const Model& model = whole.model();
  WrappedLine line("row");
  line << reported_row_name(model, member.index) + ":";
  if (const Indicator* on = whole.indicator(member.index)) {
    line << fmt::format("{} = {:d} ->", reported_column_name(model, on->column), on->active_value);
  }
  bool is_first = true;
  for (const auto [j, a] : slice(whole.by_rows(), member.index)) {
    const char* const sign = a < 0.0 ? "- " : (is_first ? "" : "+ ");
    const std::string factor = std::abs(a) == 1.0 ? "" : fmt::format("{} ", std::abs(a));
    line << sign + factor + reported_column_name(model, j);
    is_first = false;
  }
  if (is_first) line << "0";
  return (line << comparison(model, member)).text();
}

std::string member_text(const Conditions& whole, Condition member) {
  const Model& model = whole.model();
  if (is_side(member)) return side_text(whole, member);
  if (member.kind == Condition::Kind::ordered_set) {
    const OrderedSet& set = model.sets[member.index];
    WrappedLine line(fmt::format("SOS{}", set.type));
    line << reported_set_name(model, member.index) + ":";
    for (const int place : order_by_weight(set)) line << reported_column_name(model, set.columns[place]);
    return line.text();
  }
  WrappedLine line(is_bound(member) ? "bound" : "integer");
  line << reported_column_name(model, member.index);
  if (is_bound(member)) {
    line << comparison(model, member) + (whole.is_linear(member) ? "" : ", or zero");
  } else if (model.kind(member.index) == ColumnKind::partial_integer) {
    line << fmt::format("below {}", model.partial_limit[member.index]);
  }
  return line.text();
}

std::string_view ending(const IisResult& found) {
  switch (found.status) {
    case Status::infeasible:
      return found.sets.empty() ? "The model is infeasible. MAXIIS is 0, so no set was sought.\n" : "";
    case Status::limit:
      return "The search for infeasible sets stopped at a limit.\n";
    case Status::interrupted:
      return "The search for infeasible sets was interrupted.\n";
    case Status::numerical:
      return "The search for infeasible sets ended in numerical trouble.\n";
    default:
      return "The model is feasible.\n";
  }
}

}  // namespace

std::string describe(const Model& model, const IisResult& found) {
  validate_members(model, found);
  const Conditions whole(model);
  std::string text;
  for (int k = 0; k < size_of(found.sets); ++k) {
    const InfeasibleSet& set = found.sets[k];
    text += fmt::format("{}Infeasible set {}: {} member{}, {}\n", k > 0 ? "\n" : "", k + 1, set.members.size(),
                        set.members.size() == 1 ? "" : "s", set.irreducible ? "irreducible" : "not proved irreducible");
    for (const Condition member : set.members) text += member_text(whole, member);
  }
  return text.append(ending(found));
}

}  // namespace farkas
