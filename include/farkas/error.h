#pragma once

#include <stdexcept>

namespace farkas {

/// A file, model or control that is refused. The message names the cause and the place.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace farkas
