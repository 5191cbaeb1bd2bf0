#include <string>

#include "commands.h"
#include "console.h"
#include "farkas/io.h"
#include "farkas/solve.h"

namespace farkas::cli {

int run_check(const Options& options) {
  const Callbacks callbacks = printing_callbacks(options.quiet);
  const Model model = read_model(options.model, options.controls, callbacks);
  const Verdict verdict = check(model, read_answer(options.result, model), options.controls);
  for (const std::string& line : verdict.verified) {
    callbacks.message(MessageKind::information, line.starts_with("not verified") ? line : "verified: " + line);
  }
  for (const std::string& line : verdict.faults) callbacks.message(MessageKind::error, line);
  callbacks.message(MessageKind::information, verdict.passed() ? "The check passed." : "The check failed.");
  return verdict.passed() ? kSuccess : kRefused;
}

}  // namespace farkas::cli
