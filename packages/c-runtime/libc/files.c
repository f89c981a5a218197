/* Paths, permissions and descriptors, which WASI lacks or treats in its own way. */
#include "runtime.h"
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <unistd.h>

IMPORT("undercroft", open) long __open_path(const char *, int linux_flags, int mode);

/* The platform keeps the current folder and decides what may be opened, so every path passes as it is. */
int __wasilibc_find_relpath_alloc(const char *path, const char **prefix, char **relative, size_t *size, int may_grow) {
  *relative = (char *)path;
  return AT_FDCWD;
}

int __wasilibc_find_relpath(const char *path, const char **prefix, char **relative, size_t size) {
  return __wasilibc_find_relpath_alloc(path, prefix, relative, &size, 0);
}

WEAK int chdir(const char *path) { return SYSCALL(CALL_chdir, path); }

WEAK char *getcwd(char *buffer, size_t size) {
  char own[PATH_MAX];
  if (buffer) return SYSCALL(CALL_getcwd, buffer, size) < 0 ? NULL : buffer;
  return SYSCALL(CALL_getcwd, own, sizeof own) < 0 ? NULL : strdup(own);
}

int REPLACED(open)(const char *path, int flags, ...) {
  static const int linux_flags[][2] = {
      {O_CREAT, 0100},     {O_EXCL, 0200},         {O_TRUNC, 01000},      {O_APPEND, 02000},
      {O_NONBLOCK, 04000}, {O_DIRECTORY, 0200000}, {O_NOFOLLOW, 0400000},
  };
  /* Old code writes the access mode as 0, 1 or 2. Here 1 is O_APPEND, which is never given without a mode. */
  if (!(flags & O_ACCMODE)) flags = (flags & ~3) | (flags & 2 ? O_RDWR : flags & 1 ? O_WRONLY : O_RDONLY);
  int translated = (flags & O_RDWR) == O_RDWR ? 2 : flags & O_WRONLY ? 1 : 0;
  for (size_t i = 0; i < sizeof linux_flags / sizeof *linux_flags; i++) {
    if (flags & linux_flags[i][0]) translated |= linux_flags[i][1];
  }
  va_list rest;
  va_start(rest, flags);
  int mode = flags & O_CREAT ? va_arg(rest, int) : 0;
  va_end(rest);
  return unwrap(__open_path(path, translated, mode));
}

WEAK int creat(const char *path, mode_t mode) { return REPLACED(open)(path, O_WRONLY | O_CREAT | O_TRUNC, mode); }
int REPLACED(access)(const char *path, int mode) { return SYSCALL(CALL_access, path, mode); }
int REPLACED(mkdir)(const char *path, mode_t mode) { return SYSCALL(CALL_mkdir, path, mode); }
int REPLACED(chmod)(const char *path, mode_t mode) { return SYSCALL(CALL_chmod, path, mode); }
WEAK mode_t umask(mode_t mask) { return SYSCALL(CALL_umask, mask); }
WEAK int pipe(int ends[2]) { return SYSCALL(CALL_pipe, ends); }
WEAK int dup(int fd) { return SYSCALL(CALL_dup, fd); }
WEAK int dup2(int fd, int copy) { return SYSCALL(CALL_dup2, fd, copy); }
WEAK ssize_t readv(int fd, const struct iovec *parts, int count) { return SYSCALL(CALL_readv, fd, parts, count); }

static int stat_by(int call, long file, struct stat *result) {
  struct __attribute__((packed)) {
    unsigned long long dev;
    unsigned unused[2], mode, nlink, uid, gid;
    unsigned long long rdev;
    unsigned padding;
    long long size;
    unsigned blksize;
    unsigned long long blocks;
    int times[3][2];
    unsigned long long ino;
  } s;
  if (SYSCALL(call, file, &s) < 0) return -1;
  *result = (struct stat){
      .st_dev = s.dev, .st_ino = s.ino, .st_mode = s.mode, .st_nlink = s.nlink, .st_uid = s.uid, .st_gid = s.gid,
      .st_size = s.size, .st_blksize = s.blksize, .st_blocks = s.blocks,
      .st_atim = {s.times[0][0], s.times[0][1]},
      .st_mtim = {s.times[1][0], s.times[1][1]},
      .st_ctim = {s.times[2][0], s.times[2][1]},
  };
  return 0;
}

int REPLACED(stat)(const char *path, struct stat *result) { return stat_by(CALL_stat64, (long)path, result); }
int REPLACED(lstat)(const char *path, struct stat *result) { return stat_by(CALL_lstat64, (long)path, result); }
int REPLACED(fstat)(int fd, struct stat *result) { return stat_by(CALL_fstat64, fd, result); }

/* Replaces the six Xs that end `pattern`, so that it names no file. */
WEAK char *mktemp(char *pattern) {
  unsigned char random[6];
  struct stat unused;
  size_t length = strlen(pattern);
  int valid = length >= 6 && strcmp(pattern + length - 6, "XXXXXX") == 0;
  errno = EINVAL;
  for (int tries = 0; valid && tries < 100 && getentropy(random, 6) == 0; tries++) {
    for (int i = 0; i < 6; i++) pattern[length - 6 + i] = 'a' + random[i] % 26;
    if (REPLACED(lstat)(pattern, &unused) < 0) return pattern;
    errno = EEXIST;
  }
  *pattern = 0;
  return pattern;
}

WEAK int mkstemp(char *pattern) {
  return *mktemp(pattern) ? REPLACED(open)(pattern, O_RDWR | O_CREAT | O_EXCL, 0600) : -1;
}

/* These two use the current folder, since a program may see no other. */
WEAK char *tmpnam(char *name) {
  static char own[L_tmpnam];
  name = mktemp(strcpy(name ? name : own, ".tmpnam-XXXXXX"));
  return *name ? name : NULL;
}

WEAK FILE *tmpfile(void) {
  char path[] = ".tmpfile-XXXXXX";
  int fd = mkstemp(path);
  if (fd < 0) return NULL;
  unlink(path);
  FILE *stream = fdopen(fd, "w+");
  if (!stream) close(fd);
  return stream;
}

WEAK char *gets(char *line) {
  char *end = line;
  int c;
  /* Checked mode sees memset, and would not see a plain store here. */
  while ((c = getchar()) != EOF && c != '\n') memset(end++, c, 1);
  if (c == EOF && end == line) return NULL;
  memset(end, 0, 1);
  return line;
}
