#include "run.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "console.h"
#include "farkas/io.h"
#include "model_facts.h"
#include "process.h"

namespace farkas::cli {
Run::Run(const Options& options)
    : options_(options),
      is_quiet_(options.quiet || std::get<std::int64_t>(options.controls.get("OUTPUTLOG")) == 0),
      callbacks_(printing_callbacks(is_quiet_)) {
  callbacks_.interrupted = was_interrupted;
  catch_signals();
}

double Run::seconds() const { return std::chrono::duration<double>(std::chrono::steady_clock::now() - began_).count(); }

Controls Run::remaining_controls() const {
  Controls controls = options_.controls;
  controls.set("TIMELIMIT", std::max(0.0, std::get<double>(controls.get("TIMELIMIT")) - seconds()));
  return controls;
}

Result Run::read_start(const std::string& path, const Model& model) const {
  Result earlier = read_answer(path, model, remaining_controls(), callbacks_);
  const bool has_basis = !earlier.basis.columns.empty() || !earlier.basis.rows.empty();
  if (!earlier.x.empty()) require_size(path, "x", earlier.x.size(), model.columns());
  if (has_basis) {
    require_size(path, "basis.columns", earlier.basis.columns.size(), model.columns());
    require_size(path, "basis.rows", earlier.basis.rows.size(), model.rows());
  }
  if (is_discrete(model) && earlier.x.empty()) {
    print(MessageKind::warning, path + ": a discrete model starts from a solution, and this file holds none");
  } else if (!is_discrete(model) && !has_basis && model.columns() + model.rows() > 0) {
    print(MessageKind::warning, path + ": a continuous model starts from a basis, and this file holds none");
  }
  return earlier;
}

void require_size(const std::string& path, std::string_view what, std::size_t size, int expected) {
  if (std::cmp_equal(size, expected)) return;
  throw InputError(fmt::format("{}: {} has {} entries, but the model needs {}", path, what, size, expected));
}

}  // namespace farkas::cli
