/* Finding a locale by its name. */
#include "locales.h"
#include <stdlib.h>
#include <string.h>
#include <strings.h>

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

/* The two-letter codes of ISO 639-1, each followed by a space. */
static const char languages[] =
    "aa ab ae af ak am an ar as av ay az ba be bg bh bi bm bn bo br bs ca ce ch co cr cs cu cv cy da de dv dz ee el "
    "en eo es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi ho hr ht hu hy hz ia id ie ig ii ik in io is it "
    "iu iw ja ji jv jw ka kg ki kj kk kl km kn ko kr ks ku kv kw ky la lb lg li ln lo lt lu lv mg mh mi mk ml mn mo "
    "mr ms mt my na nb nd ne ng nl nn no nr nv ny oc oj om or os pa pi pl ps pt qu rm rn ro ru rw sa sc sd se sg sh "
    "si sk sl sm sn so sq sr ss st su sv sw ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi vo wa wo xh "
    "yi yo za zh zu ";

/* Whether a name is like en_US.UTF-8. */
static int is_utf8_of_a_language(const char *name) {
  const char *encoding = strchr(name, '.');
  if (!encoding || name[2] != '_' || (strncasecmp(encoding, ".UTF-8", 6) && strncasecmp(encoding, ".utf8", 5))) return 0;
  return strstr(languages, (char[]){name[0], name[1], ' ', 0}) != NULL;
}

/* A program that asks for its user's locale names none, so it gets the nearest, and is told which. */
static const struct __locale_map *find_in_environment(int category) {
  const char *variables[] = {"LC_ALL", __category_names[category], "LANG"};
  for (int i = 0; i < 3; i++) {
    const char *name = getenv(variables[i]);
    if (name && *name) return strlen(name) > 2 && is_utf8_of_a_language(name) ? &utf8[0] : find(name, strlen(name));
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
