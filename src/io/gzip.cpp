#include "io/gzip.h"

#include <fmt/core.h>
#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <memory>
#include <new>

#include "farkas/error.h"
#include "io/file.h"

namespace farkas::io {
namespace {

constexpr int kGzipWindow = MAX_WBITS + 16;

/// The last four bytes give the unpacked size, but only modulo 2^32, for the last member, and in a sound file.
std::size_t likely_size(std::string_view packed) {
  if (packed.size() < 4) return 0;
  std::size_t size = 0;
  for (std::size_t k = 1; k <= 4; ++k) size = size << 8U | static_cast<unsigned char>(packed[packed.size() - k]);
  return std::min(size, 100 * packed.size());
}

}  // namespace

std::string gunzip(std::string_view packed, std::string_view path, SizeLimits limits, Deadline& deadline) {
  constexpr std::size_t kBytesPerPoll = std::size_t{1} << 20U;
  z_stream stream{};
  if (inflateInit2(&stream, kGzipWindow) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(&stream, &inflateEnd);

  SizeGuard guard(path, limits);
  std::string text;
  text.reserve(likely_size(packed) + 2 * kSpareCapacity);
  while (true) {
    stop_if_expired(deadline);
    const std::size_t size = text.size();
    if (text.capacity() <= size + kSpareCapacity) text.reserve(2 * size + kBytesPerPoll);
    text.resize(std::min(size + kBytesPerPoll, text.capacity() - kSpareCapacity));
    const std::size_t offered = std::min(packed.size(), kBytesPerPoll);
    stream.next_in = reinterpret_cast<const Bytef*>(packed.data());
    stream.avail_in = static_cast<uInt>(offered);
    stream.next_out = reinterpret_cast<Bytef*>(text.data() + size);
    stream.avail_out = static_cast<uInt>(text.size() - size);

    const int outcome = inflate(&stream, Z_NO_FLUSH);
    packed.remove_prefix(offered - stream.avail_in);
    text.erase(text.size() - stream.avail_out);
    guard.check_text(text);
    if (outcome == Z_STREAM_END) {
      if (!is_gzip(packed)) return text;
      inflateReset(&stream);
    } else if (outcome == Z_MEM_ERROR) {
      throw std::bad_alloc();
    } else if (outcome == Z_BUF_ERROR) {
      throw InputError(fmt::format("{}: the gzip data is truncated", path));
    } else if (outcome != Z_OK) {
      throw InputError(fmt::format("{}: the gzip data is damaged ({})", path, stream.msg ? stream.msg : "no detail"));
    }
  }
}

std::string gzip(std::string_view text) {
  constexpr std::size_t kBlock = std::size_t{1} << 16U;
  constexpr int kMemoryLevel = 8;
  z_stream stream{};
  if (deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, kGzipWindow, kMemoryLevel, Z_DEFAULT_STRATEGY) != Z_OK) {
    throw std::bad_alloc();
  }
  const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(&stream, &deflateEnd);

  std::string packed;
  for (int outcome = Z_OK; outcome != Z_STREAM_END;) {
    const std::size_t offered = std::min(text.size(), kBlock);
    packed.resize(packed.size() + kBlock);
    stream.next_in = reinterpret_cast<const Bytef*>(text.data());
    stream.avail_in = static_cast<uInt>(offered);
    stream.next_out = reinterpret_cast<Bytef*>(packed.data() + packed.size() - kBlock);
    stream.avail_out = static_cast<uInt>(kBlock);
    outcome = deflate(&stream, offered == text.size() ? Z_FINISH : Z_NO_FLUSH);
    text.remove_prefix(offered - stream.avail_in);
    packed.erase(packed.size() - stream.avail_out);
  }
  return packed;
}

}  // namespace farkas::io
