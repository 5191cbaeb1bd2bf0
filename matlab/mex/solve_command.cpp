#include <algorithm>
#include <array>
#include <fstream>

#include "arrays.h"
#include "commands.h"
#include "farkas/io.h"
#include "globals.h"
#include "interpreter.h"
#include "outputs.h"
#include "requests.h"
#include "user_callbacks.h"

namespace farkas::mex {
namespace {

/// Sends the log where PriLev and LogFile say.
class Printer {
 public:
  explicit Printer(const Inputs& in) : level_(in["PriLev"].empty() ? 0.0 : in["PriLev"].scalar()) {
    const std::string path = in["LogFile"].text();
    if (path.empty()) return;
    file_.open(path, std::ios::app);
    if (!file_) in["LogFile"].refuse(": cannot append to '{}'", path);
  }

  /// Callbacks that print, and that notice Ctrl-C.
  [[nodiscard]] Callbacks callbacks() {
    Callbacks callbacks;
    callbacks.interrupted = is_interrupt_pending;
    if (level_ < 1 && !file_.is_open()) return callbacks;
    callbacks.message = [this](MessageKind kind, std::string_view line) {
      if (file_.is_open()) file_ << line << '\n' << std::flush;
      if (level_ >= (kind == MessageKind::information ? 2 : 1)) print_line(line);
    };
    return callbacks;
  }

  void summarise(const Result& result) const {
    if (level_ < 1) return;
    constexpr std::array kStatusNames = {"optimal",     "infeasible",       "unbounded", "stopped at a limit",
                                         "interrupted", "numerical failure"};
    print_line(fmt::format("Farkas: {}{}, {} iterations, {} nodes, {:.3f} s",
                           kStatusNames[static_cast<int>(result.status)],
                           result.objective ? fmt::format(", objective {:.10g}", *result.objective) : "",
                           result.iterations, result.nodes, result.seconds));
  }

 private:
  double level_;
  std::ofstream file_;
};

void save_if_asked(const Inputs& in, const Model& model, const Callbacks& callbacks) {
  const std::string stem = in["SaveFile"].text();
  if (stem.empty()) return;
  const std::string flags = in["SaveMode"].text();
  if (const std::size_t wrong = flags.find_first_not_of("ponsl "); wrong != std::string::npos) {
    in["SaveMode"].refuse("({}) is not one of the flags p, o, n, s and l", wrong + 1);
  }
  const auto has = [&](char flag) { return flags.find(flag) != std::string::npos; };
  const WriteOptions options{.format = has('l') ? ModelFormat::lp : ModelFormat::mps,
                             .full_precision = has('p'),
                             .one_entry_per_line = has('o'),
                             .scaled = has('n'),
                             .scrambled_names = has('s')};
  try {
    write_model(stem + (has('l') ? ".lp" : ".mat"), model, options, callbacks);
  } catch (const InputError& error) {
    in["SaveFile"].refuse(": {}", error.what());
  }
}

}  // namespace

mxArray* solve_command(const mxArray* dispatcher, const Inputs& inputs, Warnings& warnings) {
  const Model model = model_from(inputs);
  const Start start = start_from(inputs, model);
  const IisRequest iis_request(inputs);
  const RangeRequest range_request(inputs["saRequest"], model);
  Controls controls;
  UserCallbacks user(dispatcher, inputs["callback"], model, controls, warnings);
  user.set_default_controls(inputs["Prob"].field("has_own_heuristic").flag());
  read_all_controls(inputs, model, controls, warnings);
  Printer printer(inputs);
  const Callbacks printing = printer.callbacks();
  save_if_asked(inputs, model, printing);

  Result result = user.solve(printing, start);
  printer.summarise(result);
  mxArray* ranges = range_request.answer(controls, printing, result);
  const IisRequest::Answer iis = iis_request.answer(model, controls, printing, result);
  return cell_of_arrays({outputs_from(model, controls, result),
                         changes_of_globals(controls, result.attributes, iis.count), iis.sets, ranges});
}

}  // namespace farkas::mex
