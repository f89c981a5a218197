/* The current folder, which the platform keeps. */
#include "internal.h"
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int chdir(const char *path) { return SYSCALL(SYS_chdir, path); }
int fchdir(int fd) { return SYSCALL(SYS_fchdir, fd); }

char *getcwd(char *buffer, size_t size) {
  if (buffer) return (size == 0 ? fail(EINVAL) : SYSCALL(SYS_getcwd, buffer, size)) < 0 ? NULL : buffer;
  char path[PATH_MAX];
  if (SYSCALL(SYS_getcwd, path, size > 0 && size < sizeof path ? size : sizeof path) < 0) return NULL;
  buffer = malloc(size > 0 ? size : strlen(path) + 1);
  return buffer ? strcpy(buffer, path) : NULL;
}

char *get_current_dir_name(void) { return getcwd(NULL, 0); }
char *getwd(char *buffer) { return getcwd(buffer, PATH_MAX); }
int chroot(const char *path) { return fail(EPERM); }
