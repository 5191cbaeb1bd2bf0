#include <exception>

#include "bindings.h"
#include "engine_call.h"
#include "farkas/error.h"
#include "farkas/io.h"

namespace farkas::python {
namespace {

void translate(const std::exception_ptr& thrown, void* input_error) {
  try {
    std::rethrow_exception(thrown);
  } catch (const InputError& error) {
    PyErr_SetObject(static_cast<PyObject*>(input_error), to_printable(error.what()).ptr());
  } catch (const ReadingStopped& stop) {
    PyErr_SetString(PyExc_TimeoutError, stop.what());
  }
}

void bind_errors(nb::module_& module) {
  // This reference is never given up, so that the translator can rely on it.
  PyObject* input_error = PyErr_NewExceptionWithDoc(
      "farkas.InputError", "A file, model or control that is refused. The message names the cause and the place.",
      PyExc_ValueError, nullptr);
  if (input_error == nullptr) throw nb::python_error();
  module.attr("InputError") = nb::handle(input_error);
  nb::register_exception_translator(translate, input_error);
}

void set_control(Controls& controls, const nb::str& name, nb::handle value) {
  if (nb::isinstance<nb::str>(value)) {
    controls.set(text_from(name), text_from(value));
  } else {
    controls.set(text_from(name), nb::cast<double>(value));
  }
}

template <typename Table>
nb::object get(const Table& table, const nb::str& name) {
  return to_object(table.get(text_from(name)));
}

template <typename Table>
nb::list names() {
  return to_texts(Table::names(), to_text);
}

void bind_tables(nb::module_& module) {
  nb::class_<Controls>(module, "Controls")
      .def(nb::init<>())
      .def("get", get<Controls>)
      .def("set", set_control)
      .def_static("names", names<Controls>);
  nb::class_<Attributes>(module, "Attributes").def("get", get<Attributes>).def_static("names", names<Attributes>);
}

void bind_progress(nb::module_& module) {
  using Self = const ProgressHandle&;
  nb::class_<ProgressHandle>(module, "Progress")
      .def("x", [](Self self) { return to_array_or_none(self->x()); })
      .def("attributes", [](Self self) { return Attributes(self->attributes()); })
      .def("stop", [](Self self) { self->stop(); })
      .def("get", [](Self self, const nb::str& name) { return get(self->controls(), name); })
      .def("set", [](Self self, const nb::str& name, nb::handle value) { set_control(self->controls(), name, value); })
      .def_static("names", names<Controls>);
}

}  // namespace
}  // namespace farkas::python

NB_MODULE(_core, module) {
  using namespace farkas::python;
  nb::set_leak_warnings(false);  // Objects that a program still holds when it exits are no fault.
  module.attr("version") = FARKAS_VERSION;
  bind_errors(module);
  bind_tables(module);
  bind_progress(module);
  bind_solver(module);
  bind_analysis(module);
  bind_files(module);
}
