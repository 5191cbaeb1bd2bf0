// Every C callback has one signature. What its C++ counterpart takes and returns lies in a `Visit`, which the
// callback reads and writes through calls on the solver.
#include <cmath>
#include <initializer_list>

#include "c/arguments.h"

using namespace farkas;
using namespace farkas::c;

static_assert(FARKAS_INFORMATION == static_cast<int>(MessageKind::information) &&
              FARKAS_WARNING == static_cast<int>(MessageKind::warning) &&
              FARKAS_ERROR == static_cast<int>(MessageKind::error));

namespace {

/// A C callback in the shape of each kind of member of `Callbacks`.
struct Caller {
  farkas_solver* handle;
  int event;
  farkas_callback callback;
  void* data;

  Visit call(Visit visit) const {
    struct Leave {
      farkas_solver* handle;
      ~Leave() { handle->visit = nullptr; }
    };
    const Leave leave{handle};
    handle->visit = &visit;
    if (callback(handle, data) != 0) visit.progress.stop();
    if (visit.lost_row) std::rethrow_exception(visit.lost_row);
    return visit;
  }

  template <typename Function, typename Adapter>
  void connect(Function& member, Adapter adapter) const {
    member = callback != nullptr ? Function(adapter) : Function();
  }

  void connect(Callbacks::Event& member) const {
    connect(member, [*this](Progress& progress) { call({event, progress}); });
  }
  void connect(Callbacks::NodeFilter& member) const {
    connect(member, [*this](Progress& progress) { return call({event, progress}).discards_node; });
  }
  void connect(Callbacks::Separator& member) const {
    connect(member, [*this](Progress& progress) { return call({event, progress}).lazy_rows; });
  }

  void connect_to(Callbacks& callbacks) const {
    switch (event) {
      case FARKAS_ON_POLL:
        return connect(callbacks.interrupted, [*this] { return callback(handle, data) != 0; });
      case FARKAS_ON_SIMPLEX_LOG:
        return connect(callbacks.simplex_log);
      case FARKAS_ON_BARRIER_LOG:
        return connect(callbacks.barrier_log);
      case FARKAS_ON_SEARCH_LOG:
        return connect(callbacks.search_log);
      case FARKAS_ON_SEARCH_STARTED:
        return connect(callbacks.search_started);
      case FARKAS_ON_SEARCH_ENDED:
        return connect(callbacks.search_ended);
      case FARKAS_ON_SELECT_NODE:
        return connect(callbacks.select_node, [*this](Progress& progress, std::int64_t node) {
          return call({.event = event, .progress = progress, .next_node = node}).next_node;
        });
      case FARKAS_ON_BEFORE_NODE:
        return connect(callbacks.before_node);
      case FARKAS_ON_NODE_SOLVED:
        return connect(callbacks.node_solved);
      case FARKAS_ON_NODE_INFEASIBLE:
        return connect(callbacks.node_infeasible);
      case FARKAS_ON_NODE_CUT_OFF:
        return connect(callbacks.node_cut_off);
      case FARKAS_ON_SOLUTION:
        return connect(callbacks.solution_found);
      case FARKAS_ON_BRANCH:
        return connect(callbacks.choose_branch, [*this](Progress& progress, BranchChoice& choice) {
          choice = call({.event = event, .progress = progress, .branch = choice}).branch;
        });
      case FARKAS_ON_SEPARATE:
        return connect(callbacks.separate);
      case FARKAS_ON_SEPARATE_ROOT:
        return connect(callbacks.separate_root);
      default:
        fail(FARKAS_BAD_ARGUMENT, "{} is not an event", event);
    }
  }
};

Visit& visit_of(farkas_solver* handle, std::initializer_list<int> events, const char* names) {
  for (const int event : events) {
    if (handle->visit != nullptr && handle->visit->event == event) return *handle->visit;
  }
  fail(FARKAS_BAD_USE, "only a callback of {} can make this call", names);
}

std::int64_t& next_node(farkas_solver* handle) {
  return visit_of(handle, {FARKAS_ON_SELECT_NODE}, "FARKAS_ON_SELECT_NODE").next_node;
}

BranchChoice& branch(farkas_solver* handle) { return visit_of(handle, {FARKAS_ON_BRANCH}, "FARKAS_ON_BRANCH").branch; }

}  // namespace

int farkas_set_log_callback(farkas_solver* solver, farkas_log_callback callback, void* data) {
  return exclusive(solver, __func__, [&] {
    auto& message = solver->solver.callbacks().message;
    message = [=](MessageKind kind, std::string_view line) {
      callback(static_cast<int>(kind), std::string(line).c_str(), data);
    };
    if (callback == nullptr) message = nullptr;
  });
}

int farkas_set_callback(farkas_solver* solver, int event, farkas_callback callback, void* data) {
  return exclusive(solver, __func__, [&] {
    Caller{solver, event, callback, data}.connect_to(solver->solver.callbacks());
  });
}

int farkas_get_next_node(farkas_solver* solver, int64_t* node) {
  return guarded(solver, __func__, [&] { *required(node, "node") = next_node(solver); });
}

int farkas_set_next_node(farkas_solver* solver, int64_t node) {
  return guarded(solver, __func__, [&] { next_node(solver) = node; });
}

int farkas_discard_node(farkas_solver* solver) {
  return guarded(solver, __func__, [&] {
    visit_of(solver, {FARKAS_ON_BEFORE_NODE, FARKAS_ON_NODE_SOLVED}, "FARKAS_ON_BEFORE_NODE or FARKAS_ON_NODE_SOLVED")
        .discards_node = true;
  });
}

int farkas_get_branch(farkas_solver* solver, int* is_set, int* index, int* up_first, double* estimate) {
  return guarded(solver, __func__, [&] {
    const BranchChoice& choice = branch(solver);
    *required(is_set, "is_set") = static_cast<int>(choice.is_set);
    *required(index, "index") = choice.index;
    *required(up_first, "up_first") = static_cast<int>(choice.up_first);
    *required(estimate, "estimate") = choice.estimate;
  });
}

int farkas_set_branch(farkas_solver* solver, int is_set, int index, int up_first, double estimate) {
  return guarded(solver, __func__, [&] {
    BranchChoice& choice = branch(solver);
    is_set != 0 ? index_below(size_of(solver->solver.model().sets), index, "set") : column_of(solver, index);
    if (std::isnan(estimate)) fail(FARKAS_BAD_INPUT, "the estimate is NaN");
    choice = {is_set != 0, index, up_first != 0, estimate};
  });
}

// A row that is refused, here or by the search, makes the solve fail. Going on without it could give a solution that
// breaks it.
int farkas_add_lazy_row(farkas_solver* solver, double lower, double upper, int count, const int* columns,
                        const double* values) {
  return guarded(solver, __func__, [&] {
    Visit& visit = visit_of(solver, {FARKAS_ON_SEPARATE, FARKAS_ON_SEPARATE_ROOT},
                            "FARKAS_ON_SEPARATE or FARKAS_ON_SEPARATE_ROOT");
    try {
      visit.lazy_rows.push_back({columns_of(solver, columns, count), copy_of(values, count, "values"), lower, upper});
    } catch (...) {
      visit.lost_row = std::current_exception();
      throw;
    }
  });
}
