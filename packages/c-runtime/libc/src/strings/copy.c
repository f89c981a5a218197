/* These read all before they write, since old code often closes a gap with strcpy(p, p + 1). */
#include "kernels.h"

/* The first and the last `type` of the bytes, which may overlap. */
#define COPY_ENDS(type)                                             \
  do {                                                              \
    type first, last;                                               \
    __builtin_memcpy(&first, from, sizeof first);                   \
    __builtin_memcpy(&last, from + size - sizeof last, sizeof last); \
    __builtin_memcpy(to, &first, sizeof first);                     \
    __builtin_memcpy(to + size - sizeof last, &last, sizeof last);  \
  } while (0)

typedef char two_blocks __attribute__((vector_size(2 * BLOCK)));

/* With its terminator. */
INLINE size_t size_of(const char *text) {
  for (size_t at = 0; at < SHORT && has_block(text + at); at += BLOCK) {
    unsigned ends = matches(text + at, 0);
    if (ends) return at + lowest(ends) + 1;
  }
  return __kernel_strlen(text) + 1;
}

/* Gives the address of the new terminator. V8 makes memory.copy a call into C, which a short copy does not repay. */
INLINE char *copy_string(char *to, const char *from) {
  size_t size = size_of(from);
  if (size >= 8) {
    if (size <= BLOCK) COPY_ENDS(uint64_t);
    else if (size <= 2 * BLOCK) COPY_ENDS(block);
    else if (size <= SHORT) COPY_ENDS(two_blocks);
    else __builtin_memmove(to, from, size);
  } else if (size >= 4) COPY_ENDS(uint32_t);
  else if (size >= 2) COPY_ENDS(uint16_t);
  else *to = 0;
  return to + size - 1;
}

SIMD char *stpcpy(char *to, const char *from) { return copy_string(to, from); }
ALIAS(stpcpy, __stpcpy);

SIMD char *strcpy(char *to, const char *from) {
  copy_string(to, from);
  return to;
}
