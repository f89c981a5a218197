/* Spans and tokens. wasi-libc's strpbrk and strsep call these. */
#include "kernels.h"

/* Where the kernels keep the last few sets compiled. They check at each call that a set has not changed. */
static _Alignas(BLOCK) char slots[2048];

/* A set of up to this many bytes is quicker to compare byte by byte than to look up. */
enum { SMALL_SET = 8 };

/* The mask of the bytes that end a span in the first block. It is 0 if the kernel must be asked. */
INLINE unsigned first_stops(const char *text, const char *set, int members) {
  if (!has_block(text) || !(matches(set, 0) & first_bits(SMALL_SET + 1))) return 0;
  block bytes = block_at(text), found = {0};
  for (; *set; set++) found |= bytes == (signed char)*set;
  return mask_of(members ? ~found : found | (bytes == 0));
}

SIMD size_t strspn(const char *text, const char *set) {
  unsigned stops = first_stops(text, set, 1);
  return stops ? lowest(stops) : __kernel_strspn(text, set, slots);
}

SIMD size_t strcspn(const char *text, const char *set) {
  if (!set[0] || !set[1]) return find_or_end(text, *set) - text;
  unsigned stops = first_stops(text, set, 0);
  return stops ? lowest(stops) : __kernel_strcspn(text, set, slots);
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
