#include "linalg/blas.h"

#include <mutex>
#include <new>

#include "base/memory.h"

// The Fortran interface is the one that every BLAS has.
// NOLINTBEGIN(readability-identifier-naming)
extern "C" {
void dgemm_(const char* transpose_a, const char* transpose_b, const int* m, const int* n, const int* k,
            const double* alpha, const double* a, const int* stride_a, const double* b, const int* stride_b,
            const double* beta, double* c, const int* stride_c);
void dgemv_(const char* transpose, const int* m, const int* n, const double* alpha, const double* a, const int* stride,
            const double* x, const int* step_x, const double* beta, double* y, const int* step_y);
}
// NOLINTEND(readability-identifier-naming)

#ifdef FARKAS_LOCK_OPENBLAS
// OpenBLAS built without threads hands out its buffers without a lock, so two callers could be given the same one. The
// linker sends those requests here (see cmake/linear_algebra.cmake). It keeps each buffer that it has made, and would
// try for ever to make one for which there is no room.
namespace {
constexpr std::size_t kBufferBytes = 129U << 20U;
std::mutex buffer_table;
int buffers_made = 0;
int buffers_in_use = 0;
}  // namespace

// NOLINTBEGIN(readability-identifier-naming,bugprone-reserved-identifier)
extern "C" {
void* __real_blas_memory_alloc(int position);
void __real_blas_memory_free(void* buffer);

void* __wrap_blas_memory_alloc(int position) {
  const std::scoped_lock lock(buffer_table);
  if (buffers_in_use == buffers_made) {
    if (!farkas::has_room_for(kBufferBytes)) throw std::bad_alloc();
    ++buffers_made;
  }
  ++buffers_in_use;
  return __real_blas_memory_alloc(position);
}

void __wrap_blas_memory_free(void* buffer) {
  const std::scoped_lock lock(buffer_table);
  --buffers_in_use;
  __real_blas_memory_free(buffer);
}
}
// NOLINTEND(readability-identifier-naming,bugprone-reserved-identifier)
#endif

namespace farkas {
namespace {

constexpr double kMinusOne = -1.0;
constexpr double kOne = 1.0;
constexpr int kStep = 1;

}  // namespace

void subtract_product(ConstBlock a, ConstBlock b, double keep, Block c) {
  dgemm_("N", "T", &c.rows, &c.columns, &a.columns, &kMinusOne, a.data, &a.stride, b.data, &b.stride, &keep, c.data,
         &c.stride);
}

void subtract_product(ConstBlock a, const double* x, double keep, double* y) {
  dgemv_("N", &a.rows, &a.columns, &kMinusOne, a.data, &a.stride, x, &kStep, &keep, y, &kStep);
}

void subtract_transposed_product(ConstBlock a, const double* x, double* y) {
  dgemv_("T", &a.rows, &a.columns, &kMinusOne, a.data, &a.stride, x, &kStep, &kOne, y, &kStep);
}

}  // namespace farkas
