/* Lengths and searches. wasi-libc's strnlen, index, strcat, strdup, fgets and printf call these. */
#include "kernels.h"

SIMD size_t strlen(const char *text) { return length_of(text); }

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
  if (size == 0) return NULL;
  unsigned found = matches(start, byte) & first_bits(size);
  if (found) return (char *)start + lowest(found);
  return size <= BLOCK && has_block(start) ? NULL : __kernel_memchr(start, byte, size);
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
  if (size <= BLOCK && has_block(start) && !(matches(start, *(const char *)needle) & first_bits(size))) return NULL;
  return __kernel_memmem(start, size, needle, needle_size);
}
