// The analyses that may follow a solve. Each request is checked before the solve, so that a slip costs no result.
#pragma once

#include <vector>

#include "argument.h"
#include "farkas/solve.h"

namespace farkas::mex {

/// The inputs `iisRequest` and `iisFile`.
class IisRequest {
 public:
  struct Answer {
    mxArray* sets;  ///< The output `iis`.
    int count;
  };

  explicit IisRequest(const Inputs& inputs);

  /// If sets are to be returned and one is found, `result` receives the solution of the least-violated model.
  [[nodiscard]] Answer answer(const Model& model, const Controls& controls, const Callbacks& callbacks,
                              Result& result) const;

 private:
  bool returns_sets_;
  bool writes_file_;
};

/// The input `saRequest`.
class RangeRequest {
 public:
  RangeRequest(const Argument& request, const Model& model);

  /// The output `sa`, or `[]` if nothing was asked for.
  [[nodiscard]] mxArray* answer(const Controls& controls, const Callbacks& callbacks, const Result& result) const;

 private:
  const Model& model_;
  std::vector<int> columns_;
  std::vector<int> rows_;
};

}  // namespace farkas::mex
