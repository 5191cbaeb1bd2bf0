#include "engine_call.h"

#include <cstdint>
#include <stdexcept>
#include <thread>
#include <utility>

#include "farkas/error.h"

namespace farkas::python {
namespace {

constexpr std::chrono::milliseconds kPollInterval(100);

/// Calls a function of Python's C interface. While Python exits, it ends any daemon thread that asks for the GIL by
/// unwinding the stack, which would abort the process at the first destructor. Such a thread waits here instead.
template <typename Function>
auto unless_python_exits(const Function& function) {
  try {
    return function();
  } catch (...) {
    while (true) std::this_thread::sleep_for(std::chrono::hours(1));
  }
}

nb::object call(nb::handle function, const nb::tuple& arguments) {
  PyObject* reply = unless_python_exits([&] { return PyObject_CallObject(function.ptr(), arguments.ptr()); });
  if (reply == nullptr) throw nb::python_error();
  return nb::steal(reply);
}

template <typename... Arguments>
nb::object call(nb::handle function, Progress& progress, const Arguments&... arguments) {
  struct Loan {
    nb::object handle;
    ~Loan() { nb::inst_ptr<ProgressHandle>(handle)->progress = nullptr; }
  };
  const Loan loan{nb::cast(ProgressHandle{&progress})};
  return call(function, nb::make_tuple(loan.handle, arguments...));
}

template <typename Integer>
Integer index_from(nb::handle number, const char* complaint) {
  Integer value = 0;
  if (!nb::try_cast(number, value)) throw InputError(complaint);
  return value;
}

}  // namespace

Progress* ProgressHandle::operator->() const {
  if (progress == nullptr) throw std::runtime_error("a Progress is valid only until its callback returns");
  return progress;
}

EngineCall::EngineCall(nb::handle listeners)
    : functions_(nb::cast<nb::dict>(listeners[0])),
      asks_to_stop_(function("interrupted")),
      handles_signals_(nb::cast<bool>(listeners[1])) {}

void EngineCall::release_gil() { thread_ = PyEval_SaveThread(); }

void EngineCall::take_gil() {
  unless_python_exits([this] { PyEval_RestoreThread(thread_); });
}

void EngineCall::raise_held_exception() {
  if (held_) std::rethrow_exception(std::exchange(held_, nullptr));
}

template <typename Work>
void EngineCall::watch(const Work& work) {
  if (held_) return;
  const GilHold hold(*this);
  try {
    work();
  } catch (const std::exception&) {
    held_ = std::current_exception();
    stops_ = true;
  }
}

bool EngineCall::is_interrupted() {
  if (stops_ || !(handles_signals_ || asks_to_stop_) || Clock::now() - last_poll_ < kPollInterval) return stops_;
  watch([this] {
    if (PyErr_CheckSignals() != 0) throw nb::python_error();
    stops_ = asks_to_stop_ && nb::cast<bool>(call(asks_to_stop_, nb::tuple()));
  });
  last_poll_ = Clock::now();
  return stops_;
}

void EngineCall::keep_best(Progress& progress) {
  Result best;
  best.status = Status::interrupted;
  best.attributes = progress.attributes();
  best.objective = std::get<double>(best.attributes.get("MIPOBJVAL"));
  best.x = progress.x();
  best_ = std::move(best);
}

nb::handle EngineCall::function(const char* name) const {
  return functions_.empty() ? nullptr : PyDict_GetItemString(functions_.ptr(), name);
}

Callbacks::Event EngineCall::event(const char* name) {
  const nb::handle target = function(name);
  if (!target) return {};
  return [this, target](Progress& progress) { watch([&] { call(target, progress); }); };
}

Callbacks::NodeFilter EngineCall::filter(const char* name) {
  const nb::handle target = function(name);
  if (!target) return {};
  return [this, target](Progress& progress) {
    const GilHold hold(*this);
    return nb::cast<bool>(call(target, progress));
  };
}

Callbacks::Separator EngineCall::separator(const char* name) {
  const nb::handle target = function(name);
  if (!target) return {};
  return [this, target](Progress& progress) {
    const GilHold hold(*this);
    std::vector<LinearRow> rows;
    for (const nb::handle row : call(target, progress)) {
      rows.push_back({indices_from(row[0]), reals_from(row[1]), nb::cast<double>(row[2]), nb::cast<double>(row[3])});
    }
    return rows;
  };
}

void EngineCall::add_steering(Callbacks& callbacks) {
  if (const nb::handle target = function("select_node")) {
    callbacks.select_node = [this, target](Progress& progress, std::int64_t node) {
      watch([&] { node = index_from<std::int64_t>(call(target, progress, node), "select_node chose no open node"); });
      return node;
    };
  }
  if (const nb::handle target = function("choose_branch")) {
    callbacks.choose_branch = [this, target](Progress& progress, BranchChoice& choice) {
      watch([&] {
        const nb::object reply =
            call(target, progress, nb::make_tuple(choice.is_set, choice.index, choice.up_first, choice.estimate));
        choice = {nb::cast<bool>(reply[0]), index_from<int>(reply[1], "choose_branch chose no column or set"),
                  nb::cast<bool>(reply[2]), nb::cast<double>(reply[3])};
      });
    };
  }
}

Callbacks EngineCall::callbacks() {
  Callbacks callbacks;
  if (const nb::handle target = function("message")) {
    callbacks.message = [this, target](MessageKind kind, std::string_view line) {
      watch([&] { call(target, nb::make_tuple(static_cast<int>(kind), to_printable(line))); });
    };
  }
  callbacks.interrupted = [this] { return is_interrupted(); };
  callbacks.simplex_log = event("simplex_log");
  callbacks.barrier_log = event("barrier_log");
  callbacks.search_log = event("search_log");
  callbacks.search_started = event("search_started");
  callbacks.search_ended = event("search_ended");
  callbacks.node_infeasible = event("node_infeasible");
  callbacks.node_cut_off = event("node_cut_off");
  callbacks.solution_found = [this, also = event("solution_found")](Progress& progress) {
    keep_best(progress);
    if (also) also(progress);
  };
  callbacks.before_node = filter("before_node");
  callbacks.node_solved = filter("node_solved");
  callbacks.separate = separator("separate");
  callbacks.separate_root = separator("separate_root");
  add_steering(callbacks);
  return callbacks;
}

}  // namespace farkas::python
