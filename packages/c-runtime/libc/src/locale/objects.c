/* Locales as objects, for uselocale and the functions that end in _l. */
#include "internal.h"
#include "locales.h"
#include <stdlib.h>
#include <string.h>

/* Programs often keep this one for ever, which is no leak on Linux. */
static struct __locale_struct plain_c;

void freelocale(locale_t locale) {
  if (locale != &plain_c) free(locale);
}

locale_t newlocale(int mask, const char *name, locale_t base) {
  int is_mask = mask == LC_ALL_MASK || (unsigned)mask < 1 << CATEGORIES;
  if (!name || !is_mask || base == LC_GLOBAL_LOCALE) return errno = EINVAL, NULL;
  /* glibc takes this for LC_ALL_MASK. */
  if (mask == 1 << LC_ALL) mask = LC_ALL_MASK;

  struct __locale_struct wanted = base ? *base : plain_c;
  for (int each = 0; each < CATEGORIES; each++) {
    if (each == LC_ALL || !(mask & 1 << each)) continue;
    const struct __locale_map *found = __get_locale(each, name);
    if (found == NO_SUCH_LOCALE) return errno = ENOENT, NULL;
    if (each < LC_ALL) wanted.categories[each] = found;
  }
  if (!base || base == &plain_c) {
    if (memcmp(&wanted, &plain_c, sizeof wanted) == 0) return &plain_c;
    if (!(base = malloc(sizeof *base))) return NULL;
  }
  *base = wanted;
  return base;
}
