/* Files and folders with names that nothing else has. */
#include "internal.h"
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define PLACEHOLDER "XXXXXX"
#define PLACES (sizeof PLACEHOLDER - 1)

/* Each makes what `path` names, or gives -EEXIST. */
typedef long claim(const char *path, int flags);

static long claim_file(const char *path, int flags) {
  return RAW_SYSCALL(SYS_open, path, (flags & ~O_ACCMODE) | O_RDWR | O_CREAT | O_EXCL, 0600);
}

static long claim_folder(const char *path, int flags) { return RAW_SYSCALL(SYS_mkdir, path, 0700); }

static long claim_nothing(const char *path, int flags) {
  char unused;
  long result = RAW_SYSCALL(SYS_readlink, path, &unused, 1);
  return result == -ENOENT ? 0 : result >= 0 || result == -EINVAL ? -EEXIST : result;
}

/* Fills in the Xs before the last `suffix` bytes of `pattern`, until `take` succeeds. A bad pattern stays as is. */
static int try_names(char *pattern, int suffix, claim *take, int flags) {
  static const char letters[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
  size_t length = strlen(pattern);
  if (suffix < 0 || length < PLACES + suffix) return fail(EINVAL);
  char *places = pattern + length - suffix - PLACES;
  if (memcmp(places, PLACEHOLDER, PLACES) != 0) return fail(EINVAL);
  long result = -EEXIST;
  for (int tries = 0; result == -EEXIST && tries < TMP_MAX; tries++) {
    unsigned char random[PLACES];
    if (getentropy(random, PLACES) < 0) return -1;
    for (size_t i = 0; i < PLACES; i++) places[i] = letters[random[i] % (sizeof letters - 1)];
    result = take(pattern, flags);
  }
  return unwrap(result);
}

int mkostemps(char *pattern, int suffix, int flags) { return try_names(pattern, suffix, claim_file, flags); }
int mkostemp(char *pattern, int flags) { return mkostemps(pattern, 0, flags); }
int mkstemps(char *pattern, int suffix) { return mkostemps(pattern, suffix, 0); }
int mkstemp(char *pattern) { return mkostemps(pattern, 0, 0); }
char *mkdtemp(char *pattern) { return try_names(pattern, 0, claim_folder, 0) < 0 ? NULL : pattern; }

char *mktemp(char *pattern) {
  if (try_names(pattern, 0, claim_nothing, 0) < 0) *pattern = 0;
  return pattern;
}

static int is_usable(const char *folder) { return folder && RAW_SYSCALL(SYS_access, folder, W_OK | X_OK) == 0; }

/* The current folder may be the only one that the program has been granted. */
static const char *default_folder(void) { return is_usable(P_tmpdir) ? P_tmpdir : "."; }

static char *default_pattern(char path[L_tmpnam]) {
  strcpy(stpcpy(path, default_folder()), "/.tmp-" PLACEHOLDER);
  return path;
}

char *tmpnam(char *name) {
  static char own[L_tmpnam];
  name = mktemp(default_pattern(name ? name : own));
  return *name ? name : NULL;
}

char *tempnam(const char *folder, const char *prefix) {
  char *name;
  if (is_usable(getenv("TMPDIR"))) folder = getenv("TMPDIR");
  if (!is_usable(folder)) folder = default_folder();
  if (asprintf(&name, "%s/%.5s" PLACEHOLDER, folder, prefix ? prefix : "file") < 0) return NULL;
  if (*mktemp(name)) return name;
  free(name);
  return NULL;
}

FILE *tmpfile(void) {
  char path[L_tmpnam];
  int fd = mkstemp(default_pattern(path));
  if (fd < 0) return NULL;
  RAW_SYSCALL(SYS_unlink, path);
  FILE *stream = fdopen(fd, "w+");
  if (!stream) RAW_SYSCALL(SYS_close, fd);
  return stream;
}
