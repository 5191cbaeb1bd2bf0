#include <fmt/core.h>

#include <string>

#include "commands.h"
#include "console.h"
#include "farkas/io.h"
#include "text.h"

namespace farkas::cli {
namespace {

ModelFormat format_of(const Options& options) {
  if (!options.format.empty()) {
    const std::string format = lower_case(options.format);
    if (format != "mps" && format != "lp") throw UsageError("--format takes mps or lp, not '" + options.format + "'");
    return format == "lp" ? ModelFormat::lp : ModelFormat::mps;
  }
  std::string path = lower_case(options.converted);
  if (path.ends_with(".gz")) path.resize(path.size() - 3);
  if (path.ends_with(".lp")) return ModelFormat::lp;
  if (path.ends_with(".mps") || path.ends_with(".qps") || path.ends_with(".mat")) return ModelFormat::mps;
  throw UsageError(options.converted + ": the name does not end in .mps or .lp, so give --format mps or --format lp");
}

}  // namespace

int run_convert(const Options& options) {
  const ModelFormat format = format_of(options);
  const Callbacks callbacks = printing_callbacks(options.quiet);
  const Model model = read_model(options.model, options.controls, callbacks);
  write_model(options.converted, model, {.format = format}, callbacks);
  return kSuccess;
}

}  // namespace farkas::cli
