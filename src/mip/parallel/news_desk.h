#pragma once

#include <cstdint>
#include <vector>

#include "mip/parallel/report.h"

namespace farkas {

/// While it exists, a worker notes what it learns. Nothing that it has been told is passed on again.
class NewsDesk {
 public:
  explicit NewsDesk(Worker& worker);
  NewsDesk(const NewsDesk&) = delete;
  NewsDesk& operator=(const NewsDesk&) = delete;
  ~NewsDesk();

  [[nodiscard]] News gather();
  /// Only straight after `gather`.
  void take_in(const News& news, int sender);

 private:
  Worker& worker_;
  std::int64_t known_changes_;
  // The global bounds that the others know.
  std::vector<double> known_lower_;
  std::vector<double> known_upper_;
};

}  // namespace farkas
