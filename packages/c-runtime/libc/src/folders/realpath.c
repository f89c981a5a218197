#include "internal.h"
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Follows `path` one name at a time from `done`, a path with no links that is empty for the root. */
static int resolve(char done[PATH_MAX], const char *path, int *links) {
  if (*path == '/') *done = 0;
  for (size_t size; *(path += strspn(path, "/")); path += size) {
    size = strcspn(path, "/");
    size_t length = strlen(done);
    if (size <= 2 && strncmp(path, "..", size) == 0) {
      if (size == 2 && length > 0) *strrchr(done, '/') = 0;
      continue;
    }
    if (length + size + 2 > PATH_MAX) return fail(ENAMETOOLONG);
    done[length] = '/';
    *(char *)mempcpy(done + length + 1, path, size) = 0;

    char target[PATH_MAX];
    long count = RAW_SYSCALL(SYS_readlink, done, target, sizeof target - 1);
    /* The folders above a granted one cannot be looked at. They are no links, or the path would have been refused. */
    if (count == -EINVAL || count == -EACCES) continue;
    if (count < 0) return unwrap(count);
    if (++*links > SYMLOOP_MAX) return fail(ELOOP);
    target[count] = done[length] = 0;
    if (resolve(done, target, links) < 0) return -1;
  }
  return 0;
}

char *realpath(const char *path, char *result) {
  char done[PATH_MAX] = "";
  /* The platform says best what is wrong with a path. */
  if ((path ? access(path, F_OK) : fail(EINVAL)) < 0) return NULL;
  if (*path != '/' && !getcwd(done, sizeof done)) return NULL;
  if (strcmp(done, "/") == 0) *done = 0;
  if (resolve(done, path, &(int){0}) < 0) return NULL;
  if (!*done) strcpy(done, "/");
  return result ? strcpy(result, done) : strdup(done);
}

char *canonicalize_file_name(const char *path) { return realpath(path, NULL); }
