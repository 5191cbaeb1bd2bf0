// Between the engine's types and the plain tuples, dictionaries and arrays of the Python package. The package has
// checked types and sizes; the engine checks the values.
#pragma once

#include <nanobind/nanobind.h>

#include <string>
#include <string_view>
#include <vector>

#include "farkas/analysis.h"
#include "farkas/model.h"
#include "farkas/result.h"

namespace farkas::python {

namespace nb = nanobind;

// The engine's strings may be any bytes. Those that are not UTF-8 travel as lone surrogates, as Python's file names do.
[[nodiscard]] std::string text_from(nb::handle text);
[[nodiscard]] nb::object to_text(std::string_view text);
/// For what is shown and not read back: such bytes become escapes, which any stream can print.
[[nodiscard]] nb::object to_printable(std::string_view text);
[[nodiscard]] nb::list to_texts(const std::vector<std::string>& texts, nb::object (*convert)(std::string_view));

// `None` gives an empty vector, matrix or basis.
[[nodiscard]] std::vector<double> reals_from(nb::handle array);
[[nodiscard]] std::vector<int> indices_from(nb::handle array);
[[nodiscard]] SparseMatrix matrix_from(nb::handle parts);
[[nodiscard]] Basis basis_from(nb::handle parts);
[[nodiscard]] OrderedSet set_from(nb::handle fields);
[[nodiscard]] Indicator indicator_from(nb::handle fields);
[[nodiscard]] Model model_from(nb::handle fields);
[[nodiscard]] Result result_from(nb::handle fields);

// The arrays take over the memory of the vectors.
[[nodiscard]] nb::object to_array(std::vector<double> values);
[[nodiscard]] nb::object to_array_or_none(std::vector<double> values);
[[nodiscard]] nb::object to_fields(const Basis& basis);
[[nodiscard]] nb::object to_fields(Model model);
[[nodiscard]] nb::object to_fields(Result result);
[[nodiscard]] nb::object to_fields(const std::vector<InfeasibleSet>& sets);
[[nodiscard]] nb::object to_fields(const std::vector<Range>& ranges);
[[nodiscard]] nb::object to_object(const Value& value);

}  // namespace farkas::python
