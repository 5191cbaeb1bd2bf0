// [answer, warnings, failure] = farkas_mex(the inputs of xpress)
// [control_names, attribute_names] = farkas_mex()
//
// Warnings and errors are returned for xpress.m to raise. Raised here, they could leave without running destructors.
#include <algorithm>
#include <array>
#include <fstream>
#include <new>

#include "translate.h"

#ifdef HAVE_OCTAVE
#include <quit.h>
#endif

namespace farkas::mex {
namespace {

class Unavailable : public std::runtime_error {
 public:
  explicit Unavailable(std::string_view input)
      : std::runtime_error(fmt::format("{} is not available in this version", input)) {}
};

bool any_nonzero(const Argument& flags) {
  return std::ranges::any_of(flags.vector(Infinity::allowed), [](double flag) { return flag != 0.0; });
}

void refuse_missing_features(const Inputs& in) {
  const Argument callback = in["callback"];
  if (callback.is_struct() ? !callback.field_names().empty() : any_nonzero(callback)) throw Unavailable("callback");
  if (!in["SaveFile"].text().empty()) throw Unavailable("SaveFile");
  if (any_nonzero(in["iisRequest"])) throw Unavailable("iisRequest");
  for (const char* part : {"obj", "rhs"}) {
    if (!in["saRequest"].field(part).field("index").empty()) throw Unavailable("saRequest");
  }
}

void print_line(std::string_view line) { mexPrintf("%s\n", std::string(line).c_str()); }

std::string summary_of(const Result& result) {
  constexpr std::array kStatusNames = {"optimal",     "infeasible",       "unbounded", "stopped at a limit",
                                       "interrupted", "numerical failure"};
  return fmt::format("Farkas: {}{}, {} iterations, {} nodes, {:.3f} s", kStatusNames[static_cast<int>(result.status)],
                     result.objective ? fmt::format(", objective {:.10g}", *result.objective) : "", result.iterations,
                     result.nodes, result.seconds);
}

mxArray* run(const Inputs& in, std::vector<std::string>& warnings) {
  refuse_missing_features(in);
  const Model model = model_from(in);
  const Controls controls = controls_from(in, warnings);
  const double print_level = in["PriLev"].empty() ? 0.0 : in["PriLev"].scalar();

  std::ofstream log;
  if (const std::string path = in["LogFile"].text(); !path.empty()) {
    log.open(path, std::ios::app);
    if (!log) in["LogFile"].refuse(": cannot append to '{}'", path);
  }
  Callbacks callbacks;
  if (print_level >= 1 || log.is_open()) {
    callbacks.message = [&](MessageKind kind, std::string_view line) {
      if (print_level >= (kind == MessageKind::information ? 2 : 1)) print_line(line);
      if (log.is_open()) log << line << '\n' << std::flush;
    };
  }
#ifdef HAVE_OCTAVE
  // Octave acts on the pending interrupt itself once the call has returned.
  callbacks.interrupted = [] { return octave_interrupt_state > 0; };
#endif

  const Result result = solve(model, controls, callbacks);
  if (print_level >= 1) print_line(summary_of(result));
  return outputs_from(model, controls, result);
}

}  // namespace
}  // namespace farkas::mex

extern "C" __attribute__((visibility("default"))) void mexFunction(int output_count, mxArray* outputs[],
                                                                   int input_count, const mxArray* inputs[]) {
  using namespace farkas::mex;
  if (output_count == 2) {
    outputs[0] = cell_of(farkas::Controls::names());
    outputs[1] = cell_of(farkas::Attributes::names());
    return;
  }
  if (output_count != 3) return mexErrMsgIdAndTxt("farkas:input", "call xpress, not its MEX file");
  mxArray* answer = nullptr;
  std::vector<std::string> warnings;
  std::vector<std::string> failure;  // Identifier and message.
  try {
    answer = run(Inputs(input_count, inputs), warnings);
  } catch (const farkas::InputError& error) {
    failure = {"farkas:input", error.what()};
  } catch (const Unavailable& error) {
    failure = {"farkas:unavailable", error.what()};
  } catch (const std::bad_alloc&) {
    failure = {"farkas:memory", "out of memory"};
  } catch (const std::exception& error) {
    failure = {"farkas:internal", error.what()};
  }
  outputs[0] = answer != nullptr ? answer : cell_of({});
  outputs[1] = cell_of(warnings);
  outputs[2] = cell_of(failure);
}
