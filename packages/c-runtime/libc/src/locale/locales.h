/* There are two locales, C and C.UTF-8. They differ only in how characters are encoded. */
#pragma once
#include <locale.h>

/* glibc has six more categories after LC_ALL. They hold nothing here, but the name of a mixed locale lists them. */
enum { CATEGORIES = 13, LONGEST_NAME = 23 };

/* These two are laid out as wasi-libc expects. It takes NULL for C, and any other LC_CTYPE for UTF-8. */
struct __locale_map {
  const void *messages;
  size_t messages_size;
  char name[LONGEST_NAME + 1];
  const struct __locale_map *next;
};
struct __locale_struct {
  const struct __locale_map *categories[LC_ALL];
};

#define NO_SUCH_LOCALE ((const struct __locale_map *)-1)

extern const char *const __category_names[CATEGORIES];

/* The locale that a name gives to a category. It may be "" for the environment's, or a list: "LC_CTYPE=C;…". */
const struct __locale_map *__get_locale(int category, const char *name);

static inline const char *name_of(const struct __locale_map *locale) { return locale ? locale->name : "C"; }
