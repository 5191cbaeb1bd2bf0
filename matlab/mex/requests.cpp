#include "requests.h"

#include <algorithm>
#include <fstream>
#include <set>

#include "arrays.h"
#include "farkas/analysis.h"
#include "inputs.h"

namespace farkas::mex {
namespace {

constexpr const char* kIisFile = "LPprob.iis";

enum IisStatus : std::int8_t { kNotInfeasible = -2, kNoneFound = -1, kFound = 1, kWritten = 2 };
enum RangeStatus : std::int8_t { kNoRanges = -1, kNotAsked = 0, kRanged = 1 };

/// A cutoff on the objective says nothing about the models that an analysis solves.
Controls without_cutoff(Controls controls) {
  controls.set("MIPABSCUTOFF", number_of(Controls().get("MIPABSCUTOFF")));
  return controls;
}

std::string remark_on(const IisResult& found) {
  if (found.status == Status::optimal) return "the model is feasible; a cutoff or a callback rejected its solutions";
  if (found.status != Status::infeasible) return "the search for sets ended early";
  if (found.sets.empty()) return "MAXIIS is 0";
  return std::ranges::all_of(found.sets, &InfeasibleSet::irreducible) ? "" : "a set may not be irreducible";
}

bool write_description(const Model& model, const IisResult& found) {
  std::ofstream file(kIisFile);
  file << describe(model, found);
  file.close();
  return !file.fail();
}

void set_members(mxArray* records, int record, const Model& model, const InfeasibleSet& set) {
  std::set<double> rows;
  std::set<double> columns;
  for (const Condition& member : set.members) {
    if (member.kind == Condition::Kind::ordered_set) {
      for (const int j : model.sets[member.index].columns) columns.insert(j + 1);
    } else {
      const bool is_row = member.kind == Condition::Kind::row_lower || member.kind == Condition::Kind::row_upper;
      (is_row ? rows : columns).insert(member.index + 1);
    }
  }
  mxSetField(records, record, "colind", column_of({columns.begin(), columns.end()}));
  mxSetField(records, record, "rowind", column_of({rows.begin(), rows.end()}));
}

mxArray* iis_output(IisStatus status, const std::string& message, const Model& model,
                    const std::vector<InfeasibleSet>& sets) {
  const char* fields[] = {"iisStatus", "iisMessage", "colind", "rowind"};
  mxArray* records = mxCreateStructMatrix(std::max(static_cast<int>(sets.size()), 1), 1, 4, fields);
  mxSetField(records, 0, "iisStatus", scalar_of(status));
  mxSetField(records, 0, "iisMessage", mxCreateString(message.c_str()));
  for (int k = 0; k < std::ssize(sets); ++k) set_members(records, k, model, sets[k]);
  return records;
}

/// The status and the counts stay those of the solve that found the model infeasible.
void take_point(Result repaired, Result& result) {
  result.x = std::move(repaired.x);
  result.objective = repaired.objective;
  result.duals = std::move(repaired.duals);
  result.reduced_costs = std::move(repaired.reduced_costs);
  result.basis = std::move(repaired.basis);
}

mxArray* range_output(const std::vector<int>& wanted, const std::vector<Range>& ranges) {
  std::vector<double> lower;
  std::vector<double> upper;
  for (const int k : ranges.empty() ? std::vector<int>() : wanted) {
    lower.push_back(ranges[k].lower);
    upper.push_back(ranges[k].upper);
  }
  const char* fields[] = {"status", "lower", "upper"};
  mxArray* record = mxCreateStructMatrix(1, 1, 3, fields);
  mxSetField(record, 0, "status", scalar_of(wanted.empty() ? kNotAsked : (ranges.empty() ? kNoRanges : kRanged)));
  mxSetField(record, 0, "lower", column_or_empty(lower));
  mxSetField(record, 0, "upper", column_or_empty(upper));
  return record;
}

}  // namespace

IisRequest::IisRequest(const Inputs& inputs)
    : returns_sets_(inputs["iisRequest"].flag()),
      writes_file_((returns_sets_ || !inputs["iisFile"].is_text()) && inputs["iisFile"].flag()) {}

IisRequest::Answer IisRequest::answer(const Model& model, const Controls& controls, const Callbacks& callbacks,
                                      Result& result) const {
  if (!returns_sets_ && !writes_file_) return {empty_array(), 0};
  IisStatus status = kNotInfeasible;
  std::string message;
  IisResult found;
  if (result.status == Status::infeasible) {
    found = find_iis(model, without_cutoff(controls), callbacks);
    status = found.sets.empty() ? kNoneFound : kFound;
    message = remark_on(found);
  } else if (result.x.empty()) {
    message = "the solve ended before it was known whether the model is feasible";
  }
  if (status == kFound && writes_file_) {
    if (write_description(model, found)) status = kWritten;
    if (status != kWritten) message = fmt::format("cannot write {}", kIisFile);
  }
  const int count = static_cast<int>(found.sets.size());
  if (!returns_sets_) return {empty_array(), count};
  if (count > 0) take_point(repair(model, without_cutoff(controls), callbacks).result, result);
  return {iis_output(status, message, model, found.sets), count};
}

RangeRequest::RangeRequest(const Argument& request, const Model& model)
    : model_(model),
      columns_(request.field("obj").field("index").indices(model.columns())),
      rows_(request.field("rhs").field("index").indices(model.rows())) {}

mxArray* RangeRequest::answer(const Controls& controls, const Callbacks& callbacks, const Result& result) const {
  if (columns_.empty() && rows_.empty()) return empty_array();
  const bool is_linear = !has_discrete_part(model_) && model_.hessian.nonzeros() == 0;
  const Ranges ranges =
      is_linear && result.status == Status::optimal ? find_ranges(model_, controls, callbacks, result.basis) : Ranges();
  const char* fields[] = {"obj", "rhs"};
  mxArray* record = mxCreateStructMatrix(1, 1, 2, fields);
  mxSetField(record, 0, "obj", range_output(columns_, ranges.costs));
  mxSetField(record, 0, "rhs", range_output(rows_, ranges.sides));
  return record;
}

}  // namespace farkas::mex
