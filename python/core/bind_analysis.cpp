#include <utility>

#include "bindings.h"
#include "engine_call.h"
#include "farkas/analysis.h"
#include "farkas/solve.h"

namespace farkas::python {
namespace {

/// Appends `convert(model, analyse(model, callbacks))`.
template <typename Analyse, typename Convert>
void run(nb::list& outcome, nb::handle fields, nb::handle listeners, const Analyse& analyse, const Convert& convert) {
  const Model model = model_from(fields);
  EngineCall call(listeners);
  const Callbacks callbacks = call.callbacks();
  outcome.append(convert(model, call.run([&] { return analyse(model, callbacks); })));
  call.raise_held_exception();
}

void run_find_iis(nb::list outcome, nb::handle fields, const Controls& controls, nb::handle listeners) {
  run(
      outcome, fields, listeners,
      [&](const Model& model, const Callbacks& callbacks) { return find_iis(model, controls, callbacks); },
      [](const Model& model, const IisResult& found) {
        return nb::make_tuple(static_cast<int>(found.status), to_fields(found.sets),
                              to_printable(describe(model, found)), Attributes(found.attributes));
      });
}

void run_repair(nb::list outcome, nb::handle fields, const Controls& controls, nb::handle listeners) {
  run(
      outcome, fields, listeners,
      [&](const Model& model, const Callbacks& callbacks) { return repair(model, controls, callbacks); },
      [](const Model&, Repair repaired) {
        return nb::make_tuple(to_fields(std::move(repaired.result)), repaired.violations, repaired.total_violation);
      });
}

void run_find_ranges(nb::list outcome, nb::handle fields, const Controls& controls, nb::handle listeners,
                     nb::handle basis_fields) {
  const Basis basis = basis_from(basis_fields);
  run(
      outcome, fields, listeners,
      [&](const Model& model, const Callbacks& callbacks) { return find_ranges(model, controls, callbacks, basis); },
      [](const Model&, Ranges ranges) {
        return nb::make_tuple(to_fields(std::move(ranges.result)), to_fields(ranges.costs), to_fields(ranges.sides));
      });
}

nb::tuple run_check(nb::handle model_fields, nb::handle result_fields, const Controls& controls) {
  const Model model = model_from(model_fields);
  const Result result = result_from(result_fields);
  const Verdict verdict = EngineCall().run([&] { return check(model, result, controls); });
  return nb::make_tuple(to_texts(verdict.faults, to_printable), to_texts(verdict.verified, to_printable));
}

}  // namespace

void bind_analysis(nb::module_& module) {
  module.def("find_iis", run_find_iis);
  module.def("repair", run_repair);
  module.def("find_ranges", run_find_ranges, nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg().none());
  module.def("check", run_check);
}

}  // namespace farkas::python
