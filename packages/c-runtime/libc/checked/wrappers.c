/*
 * libc is not instrumented, so a checked program's calls to it pass through these. Each checks the bytes that the
 * function will touch. The linker wraps every function that is named here in CHECKED.
 */
#include <dirent.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <strings.h>
#include <string.h>
#include <sys/stat.h>

void __undercroft_check(const void *, size_t, int writing);

#define CHECKED(type, name, ...)   \
  type __real_##name(__VA_ARGS__); \
  type __wrap_##name(__VA_ARGS__)

static void reads(const void *start, size_t size) { __undercroft_check(start, size, 0); }
static void writes(void *start, size_t size) { __undercroft_check(start, size, 1); }
static size_t least(size_t a, size_t b) { return a < b ? a : b; }

static size_t reads_string(const char *text, size_t limit) {
  size_t __real_strnlen(const char *, size_t), length = __real_strnlen(text, limit);
  reads(text, least(length + 1, limit));
  return length;
}

CHECKED(size_t, strlen, const char *text) {
  size_t length = __real_strlen(text);
  reads(text, length + 1);
  return length;
}

/* This is also how printf measures a %s. */
CHECKED(size_t, strnlen, const char *text, size_t limit) { return reads_string(text, limit); }

CHECKED(void *, memcpy, void *to, const void *from, size_t size) {
  reads(from, size);
  writes(to, size);
  return __real_memcpy(to, from, size);
}

CHECKED(void *, memmove, void *to, const void *from, size_t size) {
  reads(from, size);
  writes(to, size);
  return __real_memmove(to, from, size);
}

CHECKED(void *, memset, void *to, int byte, size_t size) {
  writes(to, size);
  return __real_memset(to, byte, size);
}

CHECKED(void, bcopy, const void *from, void *to, size_t size) { memmove(to, from, size); }
CHECKED(void, bzero, void *to, size_t size) { memset(to, 0, size); }

CHECKED(int, memcmp, const void *a, const void *b, size_t size) {
  reads(a, size);
  reads(b, size);
  return __real_memcmp(a, b, size);
}

CHECKED(void *, memchr, const void *start, int byte, size_t size) {
  char *found = __real_memchr(start, byte, size);
  reads(start, found ? found - (char *)start + 1 : size);
  return found;
}

CHECKED(char *, strcpy, char *to, const char *from) { return memcpy(to, from, strlen(from) + 1); }

CHECKED(char *, stpcpy, char *to, const char *from) {
  size_t length = strlen(from);
  return (char *)memcpy(to, from, length + 1) + length;
}

CHECKED(char *, strncpy, char *to, const char *from, size_t size) {
  reads_string(from, size);
  writes(to, size);
  return __real_strncpy(to, from, size);
}

CHECKED(char *, strcat, char *to, const char *from) {
  strcpy(to + strlen(to), from);
  return to;
}

CHECKED(char *, strncat, char *to, const char *from, size_t limit) {
  writes(to + strlen(to), strnlen(from, limit) + 1);
  return __real_strncat(to, from, limit);
}

CHECKED(int, strncmp, const char *a, const char *b, size_t limit) {
  size_t same = 0;
  while (same < limit && a[same] && a[same] == b[same]) same++;
  reads(a, least(same + 1, limit));
  reads(b, least(same + 1, limit));
  return same == limit ? 0 : (unsigned char)a[same] - (unsigned char)b[same];
}

CHECKED(int, strcmp, const char *a, const char *b) { return strncmp(a, b, -1); }

CHECKED(int, strcasecmp, const char *a, const char *b) {
  reads_string(a, -1);
  reads_string(b, -1);
  return __real_strcasecmp(a, b);
}

CHECKED(char *, strchr, const char *text, int c) {
  char *found = __real_strchr(text, c);
  reads(text, (found ? found - text : __real_strlen(text)) + 1);
  return found;
}

CHECKED(char *, strstr, const char *text, const char *part) {
  size_t length = strlen(part);
  char *found = __real_strstr(text, part);
  reads(text, found ? found - text + length : __real_strlen(text) + 1);
  return found;
}

