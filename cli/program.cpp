// The grammar of the command line.
#include "program.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <array>
#include <cstdio>
#include <new>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "commands.h"
#include "console.h"
#include "farkas/error.h"
#include "farkas/io.h"
#include "paths.h"
#include "process.h"

namespace farkas::cli {
namespace {

/// Where the parser leaves what it finds. Controls are still as the user typed them.
struct Arguments : Options {
  std::vector<std::string> assignments;
  std::string time_limit;
  std::string threads;
};

/// `--set` wins over the file, and the options of their own win over both.
Controls controls_of(const Arguments& arguments) {
  Controls controls = arguments.controls_file.empty() ? Controls() : read_controls(arguments.controls_file);
  try {
    for (const std::string_view assignment : arguments.assignments) {
      const std::size_t sign = assignment.find('=');
      if (sign == std::string_view::npos) {
        throw UsageError("--set takes CONTROL=VALUE, not '" + std::string(assignment) + "'");
      }
      controls.set(assignment.substr(0, sign), assignment.substr(sign + 1));
    }
    if (!arguments.time_limit.empty()) controls.set("TIMELIMIT", arguments.time_limit);
    if (!arguments.threads.empty()) controls.set("THREADS", arguments.threads);
    if (!arguments.checkpoint.empty()) controls.set("CHECKPOINTFILE", arguments.checkpoint);
    if (!arguments.resume.empty()) controls.set("RESUMEFILE", arguments.resume);
  } catch (const InputError& error) {
    throw UsageError(error.what());
  }
  return controls;
}

CLI::Option* add_text(CLI::App& command, const char* name, std::string& value, const char* type, const char* help) {
  const auto refuse_empty = [](const std::string& text) { return std::string(text.empty() ? "is empty" : ""); };
  return command.add_option(name, value, help)->type_name(type)->check(refuse_empty);
}

void add_model_options(CLI::App& command, Arguments& into) {
  add_text(command, "FILE", into.model, "", "The model: MPS or LP, plain or gzip; - is standard input")->required();
  command.add_option("--set", into.assignments, "Set a control; may be repeated")
      ->type_name("CONTROL=VALUE")
      ->allow_extra_args(false);
  add_text(command, "--controls", into.controls_file, "FILE", "Set the controls that this file lists");
}

void add_quiet(CLI::App& command, Arguments& into) {
  command.add_flag("--quiet", into.quiet, "Print only warnings and errors");
}

void add_run_options(CLI::App& command, Arguments& into) {
  add_model_options(command, into);
  add_text(command, "--time-limit", into.time_limit, "S", "Stop after this many seconds, reading included");
  add_text(command, "--threads", into.threads, "N", "Use at most this many threads");
  add_quiet(command, into);
  add_text(command, "--json", into.json, "OUT", "Write the result as JSON");
}

void add_solve_options(CLI::App& command, Arguments& into) {
  add_run_options(command, into);
  add_text(command, "--solution", into.solution, "OUT",
           "Save the solution by name, and each better one as it is found");
  add_text(command, "--basis", into.basis, "OUT", "Write the final basis as an MPS basis file");
  add_text(command, "--report", into.report, "OUT", "Write a page of HTML that shows how the solve went");
  add_text(command, "--start", into.start, "FILE", "Start from a solution, a basis or a JSON result");
  add_text(command, "--checkpoint", into.checkpoint, "OUT", "Save the search now and then, and when it ends");
  add_text(command, "--resume", into.resume, "FILE", "Go on from a checkpoint");
  add_text(command, "--known-optimum", into.known_optimum, "FILE",
           "Name the first step of the search that wrongly cuts off this optimum");
}

void add_check_options(CLI::App& command, Arguments& into) {
  add_model_options(command, into);
  add_text(command, "RESULT", into.result, "", "A JSON result or a solution file")->required();
  add_quiet(command, into);
}

void add_ranges_options(CLI::App& command, Arguments& into) {
  add_run_options(command, into);
  add_text(command, "--start", into.start, "FILE", "Start from a basis or a JSON result");
}

void add_convert_options(CLI::App& command, Arguments& into) {
  add_model_options(command, into);
  add_text(command, "OUT", into.converted, "", "Its ending, .mps or .lp, gives the format; a further .gz packs it")
      ->required();
  add_text(command, "--format", into.format, "mps|lp", "The format, whatever the ending");
  add_quiet(command, into);
}

void add_controls_options(CLI::App& command, Arguments& into) {
  command.add_option("WORD", into.words, "List only controls with all these words in their name or meaning")
      ->type_name("");
}

struct Command {
  const char* name;
  const char* summary;
  void (*add_options)(CLI::App&, Arguments&);
  int (*run)(const Options&);
  const char* examples;
};

constexpr std::array<Command, 7> kCommands = {{
    {"solve", "Solve a model", add_solve_options, run_solve,
     "  farkas solve plan.mps --time-limit 60 --solution plan.sol\n"
     "  farkas solve plan.mps --start plan.sol --solution plan.sol   # go on from there\n"
     "  farkas solve plan.mps --set MIPRELSTOP=0.01 --report plan.html\n"
     "  cat plan.mps | farkas solve - --json -\n"},
    {"check", "Verify a result against a model, without solving it", add_check_options, run_check,
     "  farkas check plan.mps plan.sol\n"
     "  farkas check plan.mps plan.sol --set FEASTOL=1e-9\n"},
    {"iis", "Find conditions that make a model infeasible", add_run_options, run_iis,
     "  farkas iis plan.mps\n"
     "  farkas iis plan.mps --set MAXIIS=-1 --json sets.json\n"},
    {"ranges", "Range the costs and right-hand sides of an LP", add_ranges_options, run_ranges,
     "  farkas ranges diet.lp\n"},
    {"info", "Show a model's sizes and the ranges of its numbers", add_model_options, run_info,
     "  farkas info plan.mps\n"},
    {"convert", "Write a model in another format", add_convert_options, run_convert,
     "  farkas convert diet.lp diet.mps.gz\n"
     "  farkas convert plan.mps - --format lp\n"},
    {"controls", "List or search the controls", add_controls_options, run_controls,
     "  farkas controls gap\n"
     "  farkas controls cuts root\n"},
}};

constexpr const char* kFirstExamples =
    "  farkas solve plan.mps --time-limit 60 --solution plan.sol\n"
    "  farkas check plan.mps plan.sol\n"
    "  farkas convert plan.mps plan.lp\n"
    "  farkas controls gap\n"
    "  farkas solve --help\n";

/// Building the grammar of all commands would take a good part of a small solve, so one that is named comes alone.
std::span<const Command> commands_in_question(std::string_view first_argument) {
  const auto named = std::ranges::find(kCommands, first_argument, &Command::name);
  return named == kCommands.end() ? std::span<const Command>(kCommands) : std::span(named, 1);
}

int run(int argc, char** argv, SolveFunction solve) {
  Arguments arguments;
  arguments.solve = std::move(solve);
  CLI::App app("Farkas, a solver for linear, quadratic and mixed-integer programs.", "farkas");
  app.set_version_flag("--version", std::string(signature()));
  app.require_subcommand(0, 1);
  const std::span<const Command> commands = commands_in_question(argc > 1 ? argv[1] : "");
  for (const Command& command : commands) {
    command.add_options(*app.add_subcommand(command.name, command.summary), arguments);
  }
  const auto chosen = [&] {
    return std::ranges::find_if(commands, [&](const Command& command) { return app.got_subcommand(command.name); });
  };
  const auto help = [&] {
    return app.help() + "Examples:\n" + (chosen() == commands.end() ? kFirstExamples : chosen()->examples);
  };

  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    std::fputs(help().c_str(), stdout);
    return kSuccess;
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? kSuccess : kWrongUsage;
  }
  if (chosen() == commands.end()) {
    std::fputs(help().c_str(), stderr);
    return kWrongUsage;
  }
  resolve_standard_streams(arguments);
  arguments.controls = controls_of(arguments);
  arguments.checkpoint = std::get<std::string>(arguments.controls.get("CHECKPOINTFILE"));
  arguments.resume = std::get<std::string>(arguments.controls.get("RESUMEFILE"));
  require_safe_outputs(arguments);
  const int status = chosen()->run(arguments);
  require_printed();
  return status;
}

}  // namespace

std::string_view signature() { return "farkas " FARKAS_VERSION; }

int run_program(int argc, char** argv, SolveFunction solve) {
  tune_allocator();
  survive_file_size_limit();
  try {
    return run(argc, argv, std::move(solve));
  } catch (const UsageError& error) {
    complain(error.what());
    return kWrongUsage;
  } catch (const std::bad_alloc&) {
    complain("out of memory");
  } catch (const std::exception& error) {
    complain(error.what());
  }
  return kRefused;
}

}  // namespace farkas::cli
