// Settings of the whole process, which a program may change and a library must not.
#pragma once

namespace farkas::cli {

/// Keeps freed memory for reuse. Handing it back and faulting it in again is a large part of a short solve.
void tune_allocator();

/// From now on SIGINT and SIGTERM only raise a flag, and a closed pipe does not end the process, so that the result
/// is still written.
void catch_signals();

[[nodiscard]] bool was_interrupted();

}  // namespace farkas::cli
