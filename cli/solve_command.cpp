#include <fmt/core.h>

#include <algorithm>
#include <new>
#include <optional>
#include <utility>

#include "commands.h"
#include "console.h"
#include "farkas/analysis.h"
#include "farkas/io.h"
#include "farkas/solve.h"
#include "history.h"
#include "incumbent_saver.h"
#include "live_line.h"
#include "paths.h"
#include "process.h"
#include "report.h"
#include "run.h"
#include "standing.h"

namespace farkas::cli {
namespace {

class SolveCommand {
 public:
  explicit SolveCommand(const Options& options) : options_(options), run_(options) {}

  int run() {
    try {
      model_ = read_model(options_.model, options_.controls, run_.callbacks());
      const Start start = read_start();
      reading_seconds_ = run_.seconds();
      result_ = solve_watched(start);
    } catch (const ReadingStopped& stop) {
      result_.status = stop.status();
      run_.say(fmt::format("Stopped: {}.", stop.what()));
    }
    result_.seconds = run_.seconds();

    // What is dearest goes first, and one failure does not keep the others from being written.
    attempt(options_.solution, &SolveCommand::write_final_solution);
    if (!run_.is_quiet()) print_small_solution(model_, result_, options_.controls);
    attempt(options_.json, &SolveCommand::write_json);
    attempt(options_.basis, &SolveCommand::write_final_basis);
    attempt(options_.report, &SolveCommand::write_report);
    return status_;
  }

 private:
  [[nodiscard]] Start read_start() const {
    Start start;
    if (!options_.start.empty()) {
      Result earlier = run_.read_start(options_.start, model_);
      start.x = std::move(earlier.x);
      start.basis = std::move(earlier.basis);
    }
    if (const std::string& path = options_.known_optimum; !path.empty()) {
      start.known_optimum = read_answer(path, model_, run_.remaining_controls(), run_.callbacks()).x;
      require_size(path, "x", start.known_optimum.size(), model_.columns());
    }
    return start;
  }

  Result solve_watched(const Start& start) {
    Callbacks callbacks = run_.callbacks();
    Standing standing;
    std::optional<LiveLine> live_line;
    if (!run_.is_quiet() && LiveLine::is_possible()) live_line.emplace();
    if (live_line || !options_.report.empty()) {
      callbacks.watch = [&](const Attributes& now) {
        standing.update(now);
        if (!options_.report.empty()) history_.add(run_.seconds(), standing);
      };
    }
    if (!options_.solution.empty() && !is_stream(options_.solution)) {
      callbacks.solution_found = [&](Progress& progress) {
        saver_.offer({value_of(progress.attributes(), "MIPOBJVAL"), progress.x()});
      };
    }
    // This is the one call that comes often in every phase.
    if (live_line || callbacks.solution_found) {
      callbacks.interrupted = [&] {
        saver_.save_if_due();
        if (live_line) live_line->show(standing, run_.seconds());
        return was_interrupted();
      };
    }
    return options_.solve(model_, run_.remaining_controls(), callbacks, start);
  }

  void attempt(const std::string& path, void (SolveCommand::*write)()) {
    if (path.empty()) return;
    try {
      (this->*write)();
      return;
    } catch (const InputError& error) {
      complain(error.what());
    } catch (const std::bad_alloc&) {
      complain(fmt::format("{}: cannot write: out of memory", path));
    }
    status_ = kRefused;
  }

  static void warn_unwritten(const std::string& path, std::string_view reason) {
    print(MessageKind::warning, fmt::format("{}: not written, because {}", path, reason));
  }

  void write_final_solution() {
    if (!has_solution(result_)) return warn_unwritten(options_.solution, "the solve ended without a solution");
    saver_.finish({*result_.objective, result_.x});
  }

  void write_json() {
    if (!reading_seconds_ && is_same_file(options_.json, options_.start)) {
      return warn_unwritten(options_.json, "it holds the start, and the solve never began");
    }
    write_result(options_.json, result_);
  }

  void write_final_basis() {
    if (result_.basis.columns.empty() && result_.basis.rows.empty()) {
      return warn_unwritten(options_.basis, "the solve ended without a basis");
    }
    write_basis(options_.basis, model_, result_.basis);
  }

  void write_report() {
    const IisResult iis = result_.status == Status::infeasible ? explain_infeasibility() : IisResult();
    write_text(options_.report, report_page({options_, model_, result_, history_, iis, reading_seconds_}));
  }

  /// The search for a set may take far longer than the proof did, and here the set is only an extra.
  [[nodiscard]] IisResult explain_infeasibility() const {
    run_.say("\nLooking for an infeasible set to show in the report");
    Controls controls = run_.remaining_controls();
    const double allowance = std::max(10.0, 5.0 * result_.seconds);
    controls.set("TIMELIMIT", std::min(std::get<double>(controls.get("TIMELIMIT")), allowance));
    Callbacks silent;
    silent.interrupted = was_interrupted;
    return find_iis(model_, controls, silent);
  }

  const Options& options_;
  const Run run_;
  Model model_;
  Result result_;
  std::optional<double> reading_seconds_;  ///< Empty if the reading was stopped.
  History history_;
  IncumbentSaver saver_{options_.solution, model_};
  int status_ = kSuccess;
};

}  // namespace

int run_solve(const Options& options) { return SolveCommand(options).run(); }

}  // namespace farkas::cli
