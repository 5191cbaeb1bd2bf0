// Controls and attributes.
#include <variant>

#include "c/arguments.h"

using namespace farkas;
using namespace farkas::c;

namespace {

Controls& present_controls(farkas_solver* handle) {
  return handle->visit != nullptr ? handle->visit->progress.controls() : handle->solver.controls();
}

/// The callbacks for the log and for polling are given no view of the running solve.
void require_view(const farkas_solver* handle) {
  if (handle->is_busy && handle->visit == nullptr) fail(FARKAS_BAD_USE, "this callback cannot make this call");
}

Value attribute(farkas_solver* handle, const char* name) {
  require_view(handle);
  const Attributes& attributes = handle->visit != nullptr ? handle->visit->progress.attributes() : handle->attributes;
  return attributes.get(required(name, "name"));
}

double as_number(const Value& value, const char* name) {
  if (std::holds_alternative<std::string>(value)) fail(FARKAS_BAD_ARGUMENT, "{} is text, not a number", name);
  return std::holds_alternative<double>(value) ? std::get<double>(value)
                                               : static_cast<double>(std::get<std::int64_t>(value));
}

std::string as_text(const Value& value) {
  return std::visit([](const auto& held) { return fmt::format("{}", held); }, value);
}

/// Here an `InputError` is about a name or a value that was passed.
template <typename Action>
int by_name(farkas_solver* handle, const char* function, Action action) {
  return guarded(handle, function, action, FARKAS_BAD_ARGUMENT);
}

}  // namespace

int farkas_set_control(farkas_solver* solver, const char* name, double value) {
  return by_name(solver, __func__, [&] {
    require_view(solver);
    present_controls(solver).set(required(name, "name"), value);
  });
}

int farkas_set_control_text(farkas_solver* solver, const char* name, const char* value) {
  return by_name(solver, __func__, [&] {
    require_view(solver);
    present_controls(solver).set(required(name, "name"), required(value, "value"));
  });
}

int farkas_get_control(farkas_solver* solver, const char* name, double* value) {
  return by_name(solver, __func__, [&] {
    *required(value, "value") = as_number(present_controls(solver).get(required(name, "name")), name);
  });
}

int farkas_get_control_text(farkas_solver* solver, const char* name, const char** value) {
  return by_name(solver, __func__, [&] {
    give_text(solver, as_text(present_controls(solver).get(required(name, "name"))), value, "value");
  });
}

int farkas_get_attribute(farkas_solver* solver, const char* name, double* value) {
  return by_name(solver, __func__, [&] { *required(value, "value") = as_number(attribute(solver, name), name); });
}

int farkas_get_attribute_text(farkas_solver* solver, const char* name, const char** value) {
  return by_name(solver, __func__, [&] { give_text(solver, as_text(attribute(solver, name)), value, "value"); });
}
