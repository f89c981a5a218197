/* Spans and tokens. wasi-libc's strpbrk and strsep call these. */
#include "kernels.h"

/* Where the kernels keep the last few sets compiled. They check at each call that a set has not changed. */
static _Alignas(BLOCK) char slots[2048];

SIMD size_t strspn(const char *text, const char *set) {
  if (!set[0]) return 0;
  if (!set[1]) {
    if (*text != *set) return 0;
    unsigned others = has_block(text) ? mask_of(block_at(text) != (signed char)*set) : 0;
    if (others) return lowest(others);
  }
  return __kernel_strspn(text, set, slots);
}

SIMD size_t strcspn(const char *text, const char *set) {
  return set[0] && set[1] ? __kernel_strcspn(text, set, slots) : find_or_end(text, *set) - text;
}

INLINE char *next_token(char *text, const char *set, char **rest) {
  if (!text) text = *rest;
  return text ? __kernel_strtok_r(text, set, rest, slots) : NULL;
}

SIMD char *strtok_r(char *text, const char *set, char **rest) { return next_token(text, set, rest); }

SIMD char *strtok(char *text, const char *set) {
  static char *rest;
  return next_token(text, set, &rest);
}
