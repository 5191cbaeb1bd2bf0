// Why a model is infeasible, what comes nearest to meeting it, and how far an optimum holds. `docs/analysis.md` says
// more. TIMELIMIT and MAXTIME bound each call as a whole. Of the callbacks, only `message` and `interrupted` are used.
// Each function throws `InputError` for a model that is refused.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "farkas/callbacks.h"
#include "farkas/controls.h"
#include "farkas/error.h"
#include "farkas/export.h"
#include "farkas/model.h"
#include "farkas/result.h"

namespace farkas {

/// One thing that a model asks of a point.
struct Condition {
  enum class Kind : std::uint8_t {
    row_lower,     ///< A side of a row. A side of an indicator row also asks that the indicator be 0 or 1.
    row_upper,     ///< The other side.
    column_lower,  ///< A bound. That of a semi-continuous or semi-integer column always admits zero.
    column_upper,  ///< The other bound.
    integrality,   ///< Of an integer, semi-integer or partially integer column.
    ordered_set,
  };
  Kind kind = Kind::row_lower;
  int index = 0;  ///< Of the row, the column or the set.

  bool operator==(const Condition&) const = default;
};

/// Conditions that no point meets together.
struct InfeasibleSet {
  std::vector<Condition> members;  ///< Rows, then bounds, integrality and sets, each by ascending index.
  /// Whether, for each member, a point was found that meets all the others. False if a limit, an interrupt or numerical
  /// trouble left that open; the set is infeasible all the same.
  bool irreducible = false;
};

struct IisResult {
  /// `infeasible`: the search ran to its end. `optimal`: the model is feasible. `limit`, `interrupted` or `numerical`:
  /// the search ended early, with the sets that it had.
  Status status = Status::numerical;
  std::vector<InfeasibleSet> sets;  ///< At most MAXIIS. No two share a row.
  Attributes attributes;            ///< Those of the model, with IIS, SIMPLEXITER and NODES for the whole search.
};

/// Finds irreducible infeasible sets. The objective plays no part, so it may be quadratic.
[[nodiscard]] FARKAS_API IisResult find_iis(const Model& model, const Controls& controls = {},
                                            const Callbacks& callbacks = {});

/// The sets as lines of text that spell out each member in the model's names. An unnamed row is R1, R2, ..., an unnamed
/// column C1, C2, ..., and an unnamed set S1, S2, ...
[[nodiscard]] FARKAS_API std::string describe(const Model& model, const IisResult& found);

struct Repair {
  /// The solve of the model whose sides and bounds are moved by the least total that makes it feasible; of all such
  /// moves, one that allows the best objective. If a limit or an interrupt ends the work, `x` is the least violating
  /// point known, if any. The status is `infeasible` only for a lower bound of infinity or an upper one of minus that.
  Result result;
  int violations = 0;            ///< How many rows and columns of the original `result.x` violates by over FEASTOL.
  double total_violation = 0.0;  ///< The sum of those violations.
};

/// Solves the least-violated model. Discrete conditions are kept, and so are the bounds of discrete columns that admit
/// a value.
[[nodiscard]] FARKAS_API Repair repair(const Model& model, const Controls& controls = {},
                                       const Callbacks& callbacks = {});

/// The values, from `lower` to `upper`, that one number of the model may take while the basis stays optimal.
struct Range {
  double value = 0.0;  ///< What it is in the model.
  double lower = -kInfinity;
  double upper = kInfinity;
};

struct Ranges {
  Result result;             ///< The basic optimum that is ranged. With any other status there are no ranges.
  std::vector<Range> costs;  ///< One for each column.
  /// One for each row: of its active side, or else of its upper side if that is finite, or else of its lower side. The
  /// sides of an equation move together.
  std::vector<Range> sides;
};

/// Solves an LP, from `basis` if one is given, and ranges the optimum. Pass `Result::basis` of an earlier solve, empty
/// or not. A model that is discrete or quadratic is refused.
[[nodiscard]] FARKAS_API Ranges find_ranges(const Model& model, const Controls& controls = {},
                                            const Callbacks& callbacks = {}, const Basis& basis = {});

/// Write JSON in the model's names. A file is replaced as by `write_result`.
FARKAS_API void write_iis(const std::string& path, const Model& model, const IisResult& found);
FARKAS_API void write_ranges(const std::string& path, const Model& model, const Ranges& ranges);

}  // namespace farkas
