// [answer, warnings, failure] = farkas_mex(command, ...), for private/call_engine.m.
//
//   'globals'                             see globals.h
//   'vectors', the inputs of xpress       the model's vectors, checked and with their defaults filled in
//   'solve', dispatcher, the same         see commands.h
//   'read', path, PriLev, FreeRows        likewise
//
// Warnings and errors are returned for the caller to raise. Raised here, they could leave without running destructors.
#include <new>

#include "arrays.h"
#include "commands.h"
#include "globals.h"
#include "interpreter.h"
#include "outputs.h"

namespace farkas::mex {
namespace {

mxArray* run(int count, const mxArray* const* arrays, Warnings& warnings) {
  const std::string command = Argument(arrays[0], "command").text();
  if (command == "solve" && count >= 2) return solve_command(arrays[1], Inputs(count - 2, arrays + 2), warnings);
  if (command == "globals") return all_of_globals();
  if (command == "vectors") return vectors_of(model_from(Inputs(count - 1, arrays + 1)));
  if (command == "read" && count == 4) {
    return read_command({arrays[1], "Name"}, {arrays[2], "PriLev"}, {arrays[3], "FreeRows"});
  }
  throw InputError("the MEX file does not match the m-files; build the toolbox again");
}

}  // namespace
}  // namespace farkas::mex

extern "C" __attribute__((visibility("default"))) void mexFunction(int output_count, mxArray* outputs[],
                                                                   int input_count, const mxArray* inputs[]) {
  using namespace farkas::mex;
  if (output_count != 3 || input_count == 0) return mexErrMsgIdAndTxt("farkas:input", "call xpress, not its MEX file");
  mxArray* answer = nullptr;
  mxArray* failure = nullptr;  // {identifier, message}, or the error of a callback.
  Warnings warnings;
  try {
    answer = run(input_count, inputs, warnings);
  } catch (const Unwinding& unwinding) {
    std::rethrow_exception(unwinding.cause);
  } catch (const CallbackFailure& callback) {
    failure = callback.error;
  } catch (const farkas::InputError& error) {
    failure = cell_of({"farkas:input", error.what()});
  } catch (const std::bad_alloc&) {
    failure = cell_of({"farkas:memory", "out of memory"});
  } catch (const std::exception& error) {
    failure = cell_of({"farkas:internal", error.what()});
  }
  outputs[0] = answer != nullptr ? answer : empty_array();
  outputs[1] = cell_of(warnings);
  outputs[2] = failure != nullptr ? failure : empty_array();
}
