/* A bit for each descriptor, as Linux has it. */
#pragma once
#include <__extensions.h>
#include <__macro_FD_SETSIZE.h>
#define __need_size_t
#include <stddef.h>

typedef struct {
  long fds_bits[FD_SETSIZE / 32];
} fd_set;

#ifdef __USE_MISC
typedef long fd_mask;
#define NFDBITS 32
#endif
