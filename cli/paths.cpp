#include "paths.h"

#include <fmt/core.h>
#include <sys/stat.h>

#include <array>
#include <filesystem>
#include <optional>
#include <string_view>
#include <system_error>

#include "farkas/io.h"

namespace farkas::cli {
namespace {

struct Role {
  std::string Options::*path;
  std::string_view name;
};

constexpr std::array<Role, 6> kOutputs = {{{&Options::json, "--json"},
                                           {&Options::solution, "--solution"},
                                           {&Options::basis, "--basis"},
                                           {&Options::report, "--report"},
                                           {&Options::converted, "OUT"},
                                           {&Options::checkpoint, "--checkpoint"}}};

std::optional<struct stat> facts_of(const std::string& path) {
  struct stat facts {};
  return ::stat(path == "-" ? "/dev/stdin" : path.c_str(), &facts) == 0 ? std::optional(facts) : std::nullopt;
}

std::filesystem::path resolved(const std::string& path) {
  std::error_code ignored;
  return std::filesystem::weakly_canonical(std::filesystem::absolute(path, ignored), ignored);
}

}  // namespace

bool is_same_file(const std::string& first, const std::string& second) {
  if (first.empty() || second.empty()) return false;
  const std::optional<struct stat> one = facts_of(first);
  const std::optional<struct stat> other = facts_of(second);
  if (!one || !other) return !one && !other && resolved(first) == resolved(second);
  return one->st_dev == other->st_dev && one->st_ino == other->st_ino && !S_ISCHR(one->st_mode);
}

bool is_stream(const std::string& path) {
  const std::optional<struct stat> facts = facts_of(path);
  return facts && (!S_ISREG(facts->st_mode) || path.starts_with("/dev/std") || path.starts_with("/dev/fd/"));
}

void resolve_standard_streams(Options& options) {
  int readers = 0;
  for (const std::string* input : {&options.model, &options.result, &options.start, &options.known_optimum,
                                   &options.controls_file, &options.resume}) {
    readers += static_cast<int>(*input == "-");
  }
  if (readers > 1) throw UsageError("only one file can come from standard input");
  if (options.checkpoint == "-") throw UsageError("a checkpoint needs a file, not standard output");
  for (const Role& output : kOutputs) {
    if (options.*output.path != "-") continue;
    options.*output.path = "/dev/stdout";
    options.quiet = true;
  }
}

void require_safe_outputs(const Options& options) {
  for (const Role& output : kOutputs) {
    const std::string& path = options.*output.path;
    if (path.empty()) continue;
    require_writable(path);
    const auto keep_apart = [&](const std::string& other, std::string_view name) {
      if (is_same_file(path, other)) throw InputError(fmt::format("{}: cannot write: it is the {} file", path, name));
    };
    keep_apart(options.model, "model");
    keep_apart(options.controls_file, "--controls");
    if (output.path != &Options::checkpoint) keep_apart(options.resume, "--resume");
    if (output.path == &Options::report || output.path == &Options::checkpoint) {
      keep_apart(options.start, "--start");
      keep_apart(options.known_optimum, "--known-optimum");
    }
    for (const Role* earlier = kOutputs.data(); earlier != &output; ++earlier) {
      keep_apart(options.*earlier->path, earlier->name);
    }
  }
}

}  // namespace farkas::cli
