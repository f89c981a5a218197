/* The program's locale. wasi-libc keeps its own record, for its multibyte functions, and is told of each change. */
#include "internal.h"
#include "locales.h"
#include <string.h>

static const struct __locale_map *in_force[CATEGORIES];

static int covers(int category, int each) { return each != LC_ALL && (category == LC_ALL || category == each); }

static const char *name_of_all(void) {
  static char list[CATEGORIES * sizeof "LC_IDENTIFICATION=C.UTF-8;"];
  char *end = list;
  int is_mixed = 0;
  for (int each = 0; each < CATEGORIES; each++) {
    if (each == LC_ALL) continue;
    is_mixed |= in_force[each] != in_force[0];
    end = stpcpy(stpcpy(stpcpy(stpcpy(end, each ? ";" : ""), __category_names[each]), "="), name_of(in_force[each]));
  }
  return is_mixed ? list : name_of(in_force[0]);
}

char *REPLACED(setlocale)(int category, const char *name) {
  if ((unsigned)category >= CATEGORIES) return errno = EINVAL, NULL;
  if (name) {
    /* Either all change or none. */
    const struct __locale_map *wanted[CATEGORIES];
    for (int each = 0; each < CATEGORIES; each++) {
      wanted[each] = covers(category, each) ? __get_locale(each, name) : in_force[each];
      if (wanted[each] == NO_SUCH_LOCALE) return errno = ENOENT, NULL;
    }
    memcpy(in_force, wanted, sizeof in_force);
    for (int each = 0; each < LC_ALL; each++) setlocale(each, name_of(in_force[each]));
  }
  return (char *)(category == LC_ALL ? name_of_all() : name_of(in_force[category]));
}
