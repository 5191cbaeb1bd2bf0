#include <string>
#include <utility>

#include "bindings.h"
#include "engine_call.h"
#include "farkas/io.h"

namespace farkas::python {
namespace {

/// Runs `work(path)` without the GIL.
template <typename Work>
auto on_file(const nb::bytes& path, const Work& work) {
  const std::string name(path.c_str(), path.size());
  return EngineCall().run([&] { return work(name); });
}

nb::object run_read_model(const nb::bytes& path, const Controls& controls, nb::handle listeners) {
  const std::string name(path.c_str(), path.size());
  EngineCall call(listeners);
  const Callbacks callbacks = call.callbacks();
  Model model = call.run([&] { return read_model(name, controls, callbacks); });
  call.raise_held_exception();
  return to_fields(std::move(model));
}

void run_write_model(const nb::bytes& path, nb::handle fields, nb::handle flags, nb::handle listeners) {
  const std::string name(path.c_str(), path.size());
  const Model model = model_from(fields);
  const WriteOptions options{.format = nb::cast<bool>(flags[0]) ? ModelFormat::lp : ModelFormat::mps,
                             .full_precision = nb::cast<bool>(flags[1]),
                             .one_entry_per_line = nb::cast<bool>(flags[2]),
                             .scaled = nb::cast<bool>(flags[3]),
                             .scrambled_names = nb::cast<bool>(flags[4])};
  EngineCall call(listeners);
  const Callbacks callbacks = call.callbacks();
  call.run([&] { write_model(name, model, options, callbacks); });
  call.raise_held_exception();
}

nb::object run_read_result(const nb::bytes& path) {
  return to_fields(on_file(path, [](const std::string& name) { return read_result(name); }));
}

void run_write_result(const nb::bytes& path, nb::handle fields) {
  on_file(path, [result = result_from(fields)](const std::string& name) { write_result(name, result); });
}

nb::object run_read_solution(const nb::bytes& path, nb::handle fields) {
  return to_array(
      on_file(path, [model = model_from(fields)](const std::string& name) { return read_solution(name, model); }));
}

void run_write_solution(const nb::bytes& path, nb::handle fields, double objective, nb::handle x) {
  const Solution solution{objective, reals_from(x)};
  on_file(path, [&, model = model_from(fields)](const std::string& name) { write_solution(name, model, solution); });
}

nb::object run_read_basis(const nb::bytes& path, nb::handle fields) {
  return to_fields(
      on_file(path, [model = model_from(fields)](const std::string& name) { return read_basis(name, model); }));
}

void run_write_basis(const nb::bytes& path, nb::handle fields, nb::handle basis_fields) {
  const Basis basis = basis_from(basis_fields);
  on_file(path, [&, model = model_from(fields)](const std::string& name) { write_basis(name, model, basis); });
}

}  // namespace

void bind_files(nb::module_& module) {
  module.def("read_model", run_read_model);
  module.def("write_model", run_write_model);
  module.def("read_result", run_read_result);
  module.def("write_result", run_write_result);
  module.def("read_solution", run_read_solution);
  module.def("write_solution", run_write_solution);
  module.def("read_basis", run_read_basis);
  module.def("write_basis", run_write_basis);
}

}  // namespace farkas::python
