#pragma once

#include <span>
#include <vector>

#include "base/deadline.h"
#include "base/work.h"
#include "linalg/lu_factors.h"
#include "linalg/markowitz.h"

namespace farkas {

/// A basis position whose column depends on the others, and a row whose unit column can stand in for it.
struct Dependency {
  int position;
  int row;
};

/// Factorises a basis of `[A I]`. Unit columns, column singletons and row singletons are pivoted first, without
/// arithmetic; only the kernel that they leave goes through Markowitz elimination.
class LuBuilder {
 public:
  enum class Outcome : std::uint8_t { factorized, singular, stopped };

  /// `basic[p]` is a column of `matrix`, or `matrix.columns() + i` for the unit column of row `i`; none is repeated.
  Outcome build(const SparseMatrix& matrix, std::span<const int> basic, double threshold, Deadline& deadline,
                LuFactors& factors);

  /// After `singular`: replacing all of these makes the basis regular.
  [[nodiscard]] std::span<const Dependency> dependencies() const { return dependencies_; }
  [[nodiscard]] Work work() const { return work_; }

 private:
  struct Input {
    const SparseMatrix& matrix;
    std::span<const int> basic;
    LuFactors& factors;
  };

  void pivot_unit_columns(const Input& in);
  void index_active_part(const Input& in);
  void pivot_column_singletons(const Input& in);
  void pivot_row_singletons(const Input& in);
  void extract_kernel(const Input& in);
  void append_kernel_factors(const Input& in);
  void list_dependencies(const Input& in);
  void build_row_copies(LuFactors& factors);

  std::vector<int> structural_;    ///< The positions that hold columns of the matrix.
  std::vector<int> column_count_;  ///< By position: entries in rows without a slot.
  std::vector<int> row_count_;     ///< Entries in positions without a slot.
  std::vector<int> row_start_;
  std::vector<int> row_positions_;
  std::vector<int> queue_;
  std::vector<int> kernel_rows_;
  std::vector<int> kernel_positions_;
  std::vector<int> kernel_row_of_;
  SparseMatrix kernel_;
  SparseMatrix kernel_upper_;
  Markowitz markowitz_;
  std::vector<Dependency> dependencies_;
  Work work_ = 0;
};

}  // namespace farkas
