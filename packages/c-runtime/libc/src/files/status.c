/* What is known of a file. It comes from statx, whose times do not end in 2038. */
#include "internal.h"
#include <fcntl.h>
#include <linux-abi/struct-statx.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

/* <sys/stat.h> hides a constant of this header's from programs. */
#include <linux-abi/stat.h>

#define TIME(from) {from.tv_sec, from.tv_nsec}

int fstatat(int folder, const char *path, struct stat *result, int flags) {
  struct linux_statx s;
  if (SYSCALL(SYS_statx, folder, path, flags, STATX_BASIC_STATS, &s) < 0) return -1;
  if (!result) return fail(EFAULT);
  *result = (struct stat){
      .st_dev = makedev(s.stx_dev_major, s.stx_dev_minor), .st_rdev = makedev(s.stx_rdev_major, s.stx_rdev_minor),
      .st_ino = s.stx_ino, .st_mode = s.stx_mode, .st_nlink = s.stx_nlink, .st_uid = s.stx_uid, .st_gid = s.stx_gid,
      .st_size = s.stx_size, .st_blksize = s.stx_blksize, .st_blocks = s.stx_blocks,
      .st_atim = TIME(s.stx_atime), .st_mtim = TIME(s.stx_mtime), .st_ctim = TIME(s.stx_ctime),
  };
  return 0;
}

int stat(const char *path, struct stat *result) { return fstatat(AT_FDCWD, path, result, 0); }
int lstat(const char *path, struct stat *result) { return fstatat(AT_FDCWD, path, result, AT_SYMLINK_NOFOLLOW); }

int fstat(int fd, struct stat *result) { return fd < 0 ? fail(EBADF) : fstatat(fd, "", result, AT_EMPTY_PATH); }
