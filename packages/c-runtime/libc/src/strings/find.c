/* Lengths and searches. wasi-libc's strnlen, index, strcat, strdup, fgets and printf call these. */
#include "kernels.h"

SIMD size_t strlen(const char *text) {
  unsigned ends = matches(text, 0);
  return ends ? lowest(ends) : __kernel_strlen(text);
}

SIMD char *strchrnul(const char *text, int byte) { return find_or_end(text, byte); }
ALIAS(strchrnul, __strchrnul);

SIMD char *strchr(const char *text, int byte) {
  char *found = find_or_end(text, byte);
  return *found == (char)byte ? found : NULL;
}

SIMD char *strrchr(const char *text, int byte) {
  unsigned ends = matches(text, 0);
  if (!ends) return __kernel_memrchr(text, byte, __kernel_strlen(text) + 1);
  unsigned found = matches(text, byte) & through_lowest(ends);
  return found ? (char *)text + highest(found) : NULL;
}

SIMD void *memchr(const void *start, int byte, size_t size) {
  for (const char *at = start; size > 0; at += BLOCK, size -= BLOCK) {
    unsigned found = matches(at, byte) & first_bits(size);
    if (found) return (char *)at + lowest(found);
    if (size > SHORT || !has_block(at)) return __kernel_memchr(at, byte, size);
    if (size <= BLOCK) break;
  }
  return NULL;
}

SIMD void *memrchr(const void *start, int byte, size_t size) {
  if (size == 0) return NULL;
  if (size > BLOCK || !has_block(start)) return __kernel_memrchr(start, byte, size);
  unsigned found = matches(start, byte) & first_bits(size);
  return found ? (char *)start + highest(found) : NULL;
}
ALIAS(memrchr, __memrchr);

SIMD char *strstr(const char *text, const char *needle) {
  if (!*needle) return (char *)text;
  unsigned ends = matches(text, 0);
  if (!ends) return __kernel_strstr(text, needle);
  for (unsigned starts = matches(text, *needle) & through_lowest(ends); starts; starts &= starts - 1) {
    const char *start = text + lowest(starts);
    size_t same = 1;
    while (needle[same] && needle[same] == start[same]) same++;
    if (!needle[same]) return (char *)start;
  }
  return NULL;
}

SIMD void *memmem(const void *start, size_t size, const void *needle, size_t needle_size) {
  if (needle_size == 0) return (void *)start;
  if (needle_size > size) return NULL;
  if (size > BLOCK || !has_block(start)) return __kernel_memmem(start, size, needle, needle_size);
  const char *wanted = needle;
  unsigned starts = first_bits(size - needle_size + 1);
  for (size_t at = 0; starts && at < needle_size; at++) starts &= matches(start, wanted[at]) >> at;
  return starts ? (char *)start + lowest(starts) : NULL;
}
