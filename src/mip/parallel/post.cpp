#include "mip/parallel/post.h"

#include <algorithm>
#include <utility>

namespace farkas {

void Post::send(Report report) {
  const Letter letter = std::make_shared<const Report>(std::move(report));
  for (int member = 0; member < members(); ++member) {
    if (member == letter->sender) continue;
    const std::scoped_lock lock(boxes_[member].mutex);
    boxes_[member].letters.push_back(letter);
  }
}

bool Post::is_complete_until(Work time) const {
  return std::ranges::all_of(boxes_, [&](const Box& box) { return box.clock.load(std::memory_order_acquire) >= time; });
}

std::vector<Post::Letter> Post::collect(int member, Work time) {
  std::vector<Letter> due;
  {
    const std::scoped_lock lock(boxes_[member].mutex);
    std::vector<Letter>& letters = boxes_[member].letters;
    const auto is_due = [&](const Letter& letter) { return letter->time < time; };
    std::ranges::copy_if(letters, std::back_inserter(due), is_due);
    std::erase_if(letters, is_due);
  }
  std::ranges::stable_sort(due, {}, [](const Letter& letter) { return std::pair(letter->time, letter->sender); });
  return due;
}

std::vector<Post::Letter> Post::unread(int member) {
  const std::scoped_lock lock(boxes_[member].mutex);
  return boxes_[member].letters;
}

}  // namespace farkas
