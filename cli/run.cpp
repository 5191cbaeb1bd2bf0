#include "run.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <system_error>
#include <utility>

#include "console.h"
#include "farkas/io.h"
#include "process.h"

namespace farkas::cli {
namespace {

void require_writable_result(const Options& options) {
  namespace fs = std::filesystem;
  const auto refuse = [&](std::string_view cause) {
    throw InputError(fmt::format("{}: cannot write: {}", options.result, cause));
  };
  const fs::path path = options.result;
  std::error_code ignored;
  const fs::file_status status = fs::status(path, ignored);
  if (fs::is_directory(status)) refuse("it is a directory");
  if (fs::is_regular_file(status) && fs::equivalent(path, options.model, ignored)) refuse("it is the model file");
  const fs::path needed = fs::exists(status) ? path : path.parent_path() / ".";
  if (::access(needed.c_str(), W_OK) != 0) refuse(std::generic_category().message(errno));
}

}  // namespace

Run::Run(const Options& options)
    : options_(options),
      is_quiet_(options.quiet || std::get<std::int64_t>(options.controls.get("OUTPUTLOG")) == 0),
      callbacks_(printing_callbacks(is_quiet_)) {
  if (!options.result.empty()) require_writable_result(options);
  callbacks_.interrupted = was_interrupted;
  catch_signals();
}

double Run::seconds() const { return std::chrono::duration<double>(std::chrono::steady_clock::now() - began_).count(); }

Controls Run::remaining_controls() const {
  Controls controls = options_.controls;
  controls.set("TIMELIMIT", std::max(0.0, std::get<double>(controls.get("TIMELIMIT")) - seconds()));
  return controls;
}

Result read_earlier_result(const std::string& path, const Model& model) {
  Result earlier = read_result(path);
  const bool has_basis = !earlier.basis.columns.empty() || !earlier.basis.rows.empty();
  if (earlier.x.empty() && !has_basis) {
    print(MessageKind::warning, fmt::format("{}: there is no solution or basis to start from", path));
  }
  if (!earlier.x.empty()) require_size(path, "x", earlier.x.size(), model.columns());
  if (has_basis) {
    require_size(path, "basis.columns", earlier.basis.columns.size(), model.columns());
    require_size(path, "basis.rows", earlier.basis.rows.size(), model.rows());
  }
  return earlier;
}

void require_size(const std::string& path, std::string_view what, std::size_t size, int expected) {
  if (std::cmp_equal(size, expected)) return;
  throw InputError(fmt::format("{}: {} has {} entries, but the model needs {}", path, what, size, expected));
}

}  // namespace farkas::cli
