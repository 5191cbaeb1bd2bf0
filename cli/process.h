// Settings of the whole process, which a program may change and a library must not.
#pragma once

namespace farkas::cli {

/// Keeps freed memory for reuse. Handing it back and faulting it in again is a large part of a short solve.
void tune_allocator();

/// Makes a write beyond `ulimit -f` an error like that of a full disk, instead of the end of the process.
void survive_file_size_limit();

/// From now on SIGINT and SIGTERM only raise a flag, and a closed pipe does not end the process, so that the result
/// is still written. A second SIGINT ends the process at once.
void catch_signals();

[[nodiscard]] bool was_interrupted();

}  // namespace farkas::cli
