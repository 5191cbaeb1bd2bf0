// Files for tests to read and write.
#pragma once

#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>
#include <string_view>
#include <vector>

#include "farkas/io.h"

namespace farkas {

/// Gives each test an empty folder of its own.
class ScratchTest : public ::testing::Test {
 protected:
  void SetUp() override { ASSERT_NE(mkdtemp(folder_.data()), nullptr); }
  void TearDown() override { std::filesystem::remove_all(folder_); }

  [[nodiscard]] std::string path(const std::string& name) const { return folder_ + "/" + name; }

  std::string write(const std::string& name, std::string_view content) const {
    std::filesystem::remove(path(name));  // Overwriting makes some file systems wait for the disk.
    std::ofstream(path(name), std::ios::binary) << content;
    return path(name);
  }

  [[nodiscard]] std::string content(const std::string& name) const {
    std::ifstream file(path(name), std::ios::binary);
    return {std::istreambuf_iterator<char>(file), {}};
  }

  /// They add each message to `warnings_`.
  Callbacks collecting_callbacks() {
    Callbacks callbacks;
    callbacks.message = [this](MessageKind, std::string_view line) { warnings_.emplace_back(line); };
    return callbacks;
  }

  /// Reads `text` as the file `file_name_` under `controls_`, and leaves its warnings in `warnings_`.
  Model read(std::string_view text) {
    warnings_.clear();
    return read_model(write(file_name_, text), controls_, collecting_callbacks());
  }

  /// The message of the `InputError` that `action` throws, from the file's own name on.
  template <typename Action>
  std::string refusal(Action action) {
    try {
      action();
    } catch (const InputError& error) {
      const std::string message = error.what();
      return message.starts_with(folder_) ? message.substr(folder_.size() + 1) : message;
    }
    return "accepted";
  }

  std::string refusal_of(std::string_view text) {
    return refusal([&] { read(text); });
  }

  std::string folder_ = ::testing::TempDir() + "farkas-XXXXXX";
  std::string file_name_ = "m.mps";
  Controls controls_;
  std::vector<std::string> warnings_;
};

}  // namespace farkas
