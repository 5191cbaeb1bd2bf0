#include "user_callbacks.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "arrays.h"
#include "globals.h"
#include "outputs.h"

namespace farkas::mex {
namespace {

constexpr std::array kSuffixes = {"usn", "upn", "uon", "uin", "uis", "ucn", "ucb", "il",
                                  "gl",  "bl",  "uop", "cmi", "cms", "cm",  "tcm"};
/// run_callback.m returns an error or `[]`, the function's number of outputs, and then four outputs.
constexpr int kFirstOutput = 2;
constexpr int kReplyLength = kFirstOutput + 4;
constexpr std::chrono::milliseconds kLongestHold(200);

int message_level(MessageKind kind) {
  if (kind == MessageKind::information) return 1;
  return kind == MessageKind::warning ? 3 : 4;
}

std::int64_t whole_number(const Argument& value, double least, double greatest) {
  const double number = value.scalar();
  if (number < least || number > greatest || number != std::floor(number)) {
    value.refuse(" is {}, which is not a whole number from {} to {}", number, least, greatest);
  }
  return static_cast<std::int64_t>(number);
}

}  // namespace

/// What one call has returned. An output that the function lacks is empty.
class UserCallbacks::Reply {
 public:
  Reply(Name name, std::vector<OwnedArray> arrays) : name_(name), arrays_(std::move(arrays)) {}

  [[nodiscard]] Argument output(int position, std::string_view label) const {
    return {arrays_[kFirstOutput + position].get(), fmt::format("xpcb_{}'s {}", kSuffixes[name_], label)};
  }
  [[nodiscard]] Argument controls(int position) const { return output(position, "xpcontrol"); }

 private:
  Name name_;
  std::vector<OwnedArray> arrays_;
};

/// Spans one event of the engine: takes in its state first, and hands it the changed controls last.
class UserCallbacks::Visit {
 public:
  Visit(UserCallbacks& owner, Progress& progress) : owner_(owner), progress_(progress) {
    owner.attributes_ = progress.attributes();
    if (!owner.has_new_controls_) owner.controls_ = progress.controls();
    owner.deliver_lines();
  }
  Visit(const Visit&) = delete;
  Visit& operator=(const Visit&) = delete;
  ~Visit() {
    if (std::exchange(owner_.has_new_controls_, false)) progress_.controls() = owner_.controls_;
  }

