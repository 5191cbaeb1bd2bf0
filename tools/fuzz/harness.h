// What every fuzz target needs: files without a disk, and the properties that hold for any reader.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "farkas/model.h"

namespace farkas::fuzz {

/// A file in memory that the public readers and writers can open by its path.
class MemoryFile {
 public:
  explicit MemoryFile(std::string_view content = {});
  MemoryFile(const MemoryFile&) = delete;
  MemoryFile& operator=(const MemoryFile&) = delete;
  ~MemoryFile();

  [[nodiscard]] const std::string& path() const { return path_; }

 private:
  int descriptor_;
  std::string path_;
};

/// The input is a whole file, so that a failing one can be handed to `farkas`. Its last byte also chooses among the
/// ways to read and write it; the line feed that ends an ordinary file chooses none.
struct Input {
  Input(const std::uint8_t* data, std::size_t size)
      : bytes(reinterpret_cast<const char*>(data), size), choices(size == 0 ? 0U : data[size - 1] ^ 0x0aU) {}

  [[nodiscard]] bool chooses(unsigned bit) const { return (choices >> bit & 1U) != 0; }

  std::string_view bytes;
  unsigned choices;
};

/// Each aborts if the property does not hold, and libFuzzer then keeps the input.
void require(bool holds, std::string_view property);
void require_equal(std::string_view expected, std::string_view found, std::string_view property);
void require_utf8(std::string_view text);

/// Returns whether `read`, which gives what it finds at a path as text, accepts the input in its last call. A refusal
/// must be an `InputError` in UTF-8 that opens with the path. If bit 7 is chosen, the outcome must be the same with
/// other line ends, in another encoding or packed.
bool accepts(const Input& input, const std::function<std::string(const std::string&)>& read);

/// Columns and rows with every kind of bounds, under names that a reader could take for something else.
[[nodiscard]] Model model_with_awkward_names();

/// The same model, named by the last lines of the input.
[[nodiscard]] Model model_named_by(const Input& input);

}  // namespace farkas::fuzz
