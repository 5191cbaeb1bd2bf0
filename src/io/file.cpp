#include "io/file.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <system_error>
#include <utility>

#include "base/huge_pages.h"
#include "farkas/io.h"
#include "io/gzip.h"

namespace farkas::io {
namespace {

[[noreturn]] void fail_with_errno(std::string_view action, std::string_view path) {
  const std::string reason = std::generic_category().message(errno);
  throw InputError(fmt::format("{}: cannot {}: {}", path, action, reason));
}

class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() {
    if (number_ >= 0) ::close(number_);
  }

  [[nodiscard]] int get() const { return number_; }
  /// A network file system may report a failed write only here.
  [[nodiscard]] bool close() { return ::close(std::exchange(number_, -1)) == 0; }

 private:
  int number_;
};

/// Waits briefly, so that a silent pipe cannot outlast the deadline.
bool has_input(const Descriptor& file) {
  pollfd request{.fd = file.get(), .events = POLLIN, .revents = 0};
  return ::poll(&request, 1, 20) > 0;
}

std::string read_bytes(const std::string& path, SizeLimits limits, Deadline& deadline) {
  constexpr std::size_t kBytesPerPoll = std::size_t{1} << 22U;
  const Descriptor file(path == "-" ? ::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                    : ::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
  struct stat facts {};
  if (file.get() < 0 || ::fstat(file.get(), &facts) != 0) fail_with_errno("open", input_name(path));
  SizeGuard guard(input_name(path), limits);
  guard.check_size(static_cast<std::uint64_t>(facts.st_size));

  std::string bytes;
  reserve_in_huge_pages(bytes, static_cast<std::size_t>(facts.st_size) + 2 * kSpareCapacity);
  std::size_t size = 0;
  while (true) {
    stop_if_expired(deadline);
    if (!S_ISREG(facts.st_mode) && !has_input(file)) continue;
    if (bytes.capacity() <= size + kSpareCapacity) bytes.reserve(2 * size + kBytesPerPoll);
    if (bytes.size() == size) bytes.resize(std::min(size + kBytesPerPoll, bytes.capacity() - kSpareCapacity));
    const ssize_t count = ::read(file.get(), bytes.data() + size, bytes.size() - size);
    if (count == 0) break;
    if (count < 0) {
      if (errno == EINTR || errno == EAGAIN) continue;
      fail_with_errno("read", input_name(path));
    }
    size += static_cast<std::size_t>(count);
    guard.check_size(size);
    if (!is_gzip(bytes)) guard.check_text({bytes.data(), size});
  }
  bytes.resize(size);
  return bytes;
}

bool write_and_close(Descriptor& file, std::string_view content, Flush flush) {
  while (!content.empty()) {
    const ssize_t count = ::write(file.get(), content.data(), content.size());
    if (count < 0 && errno != EINTR) return false;
    if (count > 0) content.remove_prefix(static_cast<std::size_t>(count));
  }
  // EINVAL means that this kind of file cannot be flushed.
  if (flush == Flush::to_disk && ::fsync(file.get()) != 0 && errno != EINVAL) return false;
  return file.close();
}

std::string without_links(const std::string& path) {
  const std::unique_ptr<char, void (*)(void*)> resolved(::realpath(path.c_str(), nullptr), &std::free);
  return resolved ? resolved.get() : path;
}

/// Creates a new file beside `target`, and leaves its name in `name`.
int create_beside(const std::string& target, std::string& name) {
  for (int attempt = 0;; ++attempt) {
    name = fmt::format("{}.{}-{}.tmp", target, ::getpid(), attempt);
    const int number = ::open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (number >= 0 || errno != EEXIST) return number;
  }
}

/// Where a write to a path goes.
struct Destination {
  /// Throws if what is at `path` may not be written.
  explicit Destination(const std::string& path) : exists(::stat(path.c_str(), &facts) == 0) {
    if (!exists && (errno != ENOENT || path.empty())) fail_with_errno("write", path);
    if (exists && ::access(path.c_str(), W_OK) != 0) fail_with_errno("write", path);
    if (exists && S_ISDIR(facts.st_mode)) throw InputError(fmt::format("{}: cannot write: it is a directory", path));
    // These names may lead to a regular file, but one that is already open and being written.
    const bool is_open_stream = path.starts_with("/dev/std") || path.starts_with("/dev/fd/");
    is_stream = exists && (is_open_stream || !S_ISREG(facts.st_mode));
    target = exists && !is_stream ? without_links(path) : path;
  }

  struct stat facts {};
  bool exists;
  bool is_stream = false;
  std::string target;
};

}  // namespace

void stop_if_expired(Deadline& deadline) {
  if (!deadline.expired()) return;
  throw ReadingStopped(deadline.cause() == Deadline::Cause::interrupt ? Status::interrupted : Status::limit);
}

std::string read_file(const std::string& path, Deadline& deadline, SizeLimits limits) {
  std::string bytes = read_bytes(path, limits, deadline);
  if (is_gzip(bytes)) return gunzip(bytes, input_name(path), limits, deadline);
  return bytes;
}

void replace_file(const std::string& path, std::string_view content, Flush flush) {
  const Destination destination(path);
  if (destination.is_stream) {
    Descriptor stream(::open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
    if (stream.get() < 0 || !write_and_close(stream, content, Flush::to_system)) fail_with_errno("write", path);
    return;
  }

  std::string temporary;
  Descriptor file(create_beside(destination.target, temporary));
  if (file.get() < 0) fail_with_errno("write", path);
  if (destination.exists) ::fchmod(file.get(), destination.facts.st_mode & 0777U);
  if (!write_and_close(file, content, flush) || std::rename(temporary.c_str(), destination.target.c_str()) != 0) {
    const int cause = errno;
    ::unlink(temporary.c_str());
    errno = cause;
    fail_with_errno("write", path);
  }
}

}  // namespace farkas::io

// Only making a file shows that a folder takes one.
void farkas::require_writable(const std::string& path) {
  const io::Destination destination(path);
  if (destination.is_stream) return;
  std::string temporary;
  const io::Descriptor file(io::create_beside(destination.target, temporary));
  if (file.get() < 0) io::fail_with_errno("write", path);
  ::unlink(temporary.c_str());
}
