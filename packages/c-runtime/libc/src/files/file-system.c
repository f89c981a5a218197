/* What is known of the file system that holds a file. */
#include "internal.h"
#include <linux-abi/struct-statfs64.h>
#include <string.h>
#include <sys/statfs.h>

/* Says that f_flags has been filled in, and is no flag of statvfs. */
#define FLAGS_ARE_VALID 0x20

static int describe(int call, long file, struct statfs *result) {
  struct linux_statfs64 s;
  if (SYSCALL(call, file, sizeof s, &s) < 0) return -1;
  *result = (struct statfs){
      .f_type = s.f_type, .f_bsize = s.f_bsize, .f_frsize = s.f_frsize, .f_namelen = s.f_namelen, .f_flags = s.f_flags,
      .f_blocks = s.f_blocks, .f_bfree = s.f_bfree, .f_bavail = s.f_bavail, .f_files = s.f_files, .f_ffree = s.f_ffree,
  };
  memcpy(&result->f_fsid, s.f_fsid, sizeof s.f_fsid);
  return 0;
}

static int describe_portably(int call, long file, struct statvfs *result) {
  struct statfs s;
  if (describe(call, file, &s) < 0) return -1;
  *result = (struct statvfs){
      .f_type = s.f_type, .f_bsize = s.f_bsize, .f_frsize = s.f_frsize ? s.f_frsize : s.f_bsize,
      .f_blocks = s.f_blocks, .f_bfree = s.f_bfree, .f_bavail = s.f_bavail,
      .f_files = s.f_files, .f_ffree = s.f_ffree, .f_favail = s.f_ffree,
      .f_fsid = s.f_fsid.__val[0], .f_flag = s.f_flags & ~FLAGS_ARE_VALID, .f_namemax = s.f_namelen,
  };
  return 0;
}

int statfs(const char *path, struct statfs *result) { return describe(SYS_statfs64, (long)path, result); }
int fstatfs(int fd, struct statfs *result) { return describe(SYS_fstatfs64, fd, result); }
int statvfs(const char *path, struct statvfs *result) { return describe_portably(SYS_statfs64, (long)path, result); }
int fstatvfs(int fd, struct statvfs *result) { return describe_portably(SYS_fstatfs64, fd, result); }
