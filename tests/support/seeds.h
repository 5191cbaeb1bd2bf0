// The seeds of a randomised test. FARKAS_TEST_FIRST_SEED and FARKAS_TEST_SEEDS change the first and their number.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <numeric>
#include <string>
#include <vector>

namespace farkas::testing {

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
inline constexpr bool kSanitized = true;
#elif defined(__has_feature)
inline constexpr bool kSanitized = __has_feature(address_sanitizer) || __has_feature(thread_sanitizer);
#else
inline constexpr bool kSanitized = false;
#endif

inline std::uint64_t from_environment(const char* name, std::uint64_t otherwise) {
  const char* text = std::getenv(name);
  return text == nullptr ? otherwise : std::stoull(text);
}

/// A sanitizer build runs a tenth of `usual_count`.
inline std::vector<std::uint64_t> seeds(std::uint64_t usual_count) {
  const std::uint64_t first = from_environment("FARKAS_TEST_FIRST_SEED", 0);
  const std::uint64_t count = from_environment("FARKAS_TEST_SEEDS", kSanitized ? usual_count / 10 : usual_count);
  std::vector<std::uint64_t> all(count);
  std::iota(all.begin(), all.end(), first);
  return all;
}

}  // namespace farkas::testing
