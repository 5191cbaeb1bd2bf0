#include "io/text_file.h"

#include <fmt/core.h>

#include <new>

#include "farkas/io.h"
#include "io/diagnostics.h"
#include "io/encoding.h"
#include "io/file.h"
#include "io/gzip.h"
#include "io/text.h"

namespace farkas::io {

void parse_text_file(const std::string& path, Deadline& deadline, const std::function<void(std::string_view)>& parse,
                     SizeLimits limits) {
  const auto refuse = [&](std::string_view cause) { throw InputError(fmt::format("{}: {}", input_name(path), cause)); };
  try {
    std::string buffer = decoded(read_file(path, deadline, limits), deadline);
    const std::size_t size = buffer.size();
    buffer += kPadding;
    const std::string_view text(buffer.data(), size);
    if (text.find('\0') != std::string_view::npos) refuse(kBinaryData);
    if (trimmed(text).empty()) refuse("the file is empty");
    parse(text);
  } catch (const LineError& error) {
    throw InputError(fmt::format("{}:{}: {}", input_name(path), error.line, error.what()));
  } catch (const std::bad_alloc&) {
    refuse("there is not enough memory to read the file");
  }
}

void write_text_file(const std::string& path, std::string_view text) {
  if (path.size() > 3 && is_keyword(std::string_view(path).substr(path.size() - 3), ".GZ")) {
    replace_file(path, gzip(text), Flush::to_disk);
  } else {
    replace_file(path, text, Flush::to_disk);
  }
}

}  // namespace farkas::io

void farkas::write_text(const std::string& path, std::string_view text) { io::write_text_file(path, text); }
