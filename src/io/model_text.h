// The text of a model file. The model is valid, and its Hessian holds only the lower triangle of a symmetric one.
#pragma once

#include <string>

#include "farkas/io.h"
#include "farkas/model.h"
#include "io/names.h"

namespace farkas::io {

[[nodiscard]] std::string mps_text(const Model& model, FileNames& names, const WriteOptions& options);
[[nodiscard]] std::string lp_text(const Model& model, FileNames& names, const WriteOptions& options);

}  // namespace farkas::io