CHECKED(char *, strrchr, const char *text, int c) {
  reads_string(text, -1);
  return __real_strrchr(text, c);
}

CHECKED(int, strncasecmp, const char *a, const char *b, size_t limit) {
  reads_string(a, limit);
  reads_string(b, limit);
  return __real_strncasecmp(a, b, limit);
}

/* These two are also how strtok, strsep and strpbrk read. */
CHECKED(size_t, strspn, const char *text, const char *set) {
  reads_string(set, -1);
  size_t length = __real_strspn(text, set);
  reads(text, length + 1);
  return length;
}

CHECKED(size_t, strcspn, const char *text, const char *set) {
  reads_string(set, -1);
  size_t length = __real_strcspn(text, set);
  reads(text, length + 1);
  return length;
}

/* sprintf, vsprintf and snprintf all end here. */
CHECKED(int, vsnprintf, char *to, size_t size, const char *format, va_list args) {
  char trial[256];
  va_list copy;
  va_copy(copy, args);
  int length = __real_vsnprintf(trial, least(size, sizeof trial), format, copy);
  va_end(copy);
  if (length < 0) return length;
  size_t written = least(length + 1u, size);
  writes(to, written);
  if (written > sizeof trial) return __real_vsnprintf(to, size, format, args);
  __real_memcpy(to, trial, written);
  return length;
}

/* A number needs no NUL after it, only a byte that is no part of it. */
#define PARSER(name, ...)                          \
  char *stop;                                      \
  reads(text, 1);                                  \
  __auto_type value = __real_##name(__VA_ARGS__);  \
  reads(text, stop - text + 1);                    \
  if (end) writes(end, sizeof *end), *end = stop;  \
  return value

CHECKED(long, strtol, const char *text, char **end, int base) { PARSER(strtol, text, &stop, base); }
CHECKED(unsigned long, strtoul, const char *text, char **end, int base) { PARSER(strtoul, text, &stop, base); }
CHECKED(double, strtod, const char *text, char **end) { PARSER(strtod, text, &stop); }

CHECKED(int, atoi, const char *text) {
  size_t sign = __real_strspn(text, " \t\n+-");
  reads(text, sign + __real_strspn(text + sign, "0123456789") + 1);
  return __real_atoi(text);
}

CHECKED(long, atol, const char *text) { return atoi(text); }

CHECKED(void, qsort, void *items, size_t count, size_t size, int (*compare)(const void *, const void *)) {
  writes(items, count * size);
  __real_qsort(items, count, size, compare);
}

CHECKED(char *, fgets, char *to, int size, FILE *stream) {
  reads(stream, 1);
  if (size > 0) writes(to, size);
  return __real_fgets(to, size, stream);
}

CHECKED(size_t, fread, void *to, size_t size, size_t count, FILE *stream) {
  reads(stream, 1);
  writes(to, size * count);
  return __real_fread(to, size, count, stream);
}

CHECKED(size_t, fwrite, const void *from, size_t size, size_t count, FILE *stream) {
  reads(stream, 1);
  reads(from, size * count);
  return __real_fwrite(from, size, count, stream);
}

CHECKED(int, vfprintf, FILE *stream, const char *format, va_list args) {
  reads(stream, 1);
  reads_string(format, -1);
  return __real_vfprintf(stream, format, args);
}

CHECKED(int, fclose, FILE *stream) {
  reads(stream, 1);
  return __real_fclose(stream);
}

/* The platform checks what a system call touches, but these go through a struct of libc's. */
#define FILLS_STATUS(name, ...) { writes(result, sizeof *result); return __real_##name(__VA_ARGS__); }

CHECKED(int, stat, const char *path, struct stat *result) FILLS_STATUS(stat, path, result)
CHECKED(int, lstat, const char *path, struct stat *result) FILLS_STATUS(lstat, path, result)
CHECKED(int, fstat, int fd, struct stat *result) FILLS_STATUS(fstat, fd, result)

CHECKED(struct dirent *, readdir, DIR *folder) {
  reads(folder, 1);
  return __real_readdir(folder);
}

#include "scanf.c"
#include "strings.c"
#include "variables.c"
