#pragma once
#include_next <math.h>

/* WebAssembly has no floating-point flags. */
#undef math_errhandling
#ifdef __NO_MATH_ERRNO__
#define math_errhandling 0
#else
#define math_errhandling MATH_ERRNO
#endif