 private:
  UserCallbacks& owner_;
  Progress& progress_;
};

UserCallbacks::UserCallbacks(const mxArray* dispatcher, const Argument& flags, const Model& model, Controls& controls,
                             Warnings& warnings)
    : dispatcher_(dispatcher), model_(model), warnings_(warnings), controls_(controls) {
  const std::vector<double> values = flags.vector(Infinity::refused, kCount, 0.0);
  std::ranges::transform(values, wanted_.begin(), [](double value) { return value != 0.0; });
  output_counts_.fill(kUnknown);
}

void UserCallbacks::set_default_controls(bool has_own_heuristic) {
  // A heuristic's solution belongs to no node, so it could not be discarded.
  if (wanted_[upn] || wanted_[uon] || has_own_heuristic) controls_.set("HEURSTRATEGY", 0.0);
  // A restart drops the open nodes and numbers them anew.
  if (wanted_[usn]) controls_.set("MIPRESTART", 0.0);
}

Result UserCallbacks::solve(const Callbacks& printing, const Start& start) {
  if (std::ranges::count(wanted_, true) == 0) return farkas::solve(model_, controls_, printing, start);
  Callbacks callbacks = printing;
  connect_nodes(callbacks);
  connect_branching(callbacks);
  connect_solutions(callbacks);
  connect_cut_manager(callbacks);
  connect_iterations(callbacks);
  connect_output(callbacks);

  // The guide has `xpcb_il` called at iteration 0, before the engine's first event. A solve that is stopped at once
  // gives the attributes of that moment, and the result if the callback quits.
  const bool is_continuous = !has_discrete_part(model_);
  const bool logs_simplex = wanted_[il] && is_continuous && number_of(controls_.get("DEFAULTALG")) != 4;
  if (logs_simplex || (wanted_[uop] && is_continuous)) {
    Callbacks stop_at_once;
    stop_at_once.interrupted = [] { return true; };
    Result unsolved = farkas::solve(model_, controls_, stop_at_once, start);
    attributes_ = unsolved.attributes;
    if (logs_simplex && call_simplex_log()) {
      if (unsolved.status == Status::interrupted) unsolved.status = Status::limit;
      return unsolved;
    }
  }

  Result result = farkas::solve(model_, Controls(controls_), callbacks, start);
  attributes_ = result.attributes;
  deliver_lines();
  if (logs_simplex && attribute("SIMPLEXITER") > logged_iteration_) call_simplex_log();
  if (wanted_[gl] && !is_continuous && number_of(controls_.get("MIPLOG")) == 1) call_search_log(result.x);
  return result;
}

UserCallbacks::Reply UserCallbacks::call(Name name, std::initializer_list<mxArray*> inputs) {
  std::vector<OwnedArray> arguments;
  for (mxArray* array :
       {scalar_of(name + 1), scalar_of(output_counts_[name]), changes_of_globals(controls_, attributes_)}) {
    arguments.emplace_back(array);
  }
  for (mxArray* array : inputs) arguments.emplace_back(array);
  std::vector<OwnedArray> reply = call_function(dispatcher_, arguments, kReplyLength);
  if (!mxIsEmpty(reply[0].get())) throw CallbackFailure{reply[0].release()};
  output_counts_[name] = mxGetScalar(reply[1].get());
  return {name, std::move(reply)};
}

void UserCallbacks::obey(const Argument& xpcontrol) {
  if (xpcontrol.empty()) return;
  read_controls(xpcontrol, controls_, warnings_);
  has_new_controls_ = true;
}

bool UserCallbacks::call_log(Name name, std::initializer_list<mxArray*> inputs) {
  const Reply reply = call(name, inputs);
  obey(reply.controls(1));
  return reply.output(0, "quit").flag();
}

bool UserCallbacks::call_simplex_log() {
  logged_iteration_ = attribute("SIMPLEXITER");
  return call_log(il, {empty_array(), empty_array(), empty_array(), empty_array()});
}

// A node without an optimum shows the latest point. With a new best solution as `x`, `xBIS` is the one before it.
bool UserCallbacks::call_search_log(std::vector<double> x) {
  const double best = attribute("MIPOBJVAL");
  const bool is_new_best = !x.empty() && attribute("MIPINFEAS") == 0 &&
                           std::abs(attribute("LPOBJVAL") - best) <= 1e-7 * std::max(1.0, std::abs(best));
  if (!x.empty()) latest_x_ = std::move(x);
  return call_log(
      gl, {column_or_nan(latest_x_, model_.columns()), column_or_empty(is_new_best ? former_best_x_ : best_x_)});
}

void UserCallbacks::deliver_lines() {
  for (; !held_lines_.empty(); held_lines_.pop_front()) {
    const Line& line = held_lines_.front();
    obey(call(uop, {mxCreateString(line.text.c_str()), scalar_of(message_level(line.kind))}).controls(0));
  }
}

double UserCallbacks::attribute(std::string_view name) const { return number_of(attributes_.get(name)); }

void UserCallbacks::connect_nodes(Callbacks& callbacks) {
  const auto filter = [this](Name name) {
    return [this, name](Progress& progress) {
      const Visit visit(*this, progress);
      return call(name, {}).output(0, "Feasible").flag();
    };
  };
  if (wanted_[upn]) callbacks.before_node = filter(upn);
  if (wanted_[uon]) callbacks.node_solved = filter(uon);
  if (wanted_[uin]) {
    callbacks.node_infeasible = [this](Progress& progress) {
      const Visit visit(*this, progress);
      obey(call(uin, {}).controls(0));
    };
  }
  if (wanted_[ucn]) {
    callbacks.node_cut_off = [this](Progress& progress) {
      const Visit visit(*this, progress);
      obey(call(ucn, {scalar_of(attribute("CURRENTNODE"))}).controls(0));
    };
  }
  if (wanted_[usn]) {
    callbacks.select_node = [this](Progress& progress, std::int64_t offered) {
      const Visit visit(*this, progress);
      const Reply reply = call(usn, {scalar_of(offered)});
      const Argument node = reply.output(0, "node");
      if (node.is_struct()) obey(reply.controls(0));
      obey(reply.controls(1));
      return node.empty() || node.is_struct() ? offered : whole_number(node, 0, 1e15);
    };
  }
}

// iDir is 0 or 1 for a column, 2 or 3 for a set, and odd for the upward branch.
void UserCallbacks::connect_branching(Callbacks& callbacks) {
  if (!wanted_[ucb]) return;
  callbacks.choose_branch = [this](Progress& progress, BranchChoice& choice) {
    const Visit visit(*this, progress);
    const int offered = (choice.is_set ? 2 : 0) + (choice.up_first ? 1 : 0);
    const Reply reply = call(ucb, {scalar_of(choice.index + 1), scalar_of(offered), scalar_of(choice.estimate)});
    if (const Argument direction = reply.output(1, "iDir"); !direction.empty()) {
      const std::int64_t code = whole_number(direction, 0, model_.sets.empty() ? 1 : 3);
      choice.is_set = code >= 2;
      choice.up_first = code % 2 == 1;
    }
    if (const Argument subject = reply.output(0, "iPtr"); !subject.empty()) {
      const int count = choice.is_set ? static_cast<int>(model_.sets.size()) : model_.columns();
      choice.index = static_cast<int>(whole_number(subject, 1, count)) - 1;
    }
    if (const Argument estimate = reply.output(2, "estdeg"); !estimate.empty()) choice.estimate = estimate.scalar();
    obey(reply.controls(3));
  };
}

void UserCallbacks::connect_solutions(Callbacks& callbacks) {
  callbacks.solution_found = [this](Progress& progress) {
    const Visit visit(*this, progress);
    if (wanted_[gl]) former_best_x_ = std::exchange(best_x_, progress.x());
    if (wanted_[uis]) obey(call(uis, {}).controls(0));
  };
  if (!wanted_[gl]) return;
  callbacks.search_log = [this](Progress& progress) {
    const Visit visit(*this, progress);
    if (call_search_log(progress.x())) progress.stop();
  };
}

void UserCallbacks::connect_cut_manager(Callbacks& callbacks) {
  const auto event = [this](Name name) {
    return [this, name](Progress& progress) {
      const Visit visit(*this, progress);
      if (wanted_[name]) obey(call(name, {}).controls(0));
    };
  };
  const auto separator = [this](Name name) {
    return [this, name](Progress& progress) {
      const Visit visit(*this, progress);
      const Reply reply = call(name, {column_of(progress.x())});
      obey(reply.controls(1));
      return rows_from(reply.output(0, "cuts"), model_.columns());
    };
  };
  callbacks.search_started = event(cmi);
  callbacks.search_ended = event(cms);
  if (wanted_[cm]) callbacks.separate = separator(cm);
  if (wanted_[tcm]) callbacks.separate_root = separator(tcm);
}

void UserCallbacks::connect_iterations(Callbacks& callbacks) {
  if (wanted_[il] && !has_discrete_part(model_)) {
    callbacks.simplex_log = [this](Progress& progress) {
      const Visit visit(*this, progress);
      if (attribute("SIMPLEXITER") > logged_iteration_ && call_simplex_log()) progress.stop();
    };
  }
  if (wanted_[bl]) {
    callbacks.barrier_log = [this](Progress& progress) {
      const Visit visit(*this, progress);
      const std::vector<double> x = progress.x();
      if (call_log(bl, {column_or_empty(x), column_or_empty(slack_of(model_, x)), empty_array(), empty_array()})) {
        progress.stop();
      }
    };
  }
}

// Also listens to the frequent events that nobody else has asked for, as chances to deliver lines and controls.
void UserCallbacks::connect_output(Callbacks& callbacks) {
  if (!wanted_[uop]) return;
  callbacks.message = [this, print = callbacks.message](MessageKind kind, std::string_view line) {
    if (print) print(kind, line);
    held_lines_.push_back({kind, std::string(line), Clock::now()});
  };
  callbacks.interrupted = [this] {
    if (!held_lines_.empty() && Clock::now() - held_lines_.front().time > kLongestHold) deliver_lines();
    return is_interrupt_pending();
  };
  const auto listen = [this](Progress& progress) { const Visit visit(*this, progress); };
  for (Callbacks::Event* event : {&callbacks.simplex_log, &callbacks.barrier_log, &callbacks.search_log}) {
    if (!*event) *event = listen;
  }
  if (!callbacks.select_node) {
    callbacks.select_node = [listen](Progress& progress, std::int64_t offered) {
      listen(progress);
      return offered;
    };
  }
}

}  // namespace farkas::mex
