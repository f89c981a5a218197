/* Randomness from the host. */
#include "internal.h"
#include <stdlib.h>
#include <sys/random.h>

#define MOST_ENTROPY 256

ssize_t getrandom(void *data, size_t size, unsigned flags) { return SYSCALL(SYS_getrandom, data, size, flags); }

static int fill(char *data, size_t size) {
  for (long count; size > 0; data += count, size -= count) {
    if ((count = getrandom(data, size, 0)) < 0) return -1;
  }
  return 0;
}

int getentropy(void *data, size_t size) { return size > MOST_ENTROPY ? fail(EIO) : fill(data, size); }

/* It has no way to report a failure, and must not give bytes that can be guessed. */
void arc4random_buf(void *data, size_t size) {
  if (fill(data, size) < 0) abort();
}

uint32_t arc4random(void) {
  static uint32_t pool[MOST_ENTROPY / sizeof(uint32_t)], left;
  if (left == 0) arc4random_buf(pool, sizeof pool), left = sizeof pool / sizeof *pool;
  return pool[--left];
}

uint32_t arc4random_uniform(uint32_t bound) {
  if (bound < 2) return 0;
  /* Dropping the lowest 2^32 mod `bound` values leaves each result as many ways to come up. */
  for (uint32_t value;;) {
    if ((value = arc4random()) >= -bound % bound) return value % bound;
  }
}
