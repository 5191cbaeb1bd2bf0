#pragma once

#include <cstddef>

namespace farkas {

/// Whether the system would grant this much more memory now. Asked before calling a library that cannot report the
/// lack.
[[nodiscard]] bool has_room_for(std::size_t bytes);

/// The bytes of this process that are in main memory now, or 0 where the system does not tell. Takes about 10 µs.
[[nodiscard]] double resident_bytes();

}  // namespace farkas
