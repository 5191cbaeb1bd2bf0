#include <algorithm>
#include <cmath>

#include "translate.h"

namespace farkas::mex {
namespace {

void read_linear_part(const Inputs& in, Model& model) {
  if (!in["A"].empty()) model.matrix = in["A"].matrix();
  if (!in["F"].empty()) model.hessian = in["F"].matrix();
  model.cost = in["c"].vector(Infinity::refused);
  if (model.cost.empty()) model.cost.resize(std::max(model.matrix.columns(), model.hessian.columns()));
  const int n = model.columns();
  const int m = model.matrix.rows;

  if (in["A"].empty()) model.matrix.start.assign(n + 1, 0);
  if (model.matrix.columns() != n) in["A"].refuse(" has {} columns, but c has {} entries", model.matrix.columns(), n);
  if (!in["F"].empty() && (model.hessian.rows != n || model.hessian.columns() != n)) {
    in["F"].refuse(" must be {} by {}", n, n);
  }
  if (model.hessian.value.empty()) model.hessian = {};

  model.column_lower = in["x_L"].vector(Infinity::allowed, n, 0.0);
  model.column_upper = in["x_U"].vector(Infinity::allowed, n, kInfinity);
  if (m > 0 && in["b_L"].empty() && in["b_U"].empty()) in["b_L"].refuse(" and b_U are both empty, but A has rows");
  model.row_lower = in["b_L"].vector(Infinity::allowed, m, -kInfinity);
  model.row_upper = in["b_U"].empty() ? model.row_lower : in["b_U"].vector(Infinity::allowed, m, kInfinity);
}

std::vector<int> columns_of_mask(const Argument& mask, int n) {
  const std::vector<double> flags = mask.vector(Infinity::refused, n, 0.0);
  std::vector<int> columns;
  for (int j = 0; j < n; ++j) {
    if (flags[j] != 0.0) columns.push_back(j);
  }
  return columns;
}

/// A logical, or n zeros and ones, is a mask. Anything else is indices.
std::vector<int> columns_in(const Argument& list, int n) {
  const std::vector<double> values = list.vector(Infinity::refused);
  const bool flags = std::ssize(values) == n && std::ranges::all_of(values, [](double v) { return v == 0 || v == 1; });
  return list.is_logical() || flags ? columns_of_mask(list, n) : list.indices(n);
}

void read_kinds(const Inputs& in, Model& model) {
  const int n = model.columns();
  model.kinds.assign(n, ColumnKind::continuous);
  for (const int j : columns_in(in["SC"], n)) model.kinds[j] = ColumnKind::semi_continuous;
  for (const int j : columns_in(in["SI"], n)) model.kinds[j] = ColumnKind::semi_integer;
  for (const int j : columns_in(in["IntVars"], n)) {
    if (model.kinds[j] == ColumnKind::continuous) model.kinds[j] = ColumnKind::integer;
    if (model.kinds[j] == ColumnKind::semi_continuous) model.kinds[j] = ColumnKind::semi_integer;
  }
}

/// A field that must exist, though it may be empty.
Argument required_field(const Argument& records, const std::string& name, int record) {
  Argument field = records.field(name, record);
  if (field.missing()) field.refuse(" is missing");
  return field;
}

void read_partial_integers(const Argument& partial, Model& model) {
  for (int record = 0; record < partial.records(); ++record) {
    const Argument var = required_field(partial, "var", record);
    const Argument lim = required_field(partial, "lim", record);
    const std::vector<int> columns = var.indices(model.columns());
    const std::vector<double> limits = lim.vector(Infinity::allowed);
    if (limits.size() != columns.size()) lim.refuse(" has {} entries, but must have {}", limits.size(), columns.size());
    model.partial_limit.resize(model.columns());
    for (std::size_t k = 0; k < columns.size(); ++k) {
      const int j = columns[k];
      if (model.kinds[j] != ColumnKind::continuous)
        var.refuse(": column {} is already in IntVars, PI, SC or SI", j + 1);
      model.kinds[j] = ColumnKind::partial_integer;
      model.partial_limit[j] = limits[k];
    }
  }
}

/// The entries of a column ascend by row.
double entry_of(const SparseMatrix& matrix, int i, int j) {
  const auto last = matrix.index.begin() + matrix.start[j + 1];
  const auto found = std::lower_bound(matrix.index.begin() + matrix.start[j], last, i);
  return found != last && *found == i ? matrix.value[found - matrix.index.begin()] : 0.0;
}

void read_sets(const Argument& sets, int type, Model& model) {
  for (int record = 0; record < sets.records(); ++record) {
    const Argument var = required_field(sets, "var", record);
    if (var.empty()) continue;
    const Argument reference = required_field(sets, "row", record);
    const double row = reference.scalar();
    if (row < 0 || row > model.rows() || row != std::floor(row)) {
      reference.refuse(" must be 0, for c, or one of the {} rows of A", model.rows());
    }
    OrderedSet& set = model.sets.emplace_back();
    set.type = type;
    set.columns = var.indices(model.columns());
    for (const int j : set.columns) {
      set.weights.push_back(row == 0 ? model.cost[j] : entry_of(model.matrix, static_cast<int>(row) - 1, j));
    }
    std::vector<int> sorted = set.columns;
    std::ranges::sort(sorted);
    const auto twice = std::ranges::adjacent_find(sorted);
    if (twice != sorted.end()) var.refuse(" holds column {} twice", *twice + 1);
  }
}

void read_controls(const Argument& fields, Controls& controls, std::vector<std::string>& warnings) {
  for (const std::string& name : fields.field_names()) {
    const Argument value = fields.field(name);
    if (!Controls::exists(name)) {
      try {
        (void)controls.get(name);
      } catch (const InputError& suggestion) {
        warnings.emplace_back(suggestion.what());
      }
    } else if (!value.empty()) {
      const double number = value.is_text() ? 0.0 : value.scalar();
      const std::string text = value.is_text() ? value.text() : "";
      try {
        value.is_text() ? controls.set(name, text) : controls.set(name, number);
      } catch (const InputError& error) {
        value.refuse(": {}", error.what());
      }
    }
  }
}

}  // namespace

Model model_from(const Inputs& inputs) {
  Model model;
  read_linear_part(inputs, model);
  read_kinds(inputs, model);
  read_partial_integers(inputs["PI"], model);
  read_sets(inputs["sos1"], 1, model);
  read_sets(inputs["sos2"], 2, model);
  return model;
}

Controls controls_from(const Inputs& inputs, std::vector<std::string>& warnings) {
  Controls controls;
  const Argument mip = inputs["Prob"].field("MIP");
  for (const Argument& fields : {mip.field("xpControl"), mip.field("xpcontrol"), inputs["xpcontrol"]}) {
    read_controls(fields, controls, warnings);
  }
  return controls;
}

}  // namespace farkas::mex
