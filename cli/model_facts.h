// What `farkas info` and the report say about a model that was read from a file.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "farkas/model.h"

namespace farkas::cli {

struct Fact {
  std::string_view label;
  std::string text;
};

[[nodiscard]] bool is_discrete(const Model& model);

/// The kind of problem, and how many rows, columns and entries of each kind it has.
[[nodiscard]] std::vector<Fact> sizes_of(const Model& model);

/// The least and the greatest magnitude among the finite nonzeros of one part of a model.
struct Magnitudes {
  struct Extreme {
    double magnitude = 0.0;
    std::string place;  ///< By name.
  };
  std::string_view label;
  Extreme least;
  Extreme greatest;
};

/// Leaves out the parts that have no such number.
[[nodiscard]] std::vector<Magnitudes> magnitudes_of(const Model& model);

[[nodiscard]] std::string_view kind_text(const Model& model, int column);

}  // namespace farkas::cli
