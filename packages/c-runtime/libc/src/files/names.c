/* Making, moving and removing the names in a folder. */
#include "internal.h"
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

int mkdir(const char *path, mode_t mode) { return SYSCALL(SYS_mkdir, path, mode); }
int mkdirat(int folder, const char *path, mode_t mode) { return SYSCALL(SYS_mkdirat, folder, path, mode); }

int mknodat(int folder, const char *path, mode_t mode, dev_t device) {
  return device >> 32 ? fail(EINVAL) : SYSCALL(SYS_mknodat, folder, path, mode, device);
}

int mknod(const char *path, mode_t mode, dev_t device) { return mknodat(AT_FDCWD, path, mode, device); }
int mkfifoat(int folder, const char *path, mode_t mode) { return mknodat(folder, path, mode | S_IFIFO, 0); }
int mkfifo(const char *path, mode_t mode) { return mkfifoat(AT_FDCWD, path, mode); }

int rmdir(const char *path) { return SYSCALL(SYS_rmdir, path); }
int unlink(const char *path) { return SYSCALL(SYS_unlink, path); }
int unlinkat(int folder, const char *path, int flags) { return SYSCALL(SYS_unlinkat, folder, path, flags); }

int remove(const char *path) {
  long result = RAW_SYSCALL(SYS_unlink, path);
  return result == -EISDIR ? rmdir(path) : unwrap(result);
}

int rename(const char *from, const char *to) { return SYSCALL(SYS_rename, from, to); }

int renameat(int from_folder, const char *from, int to_folder, const char *to) {
  return SYSCALL(SYS_renameat, from_folder, from, to_folder, to);
}

int renameat2(int from_folder, const char *from, int to_folder, const char *to, unsigned flags) {
  return SYSCALL(SYS_renameat2, from_folder, from, to_folder, to, flags);
}

int link(const char *from, const char *to) { return SYSCALL(SYS_link, from, to); }

int linkat(int from_folder, const char *from, int to_folder, const char *to, int flags) {
  return SYSCALL(SYS_linkat, from_folder, from, to_folder, to, flags);
}

int symlink(const char *target, const char *path) { return SYSCALL(SYS_symlink, target, path); }
int symlinkat(const char *target, int folder, const char *path) { return SYSCALL(SYS_symlinkat, target, folder, path); }

ssize_t readlink(const char *path, char *target, size_t size) { return SYSCALL(SYS_readlink, path, target, size); }

ssize_t readlinkat(int folder, const char *path, char *target, size_t size) {
  return SYSCALL(SYS_readlinkat, folder, path, target, size);
}
