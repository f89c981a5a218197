/*
 * For text with no number, musl sets EINVAL and glibc leaves errno alone. Programs that clear errno, convert, and
 * take any errno for an overflow count on the second.
 */
#include "original.h"
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <wchar.h>

#define INTEGER(type, name, character)                                         \
  DECLARE_ORIGINAL(name);                                                      \
  type name(const character *text, character **end, int base) {                \
    int before = errno;                                                        \
    type value = ORIGINAL(name)(text, end, base);                              \
    if (errno == EINVAL && base != 1 && (unsigned)base <= 36) errno = before;  \
    return value;                                                              \
  }

#define REAL(type, name, character)                   \
  DECLARE_ORIGINAL(name);                             \
  type name(const character *text, character **end) { \
    int before = errno;                               \
    type value = ORIGINAL(name)(text, end);           \
    if (errno == EINVAL) errno = before;              \
    return value;                                     \
  }

INTEGER(long, strtol, char)
INTEGER(unsigned long, strtoul, char)
INTEGER(long long, strtoll, char)
INTEGER(unsigned long long, strtoull, char)
INTEGER(intmax_t, strtoimax, char)
INTEGER(uintmax_t, strtoumax, char)
REAL(float, strtof, char)
REAL(double, strtod, char)
REAL(long double, strtold, char)

INTEGER(long, wcstol, wchar_t)
INTEGER(unsigned long, wcstoul, wchar_t)
INTEGER(long long, wcstoll, wchar_t)
INTEGER(unsigned long long, wcstoull, wchar_t)
INTEGER(intmax_t, wcstoimax, wchar_t)
INTEGER(uintmax_t, wcstoumax, wchar_t)
REAL(float, wcstof, wchar_t)
REAL(double, wcstod, wchar_t)
REAL(long double, wcstold, wchar_t)
