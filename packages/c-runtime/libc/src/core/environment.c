/* The environment. It starts as the host's, and changes stay in the program. */
#include "internal.h"
#include <search.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

IMPORT("undercroft", environment) char **__first_environment(void);

WEAK char **environ;
ALIAS(environ, _environ);

/* Before any constructor of the program's. */
__attribute__((constructor(50))) static void take_environment(void) { environ = __first_environment(); }

static char **find(const char *name, size_t length) {
  for (char **entry = environ; entry && *entry; entry++) {
    if (strncmp(*entry, name, length) == 0 && (*entry)[length] == '=') return entry;
  }
  return NULL;
}

static int is_name(const char *name) { return name && *name && !strchr(name, '='); }

char *getenv(const char *name) {
  size_t length = strlen(name);
  char **entry = length > 0 ? find(name, length) : NULL;
  return entry ? *entry + length + 1 : NULL;
}

char *secure_getenv(const char *name) { return getenv(name); }

int unsetenv(const char *name) {
  if (!is_name(name)) return fail(EINVAL);
  for (char **entry; (entry = find(name, strlen(name)));) {
    for (; *entry; entry++) entry[0] = entry[1];
  }
  return 0;
}

int clearenv(void) {
  environ = NULL;
  return 0;
}

int putenv(char *setting) {
  static char **own_list;
  char *equals = strchr(setting, '=');
  if (!equals) return unsetenv(setting);
  char **entry = find(setting, equals - setting);
  if (entry) return *entry = setting, 0;

  size_t count = 0;
  while (environ && environ[count]) count++;
  int is_own = environ == own_list;
  char **list = realloc(own_list, (count + 2) * sizeof *list);
  if (!list) return -1;
  if (!is_own) memcpy(list, environ, count * sizeof *list);
  list[count] = setting;
  list[count + 1] = NULL;
  environ = own_list = list;
  return 0;
}

static int compare_settings(const void *a, const void *b) { return strcmp(a, b); }

int setenv(const char *name, const char *value, int overwrite) {
  /* Programs keep what getenv gave them, so a setting is never freed. One that comes again is used again. */
  static void *settings;
  if (!is_name(name)) return fail(EINVAL);
  if (!overwrite && getenv(name)) return 0;
  char *setting = malloc(strlen(name) + strlen(value) + 2);
  if (!setting) return -1;
  strcpy(stpcpy(stpcpy(setting, name), "="), value);
  char **kept = tsearch(setting, &settings, compare_settings);
  if (!kept || *kept != setting) free(setting);
  return kept ? putenv(*kept) : -1;
}
