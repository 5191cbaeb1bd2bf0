#include "convert.h"

#include <nanobind/ndarray.h>

#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <variant>

namespace farkas::python {
namespace {

nb::object owned(PyObject* object) {
  if (object == nullptr) throw nb::python_error();
  return nb::steal(object);
}

nb::object decoded(std::string_view text, const char* on_error) {
  return owned(PyUnicode_DecodeUTF8(text.data(), static_cast<Py_ssize_t>(text.size()), on_error));
}

template <typename Target, typename Stored = Target>
std::vector<Target> vector_from(nb::handle array) {
  if (array.is_none()) return {};
  const auto view = nb::cast<nb::ndarray<const Stored, nb::ndim<1>, nb::c_contig, nb::device::cpu>>(array);
  std::vector<Target> values(view.size());
  for (std::size_t k = 0; k < values.size(); ++k) values[k] = static_cast<Target>(view.data()[k]);
  return values;
}

template <typename Stored>
nb::object array_of(std::vector<Stored> values) {
  using Values = std::vector<Stored>;
  auto memory = std::make_unique<Values>(std::move(values));
  const nb::capsule owner(memory.get(), [](void* kept) noexcept { delete static_cast<Values*>(kept); });
  Values& kept = *memory.release();
  return nb::ndarray<nb::numpy, Stored, nb::ndim<1>>(kept.data(), {kept.size()}, owner).cast();
}

template <typename Enumeration>
nb::object codes_of(const std::vector<Enumeration>& members) {
  std::vector<std::uint8_t> codes(members.size());
  for (std::size_t k = 0; k < codes.size(); ++k) codes[k] = static_cast<std::uint8_t>(members[k]);
  return array_of(std::move(codes));
}

std::vector<std::string> texts_from(nb::handle list) {
  std::vector<std::string> texts;
  for (const nb::handle text : list) texts.push_back(text_from(text));
  return texts;
}

std::optional<double> optional_from(nb::handle number) {
  return number.is_none() ? std::nullopt : std::optional(nb::cast<double>(number));
}

nb::object to_object(const std::optional<double>& number) { return number ? nb::cast(*number) : nb::none(); }

nb::object to_fields(SparseMatrix matrix) {
  return nb::make_tuple(matrix.rows, array_of(std::move(matrix.start)), array_of(std::move(matrix.index)),
                        array_of(std::move(matrix.value)));
}

}  // namespace

std::string text_from(nb::handle text) {
  const auto bytes = nb::borrow<nb::bytes>(owned(PyUnicode_AsEncodedString(text.ptr(), "utf-8", "surrogateescape")));
  return {bytes.c_str(), bytes.size()};
}

nb::object to_text(std::string_view text) { return decoded(text, "surrogateescape"); }
nb::object to_printable(std::string_view text) { return decoded(text, "backslashreplace"); }

nb::list to_texts(const std::vector<std::string>& texts, nb::object (*convert)(std::string_view)) {
  nb::list list;
  for (const std::string& text : texts) list.append(convert(text));
  return list;
}

std::vector<double> reals_from(nb::handle array) { return vector_from<double>(array); }
std::vector<int> indices_from(nb::handle array) { return vector_from<int>(array); }

SparseMatrix matrix_from(nb::handle parts) {
  if (parts.is_none()) return {};
  return {nb::cast<int>(parts[0]), indices_from(parts[1]), indices_from(parts[2]), reals_from(parts[3])};
}

Basis basis_from(nb::handle parts) {
  if (parts.is_none()) return {};
  return {vector_from<BasisStatus, std::uint8_t>(parts[0]), vector_from<BasisStatus, std::uint8_t>(parts[1])};
}

OrderedSet set_from(nb::handle fields) {
  return {nb::cast<int>(fields[0]), indices_from(fields[1]), reals_from(fields[2]), text_from(fields[3])};
}

Indicator indicator_from(nb::handle fields) {
  return {nb::cast<int>(fields[0]), nb::cast<int>(fields[1]), nb::cast<bool>(fields[2])};
}

Model model_from(nb::handle fields) {
  Model model;
  model.sense = nb::cast<bool>(fields["sense"]) ? Sense::maximize : Sense::minimize;
  model.offset = nb::cast<double>(fields["offset"]);
  model.cost = reals_from(fields["cost"]);
  model.column_lower = reals_from(fields["column_lower"]);
  model.column_upper = reals_from(fields["column_upper"]);
  model.row_lower = reals_from(fields["row_lower"]);
  model.row_upper = reals_from(fields["row_upper"]);
  model.matrix = matrix_from(fields["matrix"]);
  model.hessian = matrix_from(fields["hessian"]);
  model.kinds = vector_from<ColumnKind, std::uint8_t>(fields["kinds"]);
  model.partial_limit = reals_from(fields["partial_limit"]);
  model.priorities = reals_from(fields["priorities"]);
  for (const nb::handle set : fields["sets"]) model.sets.push_back(set_from(set));
  for (const nb::handle indicator : fields["indicators"]) model.indicators.push_back(indicator_from(indicator));
  model.name = text_from(fields["name"]);
  model.objective_name = text_from(fields["objective_name"]);
  model.column_names = texts_from(fields["column_names"]);
  model.row_names = texts_from(fields["row_names"]);
  model.rhs_name = text_from(fields["vector_names"][0]);
  model.range_name = text_from(fields["vector_names"][1]);
  model.bound_name = text_from(fields["vector_names"][2]);
  return model;
}

Result result_from(nb::handle fields) {
  Result result;
  result.status = static_cast<Status>(nb::cast<int>(fields["status"]));
  result.objective = optional_from(fields["objective"]);
  result.bound = optional_from(fields["bound"]);
  result.x = reals_from(fields["x"]);
  result.duals = reals_from(fields["duals"]);
  result.reduced_costs = reals_from(fields["reduced_costs"]);
  result.basis = basis_from(fields["basis"]);
  result.dual_ray = reals_from(fields["dual_ray"]);
  result.primal_ray = reals_from(fields["primal_ray"]);
  result.nodes = nb::cast<std::int64_t>(fields["nodes"]);
  result.iterations = nb::cast<std::int64_t>(fields["iterations"]);
  result.seconds = nb::cast<double>(fields["seconds"]);
  return result;
}

nb::object to_array(std::vector<double> values) { return array_of(std::move(values)); }

nb::object to_array_or_none(std::vector<double> values) {
  return values.empty() ? nb::none() : array_of(std::move(values));
}

nb::object to_fields(const Basis& basis) { return nb::make_tuple(codes_of(basis.columns), codes_of(basis.rows)); }

nb::object to_fields(Model model) {
  nb::list sets;
  for (const OrderedSet& set : model.sets) {
    sets.append(nb::make_tuple(set.type, array_of(set.columns), array_of(set.weights), to_text(set.name)));
  }
  nb::list indicators;
  for (const auto& [row, column, value] : model.indicators) indicators.append(nb::make_tuple(row, column, value));
  nb::dict fields;
  const auto put = [&](const char* name, const nb::object& value) { fields[name] = value; };
  put("sense", nb::bool_(model.sense == Sense::maximize));
  put("offset", nb::float_(model.offset));
  put("cost", to_array(std::move(model.cost)));
  put("column_lower", to_array(std::move(model.column_lower)));
  put("column_upper", to_array(std::move(model.column_upper)));
  put("row_lower", to_array(std::move(model.row_lower)));
  put("row_upper", to_array(std::move(model.row_upper)));
  put("matrix", to_fields(std::move(model.matrix)));
  put("hessian", nb::none());
  if (!model.hessian.value.empty()) put("hessian", to_fields(std::move(model.hessian)));
  put("kinds", model.kinds.empty() ? nb::none() : codes_of(model.kinds));
  put("partial_limit", to_array_or_none(std::move(model.partial_limit)));
  put("priorities", to_array_or_none(std::move(model.priorities)));
  put("sets", sets);
  put("indicators", indicators);
  put("name", to_text(model.name));
  put("objective_name", to_text(model.objective_name));
  put("column_names", to_texts(model.column_names, to_text));
  put("row_names", to_texts(model.row_names, to_text));
  put("vector_names", nb::make_tuple(to_text(model.rhs_name), to_text(model.range_name), to_text(model.bound_name)));
  return fields;
}

nb::object to_fields(Result result) {
  // A vector that applies is empty in a model without rows or without columns, and its neighbours tell.
  const bool has_x = result.objective || !result.x.empty();
  const bool has_duals =
      !result.duals.empty() || !result.reduced_costs.empty() || (result.status == Status::optimal && result.x.empty());
  const bool has_basis = !result.basis.columns.empty() || !result.basis.rows.empty();
  const auto array_if = [](bool applies, std::vector<double>& values) {
    return applies ? to_array(std::move(values)) : nb::none();
  };
  nb::list pool;
  for (Solution& solution : result.pool) pool.append(nb::make_tuple(solution.objective, array_if(true, solution.x)));
  return nb::make_tuple(static_cast<int>(result.status), to_object(result.objective), to_object(result.bound),
                        array_if(has_x, result.x), array_if(has_duals, result.duals),
                        array_if(has_duals, result.reduced_costs), has_basis ? to_fields(result.basis) : nb::none(),
                        to_array_or_none(std::move(result.dual_ray)), to_array_or_none(std::move(result.primal_ray)),
                        pool, result.nodes, result.iterations, result.seconds,
                        nb::cast(result.attributes, nb::rv_policy::copy));
}

nb::object to_fields(const std::vector<InfeasibleSet>& sets) {
  nb::list list;
  for (const InfeasibleSet& set : sets) {
    nb::list members;
    for (const auto& [kind, index] : set.members) members.append(nb::make_tuple(static_cast<int>(kind), index));
    list.append(nb::make_tuple(members, set.irreducible));
  }
  return list;
}

nb::object to_fields(const std::vector<Range>& ranges) {
  nb::list list;
  for (const auto& [value, lower, upper] : ranges) list.append(nb::make_tuple(value, lower, upper));
  return list;
}

nb::object to_object(const Value& value) {
  if (const auto* text = std::get_if<std::string>(&value)) return to_text(*text);
  if (const auto* integer = std::get_if<std::int64_t>(&value)) return nb::cast(*integer);
  return nb::cast(std::get<double>(value));
}

}  // namespace farkas::python
