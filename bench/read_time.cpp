// Measures the reading of a model, and its presolve. Prints JSON: seconds of processor time, and peak megabytes so far.
//
//   read_time MODEL REPEATS    the fastest of so many readings
//   read_time MODEL presolve   one reading, then all that a solve does up to the end of presolve
#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <exception>
#include <fstream>
#include <string>

#include "controls/settings.h"
#include "farkas/io.h"
#include "model/normalize.h"
#include "presolve/presolve.h"

namespace farkas {
namespace {

double processor_seconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

/// Not by `getrusage`, whose peak starts from that of the parent process.
double peak_megabytes() {
  std::ifstream status("/proc/self/status");
  for (std::string word; status >> word;) {
    if (double kilobytes = 0.0; word == "VmHWM:" && status >> kilobytes) return kilobytes / 1024;
  }
  throw InputError("the system does not tell the peak memory");
}

void measure_presolve(const Model& model) {
  const double start = processor_seconds();
  const Settings settings;
  validate(model);
  const Model normal = normalized(model, settings.matrixtol);
  PresolveOptions options;
  options.discrete = is_discrete(normal);
  Deadline never;
  const Presolved presolved = presolve(normal, settings, options, never, Log());
  const double seconds = processor_seconds() - start;
  if (presolved.status != PresolveStatus::reduced) throw InputError("presolve ended early, with a verdict");
  fmt::print(R"(, "presolve_seconds": {}, "presolve_megabytes": {}, "presolved_nonzeros": {}, "work": {})", seconds,
             peak_megabytes(), presolved.model.matrix.nonzeros(), presolved.work);
}

void measure(const std::string& path, int repeats, bool presolves) {
  Model model;
  double seconds = kInfinity;
  for (int repeat = 0; repeat < repeats; ++repeat) {
    model = {};
    const double start = processor_seconds();
    model = read_model(path);
    seconds = std::min(seconds, processor_seconds() - start);
  }
  fmt::print(R"({{"nonzeros": {}, "read_seconds": {}, "read_megabytes": {})", model.matrix.nonzeros(), seconds,
             peak_megabytes());
  if (presolves) measure_presolve(model);
  fmt::print("}}\n");
}

}  // namespace
}  // namespace farkas

int main(int count, char** words) try {
  if (count != 3) throw farkas::InputError("usage: read_time MODEL REPEATS|presolve");
  const bool presolves = std::string(words[2]) == "presolve";
  farkas::measure(words[1], presolves ? 1 : std::max(1, std::stoi(words[2])), presolves);
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
