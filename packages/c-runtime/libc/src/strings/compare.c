/* Each gives the difference of the first unequal bytes. Most strings that differ do so at once, which is tried first. */
#include "kernels.h"
#include <locale.h>

INLINE int difference_at(const void *a, const void *b, size_t at) {
  return ((const unsigned char *)a)[at] - ((const unsigned char *)b)[at];
}

INLINE int compare_strings(const char *a, const char *b, size_t limit) {
  if (*a != *b || !*a || limit == 1) return difference_at(a, b, 0);
  if (has_block(a) && has_block(b)) {
    unsigned stops = mask_of((block_at(a) != block_at(b)) | (block_at(a) == 0)) & first_bits(limit);
    if (stops) return difference_at(a, b, lowest(stops));
    if (limit <= BLOCK) return 0;
  }
  return __kernel_strncmp(a, b, limit);
}

SIMD int strcmp(const char *a, const char *b) { return compare_strings(a, b, SIZE_MAX); }
SIMD int strncmp(const char *a, const char *b, size_t limit) { return limit ? compare_strings(a, b, limit) : 0; }

SIMD int memcmp(const void *a, const void *b, size_t size) {
  if (size == 0) return 0;
  if (difference_at(a, b, 0) || size == 1) return difference_at(a, b, 0);
  for (; has_block(a) && has_block(b); a += BLOCK, b += BLOCK, size -= BLOCK) {
    unsigned stops = mask_of(block_at(a) != block_at(b)) & first_bits(size);
    if (stops) return difference_at(a, b, lowest(stops));
    if (size <= BLOCK) return 0;
    if (size > SHORT) break;
  }
  return __kernel_memcmp(a, b, size);
}

INLINE int small_letter(unsigned char byte) { return byte - 'A' + 0u < 26 ? byte | 0x20 : byte; }

INLINE int compare_folded(const char *a, const char *b, size_t limit) {
  int first = small_letter(*a) - small_letter(*b);
  return first || !*a ? first : __kernel_strncasecmp(a, b, limit);
}

SIMD int strcasecmp(const char *a, const char *b) { return compare_folded(a, b, SIZE_MAX); }
SIMD int strncasecmp(const char *a, const char *b, size_t limit) { return limit ? compare_folded(a, b, limit) : 0; }

SIMD char *strcasestr(const char *text, const char *needle) {
  size_t size = strlen(needle);
  for (; strncasecmp(text, needle, size); text++)
    if (!*text) return NULL;
  return (char *)text;
}

/* In every locale only ASCII letters have a case of one byte. */
int strcasecmp_l(const char *a, const char *b, locale_t locale) { return strcasecmp(a, b); }
int strncasecmp_l(const char *a, const char *b, size_t limit, locale_t locale) { return strncasecmp(a, b, limit); }
