// The grammar of the command line.
#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <cstdio>
#include <new>
#include <string>
#include <vector>

#include "commands.h"
#include "farkas/error.h"
#include "process.h"

namespace farkas::cli {
namespace {

/// Controls as the user typed them. The flags of their own are applied last, so they win over `--set`.
struct TypedControls {
  std::vector<std::string> assignments;
  std::string time_limit;
  std::string threads;
};

void apply(const TypedControls& typed, Controls& controls) {
  for (const std::string_view assignment : typed.assignments) {
    const std::size_t sign = assignment.find('=');
    if (sign == std::string_view::npos) {
      throw InputError("--set takes CONTROL=VALUE, not '" + std::string(assignment) + "'");
    }
    controls.set(assignment.substr(0, sign), assignment.substr(sign + 1));
  }
  if (!typed.time_limit.empty()) controls.set("TIMELIMIT", typed.time_limit);
  if (!typed.threads.empty()) controls.set("THREADS", typed.threads);
}

CLI::Option* add_text(CLI::App& command, const char* name, std::string& value, const char* type, const char* help) {
  const auto refuse_empty = [](const std::string& text) { return std::string(text.empty() ? "is empty" : ""); };
  return command.add_option(name, value, help)->type_name(type)->check(refuse_empty);
}

CLI::App& add_command(CLI::App& app, const char* name, const char* help, Options& options, TypedControls& typed) {
  CLI::App& command = *app.add_subcommand(name, help);
  add_text(command, "FILE", options.model, "", "The model: MPS or LP, plain or gzip")->required();
  command.add_flag("--quiet", options.quiet, "Print only warnings and errors");
  command.add_option("--set", typed.assignments, "Set a control; may be repeated")
      ->type_name("CONTROL=VALUE")
      ->allow_extra_args(false);
  return command;
}

void add_run_options(CLI::App& command, Options& options, TypedControls& typed) {
  add_text(command, "--json", options.result, "OUT", "Write the result to this file");
  add_text(command, "--time-limit", typed.time_limit, "S", "Stop after this many seconds, reading included");
  add_text(command, "--threads", typed.threads, "N", "Use at most this many threads");
}

void report(const char* message) { std::fprintf(stderr, "farkas: %s\n", message); }

int run(int argc, char** argv) {
  Options options;
  TypedControls typed;
  CLI::App app("Farkas, a solver for linear and mixed-integer programs.", "farkas");
  app.set_version_flag("--version", "farkas " FARKAS_VERSION);
  app.require_subcommand(0, 1);

  CLI::App& solve = add_command(app, "solve", "Solve a model", options, typed);
  add_run_options(solve, options, typed);
  add_text(solve, "--start", options.start, "RESULT.json", "Start from the solution or basis of an earlier result");
  add_text(solve, "--known-optimum", options.known_optimum, "RESULT.json",
           "Name the first step of the search that wrongly cuts off this optimum");

  CLI::App& check = add_command(app, "check", "Verify a result against a model, without solving it", options, typed);
  add_text(check, "RESULT.json", options.result, "", "The result, as `solve --json` writes it")->required();

  CLI::App& iis = add_command(app, "iis", "Find conditions that make a model infeasible", options, typed);
  add_run_options(iis, options, typed);

  CLI::App& ranges = add_command(app, "ranges", "Range the costs and right-hand sides of an LP", options, typed);
  add_run_options(ranges, options, typed);
  add_text(ranges, "--start", options.start, "RESULT.json", "Start from the basis of an earlier result");

  try {
    app.parse(argc, argv);
    apply(typed, options.controls);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? kSuccess : kWrongUsage;
  } catch (const InputError& error) {
    report(error.what());
    return kWrongUsage;
  }
  if (solve.parsed()) return run_solve(options);
  if (check.parsed()) return run_check(options);
  if (iis.parsed()) return run_iis(options);
  if (ranges.parsed()) return run_ranges(options);
  std::fputs(app.help().c_str(), stderr);
  return kWrongUsage;
}

}  // namespace
}  // namespace farkas::cli

int main(int argc, char** argv) {
  farkas::cli::tune_allocator();
  try {
    return farkas::cli::run(argc, argv);
  } catch (const std::bad_alloc&) {
    farkas::cli::report("out of memory");
  } catch (const std::exception& error) {
    farkas::cli::report(error.what());
  }
  return farkas::cli::kRefused;
}
