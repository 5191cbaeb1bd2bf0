// Model files and result files. `docs/files.md` describes the formats.
#pragma once

#include <stdexcept>
#include <string>

#include "farkas/callbacks.h"
#include "farkas/controls.h"
#include "farkas/error.h"
#include "farkas/model.h"
#include "farkas/result.h"

namespace farkas {

/// Reading ended early, through no fault of the file.
class ReadingStopped : public std::runtime_error {
 public:
  explicit ReadingStopped(Status status)
      : std::runtime_error(status == Status::limit ? "the time limit ran out while reading the model"
                                                   : "interrupted while reading the model"),
        status_(status) {}

  /// `limit` for TIMELIMIT, `interrupted` for `Callbacks::interrupted`.
  [[nodiscard]] Status status() const { return status_; }

 private:
  Status status_;
};

/// Reads an MPS file, fixed or free, plain or packed with gzip. Warnings go to `callbacks.message`.
/// Throws `InputError`, with the file, the line and the cause, or `ReadingStopped`.
[[nodiscard]] Model read_model(const std::string& path, const Controls& controls = {}, const Callbacks& callbacks = {});

/// Writes all of `result` but its pool and attributes as JSON. A file already at `path` is replaced in one step, and
/// is left as it was if `InputError` is thrown.
void write_result(const std::string& path, const Result& result);

/// Reads back exactly what `write_result` wrote. Throws `InputError`.
[[nodiscard]] Result read_result(const std::string& path);

}  // namespace farkas
