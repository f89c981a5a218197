/* glibc's scanf reads a long long for `%qd` and `%Ld`. musl's refuses the first, and stores nothing for the second. */
#include "original.h"
#include <stdarg.h>
#include <stdio.h>

DECLARE_ORIGINAL(vfscanf);

static int is_one_of(char letter, const char *set) {
  while (*set && *set != letter) set++;
  return *set != 0;
}

/* The next `q` or `L` of an integer's conversion. `at` is outside any conversion. */
static const char *next_foreign_length(const char *at) {
  while (*at) {
    if (*at++ != '%') continue;
    while (is_one_of(*at, "0123456789*$mhl")) at++;
    if ((*at == 'q' || *at == 'L') && is_one_of(at[1], "diouxXn")) return at;
    if (*at == '[' && at[1]) {
      for (at += at[1] == '^' && at[2] ? 3 : 2; *at && *at != ']';) at++;
    }
    if (*at) at++;
  }
  return NULL;
}

int vfscanf(FILE *stream, const char *format, va_list args) {
  const char *length = next_foreign_length(format);
  if (!length) return ORIGINAL(vfscanf)(stream, format, args);
  size_t size = __builtin_strlen(format) + 1;
  char plain[size];
  __builtin_memcpy(plain, format, size);
  for (; length; length = next_foreign_length(length)) plain[length - format] = 'j';
  return ORIGINAL(vfscanf)(stream, plain, args);
}
