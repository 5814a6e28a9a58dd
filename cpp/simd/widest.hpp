#pragma once

#include <cstring>  // Defines __GLIBC__.

/// Like DUCTILIS_WIDE, with a version for AVX-512 too. It suits plain loops of much arithmetic.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && \
    !defined(__SANITIZE_THREAD__)
#define DUCTILIS_WIDEST __attribute__((target_clones("avx512f", "avx2", "default")))
#else
#define DUCTILIS_WIDEST
#endif
