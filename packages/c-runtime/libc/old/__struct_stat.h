/* libc's layout, showing only the low half of each 64-bit field, so that `%ld` prints it. */
#pragma once
#include <__struct_timespec.h>
#include <__typedef_blkcnt_t.h>
#include <__typedef_blksize_t.h>
#include <__typedef_dev_t.h>
#include <__typedef_gid_t.h>
#include <__typedef_ino_t.h>
#include <__typedef_mode_t.h>
#include <__typedef_nlink_t.h>
#include <__typedef_off_t.h>
#include <__typedef_uid_t.h>

struct __old_timespec {
  long tv_sec, __high, tv_nsec, __padding;
};

struct stat {
  unsigned long st_dev, __dev, st_ino, __ino;
  unsigned st_nlink, __nlink;
  mode_t st_mode;
  uid_t st_uid;
  gid_t st_gid;
  unsigned __padding;
  unsigned long st_rdev, __rdev;
  long st_size, __size, st_blksize, __blksize, st_blocks, __blocks;
  struct __old_timespec st_atim, st_mtim, st_ctim;
  long long __reserved[3];
};
