#include "base/memory.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <array>
#include <cstdlib>

namespace farkas {

bool has_room_for(std::size_t bytes) {
  void* const block = ::mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  return block != MAP_FAILED && ::munmap(block, bytes) == 0;
}

// Allocates nothing, since it is asked when memory is short.
double resident_bytes() {
  const int file = ::open("/proc/self/statm", O_RDONLY | O_CLOEXEC);
  if (file < 0) return 0.0;
  std::array<char, 128> text = {};
  const bool has_text = ::read(file, text.data(), text.size() - 1) > 0;
  ::close(file);
  if (!has_text) return 0.0;
  char* after_total = nullptr;
  (void)std::strtoll(text.data(), &after_total, 10);
  return static_cast<double>(std::strtoll(after_total, nullptr, 10) * ::sysconf(_SC_PAGESIZE));
}

}  // namespace farkas
