/* Modes and owners. */
#include "internal.h"
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

mode_t umask(mode_t mask) { return SYSCALL(SYS_umask, mask); }

int access(const char *path, int mode) { return SYSCALL(SYS_access, path, mode); }
int faccessat(int folder, const char *path, int mode, int flags) {
  return SYSCALL(SYS_faccessat2, folder, path, mode, flags);
}
int euidaccess(const char *path, int mode) { return faccessat(AT_FDCWD, path, mode, AT_EACCESS); }
ALIAS(euidaccess, eaccess);

int chmod(const char *path, mode_t mode) { return SYSCALL(SYS_chmod, path, mode); }
int fchmod(int fd, mode_t mode) { return SYSCALL(SYS_fchmod, fd, mode); }
int lchmod(const char *path, mode_t mode) { return fchmodat(AT_FDCWD, path, mode, AT_SYMLINK_NOFOLLOW); }

int fchmodat(int folder, const char *path, mode_t mode, int flags) {
  struct stat status;
  if (flags & ~AT_SYMLINK_NOFOLLOW) return fail(EINVAL);
  if (flags && fstatat(folder, path, &status, flags) < 0) return -1;
  /* A symbolic link has no mode of its own. */
  if (flags && S_ISLNK(status.st_mode)) return fail(EOPNOTSUPP);
  return SYSCALL(SYS_fchmodat, folder, path, mode);
}

int fchownat(int folder, const char *path, uid_t user, gid_t group, int flags) {
  return SYSCALL(SYS_fchownat, folder, path, user, group, flags);
}

int chown(const char *path, uid_t user, gid_t group) { return fchownat(AT_FDCWD, path, user, group, 0); }
int lchown(const char *path, uid_t user, gid_t group) {
  return fchownat(AT_FDCWD, path, user, group, AT_SYMLINK_NOFOLLOW);
}
int fchown(int fd, uid_t user, gid_t group) { return SYSCALL(SYS_fchown32, fd, user, group); }
