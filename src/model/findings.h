#pragma once

#include <fmt/core.h>

#include <functional>
#include <string>
#include <string_view>
#include <utility>

#include "farkas/solve.h"
#include "model/worst_errors.h"

namespace farkas {

/// Puts what a check finds into words.
class Findings {
 public:
  /// The words for the row, column or set with this index.
  using Words = std::function<std::string(int)>;

  /// Without notes, `Verdict::verified` stays empty, and a check that passes formats nothing.
  explicit Findings(bool takes_notes) : takes_notes_(takes_notes) {}

  /// Returns false, for the caller to pass on.
  template <typename... Args>
  bool fault(fmt::format_string<Args...> format, Args&&... args) {
    verdict_.faults.push_back(fmt::format(format, std::forward<Args>(args)...));
    return false;
  }
  template <typename... Args>
  void note(fmt::format_string<Args...> format, Args&&... args) {
    if (takes_notes_) verdict_.verified.push_back(fmt::format(format, std::forward<Args>(args)...));
  }

  /// Makes a fault of each of the largest errors that exceed their tolerance, from its `place` and the `complaint`, in
  /// which `{}` stands for the place. If there are none, notes the `claim` with the largest errors. Both are about the
  /// `subject`. Returns whether the claim holds.
  bool judge(const WorstErrors& errors, std::string_view subject, std::string_view claim, std::string_view complaint,
             const Words& place);

  [[nodiscard]] Verdict verdict() && { return std::move(verdict_); }

 private:
  bool takes_notes_;
  Verdict verdict_;
};

}  // namespace farkas
