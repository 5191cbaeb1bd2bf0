#pragma once

#include <gtest/gtest.h>

#include <string>
#include <string_view>

#include "farkas/error.h"

namespace farkas::testing {

/// Whether `action` throws an `InputError` whose message holds `words`.
template <typename Action>
::testing::AssertionResult is_refused(const Action& action, std::string_view words) {
  try {
    action();
  } catch (const InputError& error) {
    if (std::string(error.what()).find(words) != std::string::npos) return ::testing::AssertionSuccess();
    return ::testing::AssertionFailure() << "refused with: " << error.what();
  }
  return ::testing::AssertionFailure() << "accepted";
}

}  // namespace farkas::testing
