#pragma once

#include <stdexcept>

#include "farkas/export.h"

namespace farkas {

/// A file, model or control that is refused. The message names the cause and the place.
class FARKAS_API InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace farkas
