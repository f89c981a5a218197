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

/* Gives the address of the new terminator. V8 makes memory.copy a call into C, which a short copy does not repay. */
INLINE char *copy_string(char *to, const char *from) {
  size_t size = length_of(from) + 1;
  if (size >= 8) {
    if (size <= BLOCK) COPY_ENDS(uint64_t);
    else if (size <= 2 * BLOCK) COPY_ENDS(block);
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
