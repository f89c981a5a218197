/* What glibc's printf takes and musl's refuses, printing nothing. Such a format is put into musl's words first. */
#include "original.h"
#include <errno.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>

DECLARE_ORIGINAL(vfprintf);

/* The strictest alignment of an argument. A va_list points into a block of them. */
#define ALIGNMENT 16

enum kind { UNKNOWN, FLAG, LENGTH, INTEGER, REAL, WORD, NO_ARGUMENT };

static const unsigned char kinds[256] = {
    ['0' ... '9'] = FLAG, ['-'] = FLAG, ['+'] = FLAG, [' '] = FLAG, ['#'] = FLAG, ['\''] = FLAG, ['.'] = FLAG,
    ['*'] = FLAG, ['$'] = FLAG, ['I'] = FLAG,
    ['h'] = LENGTH, ['l'] = LENGTH, ['j'] = LENGTH, ['z'] = LENGTH, ['t'] = LENGTH, ['L'] = LENGTH, ['q'] = LENGTH,
    ['Z'] = LENGTH,
    ['d'] = INTEGER, ['i'] = INTEGER, ['o'] = INTEGER, ['u'] = INTEGER, ['x'] = INTEGER, ['X'] = INTEGER,
    ['b'] = INTEGER, ['B'] = INTEGER,
    ['a'] = REAL, ['A'] = REAL, ['e' ... 'g'] = REAL, ['E' ... 'G'] = REAL,
    ['c'] = WORD, ['C'] = WORD, ['s'] = WORD, ['S'] = WORD, ['p'] = WORD, ['n'] = WORD,
    ['m'] = NO_ARGUMENT, ['%'] = NO_ARGUMENT,
};

#define KIND(at) kinds[(unsigned char)*(at)]

struct conversion {
  const char *length, *letter;
  int stars, is_numbered, has_precision;
};

static inline struct conversion parse(const char *at) {
  struct conversion found = {0};
  for (at++; KIND(at) == FLAG; at++) {
    found.stars += *at == '*', found.is_numbered |= *at == '$', found.has_precision |= *at == '.';
  }
  for (found.length = at; KIND(at) == LENGTH;) at++;
  found.letter = at;
  return found;
}

static int is_longest(const char *length) {
  return *length == 'L' || *length == 'q' || (length[0] == 'l' && length[1] == 'l');
}

/* The one length letter that musl wants in place of these, or 0 if it takes them as they are. */
static char plain_length(struct conversion c) {
  if (*c.length == 'Z') return 'z';
  if (KIND(c.letter) == REAL) return is_longest(c.length) && *c.length != 'L' ? 'L' : 0;
  return KIND(c.letter) == INTEGER && (*c.length == 'L' || *c.length == 'q') ? 'j' : 0;
}

/* Steps over a conversion's arguments. It gives the place of a NULL that `%p` is to print. */
static inline const char **take_arguments(struct conversion c, va_list *args) {
  if (c.is_numbered || KIND(c.letter) == UNKNOWN) return NULL;
  while (c.stars-- > 0) va_arg(*args, int);
  if (KIND(c.letter) == REAL) is_longest(c.length) ? va_arg(*args, long double) : va_arg(*args, double);
  else if (KIND(c.letter) == INTEGER && (is_longest(c.length) || *c.length == 'j')) va_arg(*args, long long);
  else if (KIND(c.letter) != NO_ARGUMENT) {
    const char **place = *args;
    va_arg(*args, void *);
    if (*c.letter == 'p' && !c.has_precision && !*place) return place;
  }
  return NULL;
}

/* `args` is a copy, in which a NULL becomes its text. It gives 0 if the format ends within a conversion. */
static int translate(char *to, const char *at, va_list args) {
  while (*at) {
    if (*at != '%') {
      *to++ = *at++;
      continue;
    }
    struct conversion c = parse(at);
    if (!*c.letter) return *to = 0;
    const char **null = take_arguments(c, &args);
    char length = plain_length(c);
    /* What is no conversion is printed as it stands, and a percent sign takes no flags. */
    if (KIND(c.letter) == UNKNOWN) *to++ = '%';
    if (*c.letter == '%') *to++ = '%';
    else while (at < (length && KIND(c.letter) != UNKNOWN ? c.length : c.letter)) *to++ = *at++;
    if (length && KIND(c.letter) != UNKNOWN && *c.letter != '%') *to++ = length;
    if (null) *null = "(nil)";
    *to++ = null ? 's' : *c.letter;
    at = c.letter + 1;
  }
  *to = 0;
  return 1;
}

__attribute__((noinline)) static int print_translated(FILE *stream, const char *format, size_t format_size,
                                                      const char *args, size_t args_size) {
  char plain[2 * format_size + 1];
  _Alignas(ALIGNMENT) char block[args_size + ALIGNMENT];
  char *copy = block + (uintptr_t)args % ALIGNMENT;
  for (size_t i = 0; i < args_size; i++) copy[i] = args[i];
  int is_whole = translate(plain, format, copy);
  int count = ORIGINAL(vfprintf)(stream, plain, copy);
  return is_whole ? count : (errno = EINVAL, -1);
}

__attribute__((noinline)) static int print_unusual(FILE *stream, const char *format, va_list args) {
  va_list rest = args;
  int is_foreign = 0, is_numbered = 0;
  const char *at = format;
  while (*at) {
    if (*at++ != '%') continue;
    struct conversion c = parse(at - 1);
    is_numbered |= c.is_numbered;
    is_foreign |= take_arguments(c, &rest) || plain_length(c) || KIND(c.letter) == UNKNOWN;
    is_foreign |= *c.letter == '%' && c.letter != at;
    at = c.letter + (*c.letter != 0);
  }
  if (!is_foreign) return ORIGINAL(vfprintf)(stream, format, args);
  if (!is_numbered) return print_translated(stream, format, at - format, args, (char *)rest - (char *)args);
  /* Numbered arguments are not looked at, so they need no copy. */
  char plain[2 * (at - format) + 1];
  if (rest != args || !translate(plain, format, args)) return errno = EINVAL, -1;
  return ORIGINAL(vfprintf)(stream, plain, args);
}

/* Whether a format has only everyday conversions. Nearly every call ends here, so it looks at no argument. */
static inline int is_usual(const char *at) {
  for (char letter; (letter = *at++);) {
    if (letter != '%') continue;
    if (*at != '%') {
      while (KIND(at) == FLAG) at++;
      if (*at == 'l' || *at == 'z') at += at[1] == 'l' && KIND(at + 2) == INTEGER ? 2 : 1;
      if (KIND(at) < INTEGER || KIND(at) > WORD || *at == 'p') return 0;
    }
    at++;
  }
  return 1;
}

int vfprintf(FILE *stream, const char *format, va_list args) {
  return is_usual(format) ? ORIGINAL(vfprintf)(stream, format, args) : print_unusual(stream, format, args);
}
