#include "inputs.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "arrays.h"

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

void read_partial_integers(const Argument& partial, Model& model) {
  for (int record = 0; record < partial.records(); ++record) {
    const Argument var = partial.required_field("var", record);
    const Argument lim = partial.required_field("lim", record);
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
    const Argument var = sets.required_field("var", record);
    if (var.empty()) continue;
    const Argument reference = sets.required_field("row", record);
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

/// The guide sets OBJNAME among the controls, though it belongs to the model.
bool is_objective_name(std::string name) {
  for (char& letter : name) letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
  return name == "OBJNAME" || name == "XPRS_OBJNAME";
}

/// The structs that may hold controls. A later one wins.
std::array<Argument, 3> control_structs(const Inputs& in) {
  const Argument mip = in["Prob"].field("MIP");
  return {mip.field("xpControl"), mip.field("xpcontrol"), in["xpcontrol"]};
}

void read_names(const Inputs& in, Model& model) {
  model.name = in["Prob"].field("Name").text();
  for (const Argument& fields : control_structs(in)) {
    for (const std::string& name : fields.field_names()) {
      if (is_objective_name(name)) model.objective_name = fields.field(name).text();
    }
  }
}

void set_control(const std::string& name, const Argument& value, Controls& controls) {
  if (value.empty()) return;
  const double number = value.is_text() ? 0.0 : value.scalar();
  const std::string text = value.is_text() ? value.text() : "";
  try {
    value.is_text() ? controls.set(name, text) : controls.set(name, number);
  } catch (const InputError& error) {
    value.refuse(": {}", error.what());
  }
}

void warn_of_unknown_control(const std::string& name, const Controls& controls, Warnings& warnings) {
  try {
    (void)controls.get(name);
  } catch (const InputError& suggestion) {
    if (std::ranges::find(warnings, suggestion.what()) == warnings.end()) warnings.emplace_back(suggestion.what());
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
  read_names(inputs, model);
  const Argument weights = inputs["Prob"].field("MIP").field("VarWeight");
  if (!weights.empty()) model.priorities = weights.vector(Infinity::refused, model.columns(), 0.0);
  return model;
}

bool has_discrete_part(const Model& model) {
  const auto is_discrete = [](ColumnKind kind) { return kind != ColumnKind::continuous; };
  return std::ranges::any_of(model.kinds, is_discrete) || !model.sets.empty();
}

Start start_from(const Inputs& inputs, const Model& model) {
  Start start;
  const Argument solution = inputs["Prob"].field("MIP").field("xIP");
  if (!solution.empty()) start.x = solution.vector(Infinity::refused, model.columns(), 0.0);
  return start;
}

void read_controls(const Argument& fields, Controls& controls, Warnings& warnings) {
  for (const std::string& name : fields.field_names()) {
    if (Controls::exists(name)) {
      set_control(name, fields.field(name), controls);
    } else if (!is_objective_name(name)) {
      warn_of_unknown_control(name, controls, warnings);
    }
  }
}

void read_all_controls(const Inputs& inputs, const Model& model, Controls& controls, Warnings& warnings) {
  const Argument most_iterations = inputs["Prob"].field("optParam").field("MaxIter");
  if (has_discrete_part(model)) {
    set_control("MAXNODE", most_iterations, controls);
    set_control("MIPABSCUTOFF", inputs["Prob"].field("MIP").field("fIP"), controls);
  } else if (!most_iterations.empty()) {
    set_control("LPITERLIMIT", most_iterations, controls);
    controls.set("BARITERLIMIT", std::min(most_iterations.scalar(), number_of(controls.get("BARITERLIMIT"))));
  }
  for (const Argument& fields : control_structs(inputs)) read_controls(fields, controls, warnings);
}

std::vector<LinearRow> rows_from(const Argument& cuts, int columns) {
  std::vector<LinearRow> rows;
  for (int record = 0; record < cuts.records(); ++record) {
    const Argument coefficients = cuts.required_field("A", record);
    if (coefficients.empty()) continue;
    const SparseMatrix matrix = coefficients.matrix();
    if (matrix.columns() != columns)
      coefficients.refuse(" has {} columns, but must have {}", matrix.columns(), columns);
    const Argument b_L = cuts.field("b_L", record);
    const Argument b_U = cuts.field("b_U", record);
    if (b_L.empty() && b_U.empty()) b_L.refuse(" and b_U are both empty, but A has rows");
    const std::vector<double> lower = b_L.vector(Infinity::allowed, matrix.rows, -kInfinity);
    const std::vector<double> upper = b_U.vector(Infinity::allowed, matrix.rows, kInfinity);

    const std::size_t first = rows.size();
    for (int i = 0; i < matrix.rows; ++i) rows.push_back({{}, {}, lower[i], upper[i]});
    for (int j = 0; j < columns; ++j) {
      for (int k = matrix.start[j]; k < matrix.start[j + 1]; ++k) {
        LinearRow& row = rows[first + matrix.index[k]];
        row.columns.push_back(j);
        row.values.push_back(matrix.value[k]);
      }
    }
  }
  return rows;
}

}  // namespace farkas::mex
