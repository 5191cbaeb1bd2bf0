#pragma once

// Compiles a function for AVX2 as well as for the baseline, and lets the loader choose. Both give the same numbers,
// since nothing is contracted or reassociated.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && !defined(__SANITIZE_ADDRESS__) && \
    !defined(__SANITIZE_THREAD__)
#define FARKAS_VECTOR_CLONES __attribute__((target_clones("avx2", "default")))
#else
#define FARKAS_VECTOR_CLONES
#endif
