/* Finding a locale by its name. */
#include "locales.h"
#include <stdlib.h>
#include <string.h>

const char *const __category_names[CATEGORIES] = {
    "LC_CTYPE", "LC_NUMERIC", "LC_TIME",    "LC_COLLATE",   "LC_MONETARY",    "LC_MESSAGES",       "LC_ALL",
    "LC_PAPER", "LC_NAME",    "LC_ADDRESS", "LC_TELEPHONE", "LC_MEASUREMENT", "LC_IDENTIFICATION",
};

/* A locale is reported as it was spelled. */
static const struct __locale_map utf8[] = {{.name = "C.UTF-8"}, {.name = "C.utf8"}, {.name = "C.utf-8"}, {.name = "C.UTF8"}};

static int is(const char *text, size_t length, const char *name) {
  return strlen(name) == length && memcmp(text, name, length) == 0;
}

static const struct __locale_map *find(const char *name, size_t length) {
  if (is(name, length, "C") || is(name, length, "POSIX")) return NULL;
  for (size_t i = 0; i < sizeof utf8 / sizeof *utf8; i++) {
    if (is(name, length, utf8[i].name)) return &utf8[i];
  }
  return NO_SUCH_LOCALE;
}

static const struct __locale_map *find_in_environment(int category) {
  const char *variables[] = {"LC_ALL", __category_names[category], "LANG"};
  for (int i = 0; i < 3; i++) {
    const char *name = getenv(variables[i]);
    if (name && *name) return find(name, strlen(name));
  }
  return NULL;
}

static const struct __locale_map *find_in_list(int category, const char *list) {
  while (*list) {
    size_t length = strcspn(list, ";"), key = strcspn(list, "=");
    if (key < length && is(list, key, __category_names[category])) return find(list + key + 1, length - key - 1);
    list += length + (list[length] == ';');
  }
  return NO_SUCH_LOCALE;
}

const struct __locale_map *__get_locale(int category, const char *name) {
  if (!*name) return find_in_environment(category);
  return strchr(name, ';') ? find_in_list(category, name) : find(name, strlen(name));
}
