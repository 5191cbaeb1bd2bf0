#include "model/findings.h"

#include <algorithm>

#include "base/index.h"

namespace farkas {
namespace {

constexpr int kErrorsInNote = 3;

std::string amount(const WorstErrors::Error& error) {
  const std::string size = fmt::format("{:.3g}", error.size);
  const std::string relative = fmt::format("{:.3g}", error.relative);
  return size == relative ? size : fmt::format("{} (relative {})", size, relative);
}

}  // namespace

bool Findings::judge(const WorstErrors& errors, std::string_view subject, std::string_view claim,
                     std::string_view complaint, const Words& place) {
  const auto largest = errors.largest();
  if (errors.excessive() == 0) {
    if (!takes_notes_) return true;
    std::string list;
    for (const auto& error : largest.first(std::min(size_of(largest), kErrorsInNote))) {
      list += fmt::format("{} {} by {}", list.empty() ? "; worst:" : ",", place(error.index), amount(error));
    }
    note("{} {}{}", subject, claim, list.empty() ? " exactly" : list);
    return true;
  }
  const int shown = std::min(errors.excessive(), size_of(largest));
  for (const auto& error : largest.first(shown)) {
    fault("{} {}, by {}", subject, fmt::format(fmt::runtime(complaint), place(error.index)), amount(error));
  }
  if (errors.excessive() > shown) fault("and {} more of this kind", errors.excessive() - shown);
  return false;
}

}  // namespace farkas
