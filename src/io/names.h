// The names under which the parts of a model go into a file.
//
// Stored solution and basis files rely on the names for MPS, so those rules must not change.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "farkas/io.h"
#include "farkas/model.h"

namespace farkas::io {

/// Hands out names, none of them twice.
class NamePool {
 public:
  /// Returns false if `name` is taken.
  bool claim(const std::string& name) { return last_suffix_.try_emplace(name, 1).second; }
  /// Claims `stem`, or else the first free one of `stem_2`, `stem_3`, ...
  [[nodiscard]] std::string claim_like(const std::string& stem);

 private:
  std::unordered_map<std::string, int> last_suffix_;
};

/// Gives each empty name its position, counted from 1, after `prefix`.
void name_the_unnamed(std::vector<std::string>& names, std::string_view prefix);

/// A name that the format can hold stays, unless an earlier one equals it. The others are respelt.
struct FileNames {
  /// With `is_anonymous`, as if the model had no names.
  FileNames(const Model& source, ModelFormat format, bool is_anonymous = false);

  std::string model;
  std::string objective;
  std::vector<std::string> columns;
  std::vector<std::string> rows;
  std::vector<std::string> sets;

  // For the further names that a writer needs.
  NamePool column_pool;
  NamePool row_pool;

  int rewritten = 0;
  std::string first_rewriting;  ///< For the warning.
};

/// Finds a column or a row by the name that it is written under, or by its own. Both lists outlive the index.
class NameIndex {
 public:
  static constexpr int kAbsent = -1;

  NameIndex(const std::vector<std::string>& written, const std::vector<std::string>& own);
  [[nodiscard]] int find(std::string_view name) const;

 private:
  std::unordered_map<std::string_view, int> positions_;
};

}  // namespace farkas::io
