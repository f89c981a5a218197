#include "scenarios.h"
#include <iconv.h>
#include <langinfo.h>
#include <limits.h>
#include <locale.h>
#include <wchar.h>

static void show_encoding(void) {
  char bytes[MB_LEN_MAX];
  printf("%s %d %d\n", nl_langinfo(CODESET), (int)MB_CUR_MAX, wctomb(bytes, 0x20ac));
}

static void try_locale(int category, const char *name) {
  const char *result = setlocale(category, name);
  printf("%s: %s, ", name, result ? result : "refused");
  printf("%s, ", setlocale(LC_ALL, NULL));
  show_encoding();
}

SCENARIO(names) {
  const char *names[] = {"C", "C.UTF-8", "xx_YY", "POSIX", "C.utf8", "xx_YY.UTF-8", "c", "UTF-8", "C.", "../C", "C.utf-8", "C.UTF8", "C;C"};
  SHOW_TEXT(setlocale(LC_ALL, NULL));
  show_encoding();
  for (int i = 0; i < sizeof names / sizeof *names; i++) try_locale(LC_ALL, names[i]);
  SHOW_TEXT(setlocale(99, "C"));
  SHOW_TEXT(setlocale(-1, NULL));
}

SCENARIO(mixed_and_restored) {
  try_locale(LC_TIME, "C.UTF-8");
  try_locale(LC_NUMERIC, "xx_YY");
  try_locale(LC_CTYPE, "C.UTF-8");
  char *saved = strdup(setlocale(LC_ALL, NULL));
  try_locale(LC_ALL, "C");
  try_locale(LC_ALL, saved);
  try_locale(LC_ALL, "LC_CTYPE=C;LC_TIME=C");
  try_locale(LC_ALL, setlocale(LC_ALL, NULL) ? saved : "");
  SHOW_TEXT(setlocale(LC_TIME, NULL));
  SHOW_TEXT(setlocale(LC_COLLATE, NULL));
  free(saved);
}

SCENARIO(from_the_environment) {
  const char *values[] = {"", "POSIX", "C.UTF-8", "xx_YY.UTF-8"}, *variables[] = {"LC_ALL", "LC_CTYPE", "LC_TIME", "LANG"};
  try_locale(LC_ALL, "");
  for (int choice = 0; choice < 256; choice++) {
    for (int i = 0; i < 4; i++) setenv(variables[i], values[choice >> 2 * i & 3], 1);
    setlocale(LC_ALL, "C");
    try_locale(LC_ALL, "");
    try_locale(LC_CTYPE, "");
  }
}

SCENARIO(objects) {
  setenv("LANG", "C.UTF-8", 1);
  SHOW_POINTER(newlocale(LC_ALL_MASK, "xx_YY", 0));
  SHOW_POINTER(newlocale(LC_ALL_MASK, NULL, 0));
  SHOW_POINTER(newlocale(1 << 20, "C", 0));
  locale_t locale = newlocale(LC_NUMERIC_MASK, "POSIX", 0);
  SHOW_TEXT(nl_langinfo_l(CODESET, locale));
  locale = newlocale(LC_CTYPE_MASK, "", locale);
  SHOW_POINTER(newlocale(LC_CTYPE_MASK, "xx_ZZ", locale));
  locale_t copy = duplocale(locale);
  freelocale(locale);
  SHOW(uselocale(copy) == LC_GLOBAL_LOCALE);
  show_encoding();
  SHOW_TEXT(setlocale(LC_ALL, NULL));
  SHOW(uselocale(LC_GLOBAL_LOCALE) == copy);
  show_encoding();
  freelocale(copy);
  setlocale(LC_ALL, "");
  copy = duplocale(LC_GLOBAL_LOCALE);
  SHOW_TEXT(nl_langinfo_l(CODESET, copy));
  freelocale(copy);
}

SCENARIO(facts) {
  const nl_item items[] = {CODESET, D_T_FMT, D_FMT, T_FMT, T_FMT_AMPM, AM_STR, PM_STR, DAY_1, ABDAY_7, MON_12, ABMON_1, ERA,
                           ERA_D_FMT, ERA_T_FMT, ERA_D_T_FMT, ALT_DIGITS, RADIXCHAR, THOUSEP, YESEXPR, NOEXPR, CRNCYSTR};
  for (int utf8 = 0; utf8 < 2; utf8++) {
    setlocale(LC_ALL, utf8 ? "C.UTF-8" : "C");
    for (int i = 0; i < sizeof items / sizeof *items; i++) SHOW_TEXT(nl_langinfo(items[i]));
    struct lconv *c = localeconv();
    printf("%s|%s|%s|%s|%s|%d %d\n", c->decimal_point, c->thousands_sep, c->grouping, c->currency_symbol, c->negative_sign,
           c->frac_digits, c->int_n_sign_posn);
    iconv_t converter = iconv_open("UTF-8", nl_langinfo(CODESET));
    if (SHOW(converter != (iconv_t)-1)) iconv_close(converter);
  }
}
