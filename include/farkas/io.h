// Model, result, solution and basis files. `docs/files.md` describes the formats.
//
// Every reader unpacks gzip, and takes the path `-` for standard input. Every writer replaces a file in one step, and
// leaves it as it was if it throws `InputError`.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "farkas/callbacks.h"
#include "farkas/controls.h"
#include "farkas/error.h"
#include "farkas/export.h"
#include "farkas/model.h"
#include "farkas/result.h"

namespace farkas {

/// Reading ended early, through no fault of the file.
class FARKAS_API ReadingStopped : public std::runtime_error {
 public:
  explicit ReadingStopped(Status status)
      : std::runtime_error(status == Status::limit ? "the time limit ran out while reading"
                                                   : "interrupted while reading"),
        status_(status) {}

  /// `limit` for TIMELIMIT, `interrupted` for `Callbacks::interrupted`.
  [[nodiscard]] Status status() const { return status_; }

 private:
  Status status_;
};

/// Reads an MPS or LP file, whichever the content is. Warnings go to `callbacks.message`.
/// Throws `InputError`, with the file, the line and the cause, or `ReadingStopped`.
[[nodiscard]] FARKAS_API Model read_model(const std::string& path, const Controls& controls = {},
                                          const Callbacks& callbacks = {});

enum class ModelFormat : std::uint8_t { mps, lp };

struct WriteOptions {
  ModelFormat format = ModelFormat::mps;
  bool full_precision = true;       ///< Numbers read back exactly. Otherwise they are rounded to 12 digits.
  bool one_entry_per_line = false;  ///< One coefficient on each line.
  bool scaled = false;              ///< Rows and continuous columns are scaled by powers of two.
  bool scrambled_names = false;     ///< No name of the model appears in the file.
};

/// Names that the format cannot hold are rewritten, with a warning to `callbacks.message`.
FARKAS_API void write_model(const std::string& path, const Model& model, const WriteOptions& options = {},
                            const Callbacks& callbacks = {});

/// Writes all of `result` but its pool and attributes as JSON.
FARKAS_API void write_result(const std::string& path, const Result& result);

/// Reads back exactly what `write_result` wrote. Throws `InputError`.
[[nodiscard]] FARKAS_API Result read_result(const std::string& path);

/// Writes a solution of `model` in MIPLIB's `.sol` layout.
FARKAS_API void write_solution(const std::string& path, const Model& model, const Solution& solution);

/// One value for each column of `model`, zero for those that the file leaves out. Throws `InputError`.
[[nodiscard]] FARKAS_API std::vector<double> read_solution(const std::string& path, const Model& model);

/// Writes a basis of `model` as an MPS basis file.
FARKAS_API void write_basis(const std::string& path, const Model& model, const Basis& basis);

/// Throws `InputError`.
[[nodiscard]] FARKAS_API Basis read_basis(const std::string& path, const Model& model);

/// Reads a result, solution or basis file, whichever the content is. The last two give the status `limit`, with
/// `objective` and `x` or with `basis`. Throws as `read_model` does.
[[nodiscard]] FARKAS_API Result read_answer(const std::string& path, const Model& model, const Controls& controls = {},
                                            const Callbacks& callbacks = {});

/// The defaults, changed by each line `NAME = VALUE` of the file. Throws `InputError`, with the line.
[[nodiscard]] FARKAS_API Controls read_controls(const std::string& path);

/// Writes any other text with the same care.
FARKAS_API void write_text(const std::string& path, std::string_view text);

/// Throws the `InputError` that a writer would for a path that cannot be written, so that it is known before a long
/// solve. Changes no file.
FARKAS_API void require_writable(const std::string& path);

}  // namespace farkas
