#include <stdexcept>
#include <thread>
#include <utility>

#include "bindings.h"
#include "engine_call.h"
#include "farkas/solver.h"

namespace farkas::python {
namespace {

/// A solver that refuses to be used while it solves, when other Python threads run. The GIL guards `solving_thread_`.
class GuardedSolver {
 public:
  explicit GuardedSolver(nb::handle model) : solver_(model_from(model)) {}

  Solver* operator->() {
    if (solving_thread_ != std::thread::id()) throw std::runtime_error("this Solver is in the middle of a solve");
    return &solver_;
  }

  /// Its own callbacks may look.
  const Solver& view() { return solving_thread_ == std::this_thread::get_id() ? solver_ : *operator->(); }

  void solve(nb::list outcome, const Controls& controls, nb::handle listeners) {
    EngineCall call(listeners);
    (*this)->controls() = controls;
    solver_.callbacks() = call.callbacks();
    const Occupation occupation(*this);
    try {
      outcome.append(to_fields(call.run([this] { return solver_.solve(); })));
    } catch (const std::exception&) {
      if (call.best()) {
        outcome.append(to_fields(*call.best()));
        Start start;
        start.x = call.best()->x;
        solver_.set_start(std::move(start));
      }
      throw;
    }
    call.raise_held_exception();
  }

 private:
  struct Occupation {
    explicit Occupation(GuardedSolver& guarded) : self(guarded) { self.solving_thread_ = std::this_thread::get_id(); }
    ~Occupation() {
      self.solver_.callbacks() = {};
      self.solving_thread_ = {};
    }
    GuardedSolver& self;
  };

  Solver solver_;
  std::thread::id solving_thread_;
};

using Self = GuardedSolver&;

// Arguments are converted before the guard is passed, since a conversion may run Python code and so let another
// thread begin a solve.

int add_column(Self self, double cost, double lower, double upper, int kind, double partial_limit, nb::handle rows,
               nb::handle values, const nb::str& name) {
  const Column column{.cost = cost,
                      .lower = lower,
                      .upper = upper,
                      .kind = static_cast<ColumnKind>(kind),
                      .partial_limit = partial_limit,
                      .rows = indices_from(rows),
                      .values = reals_from(values),
                      .name = text_from(name)};
  return self->add_column(column);
}

int add_row(Self self, nb::handle columns, nb::handle values, double lower, double upper, const nb::str& name) {
  const LinearRow row{indices_from(columns), reals_from(values), lower, upper};
  std::string text = text_from(name);
  return self->add_row(row, std::move(text));
}

void set_start(Self self, nb::handle x, nb::handle basis) {
  Start start;
  start.x = reals_from(x);
  start.basis = basis_from(basis);
  self->set_start(std::move(start));
}

template <auto kChange, auto kConvert>
auto change(Self self, nb::handle argument) {
  auto converted = kConvert(argument);
  return (self.operator->()->*kChange)(std::move(converted));
}

}  // namespace

void bind_solver(nb::module_& module) {
  nb::class_<GuardedSolver>(module, "Solver")
      .def(nb::init<nb::handle>())
      .def("model", [](Self self) { return to_fields(self.view().model()); })
      .def("columns", [](Self self) { return self.view().columns(); })
      .def("rows", [](Self self) { return self.view().rows(); })
      .def("add_column", add_column)
      .def("add_row", add_row)
      .def("add_set", change<&Solver::add_set, set_from>)
      .def("delete_columns", change<&Solver::delete_columns, indices_from>)
      .def("delete_rows", change<&Solver::delete_rows, indices_from>)
      .def("delete_sets", change<&Solver::delete_sets, indices_from>)
      .def("set_hessian", change<&Solver::set_hessian, matrix_from>, nb::arg().none())
      .def("set_indicator", change<&Solver::set_indicator, indicator_from>)
      .def("delete_indicator", [](Self self, int row) { self->delete_indicator(row); })
      .def("set_column_bounds",
           [](Self self, int j, double low, double high) { self->set_column_bounds(j, low, high); })
      .def("set_row_bounds", [](Self self, int i, double low, double high) { self->set_row_bounds(i, low, high); })
      .def("set_cost", [](Self self, int j, double cost) { self->set_cost(j, cost); })
      .def("set_coefficient", [](Self self, int i, int j, double value) { self->set_coefficient(i, j, value); })
      .def("set_kind",
           [](Self self, int j, int kind, double limit) { self->set_kind(j, static_cast<ColumnKind>(kind), limit); })
      .def("set_priority", [](Self self, int j, double priority) { self->set_priority(j, priority); })
      .def("set_sense", [](Self self, bool maximize) { self->set_sense(maximize ? Sense::maximize : Sense::minimize); })
      .def("set_offset", [](Self self, double offset) { self->set_offset(offset); })
      .def("set_start", set_start, nb::arg().none(), nb::arg().none())
      .def("solve", &GuardedSolver::solve);
}

}  // namespace farkas::python
