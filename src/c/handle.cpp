#include "c/handle.h"

#include <cstdio>
#include <new>

#include "base/sparse.h"
#include "farkas/io.h"

namespace farkas::c {

int record_failure(farkas_solver& handle, const char* function, int code_of_input_error) noexcept {
  const auto record = [&](int code, const char* cause) {
    std::snprintf(handle.message.data(), handle.message.size(), "%s: %s", function, cause);
    return code;
  };
  try {
    throw;
  } catch (const Failure& failure) {
    return record(failure.code(), failure.what());
  } catch (const InputError& error) {
    return record(code_of_input_error, error.what());
  } catch (const ReadingStopped& error) {
    return record(FARKAS_BAD_FILE, error.what());
  } catch (const std::bad_alloc&) {
    return record(FARKAS_NO_MEMORY, "out of memory");
  } catch (const std::exception& error) {
    return record(FARKAS_PROGRAM_ERROR, error.what());
  } catch (...) {
    return record(FARKAS_PROGRAM_ERROR, "an exception of unknown type");
  }
}

Outcome& keep_result(farkas_solver& handle, Result result) {
  Outcome& outcome = handle.outcome.emplace(Outcome{std::move(result)});  // First, so that no failure loses it.
  handle.attributes = outcome.result.attributes;
  if (!outcome.result.x.empty()) outcome.activities = multiply(handle.solver.model().matrix, outcome.result.x);
  return outcome;
}

}  // namespace farkas::c

const char* farkas_version() { return FARKAS_VERSION; }

int farkas_create(farkas_solver** solver) {
  if (solver == nullptr) return FARKAS_BAD_ARGUMENT;
  *solver = nullptr;
  try {
    *solver = new farkas_solver;
    return FARKAS_OK;
  } catch (const std::bad_alloc&) {
    return FARKAS_NO_MEMORY;
  }
}

int farkas_destroy(farkas_solver* solver) {
  if (solver == nullptr) return FARKAS_OK;
  const int code = farkas::c::exclusive(solver, __func__, [] {});
  if (code == FARKAS_OK) delete solver;
  return code;
}

const char* farkas_message(const farkas_solver* solver) {
  return solver == nullptr ? "the solver is a null pointer" : solver->message.data();
}
