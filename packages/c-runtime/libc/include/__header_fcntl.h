#pragma once
#include <__extensions.h>
#include <__mode_t.h>
#include <__seek.h>
#include <__typedef_off_t.h>
#include <linux-abi/access.h>
#include <linux-abi/fcntl.h>

#define O_NDELAY O_NONBLOCK
#define O_RSYNC O_SYNC
#define O_FSYNC O_SYNC
#define O_EXEC O_RDONLY
#define O_SEARCH O_RDONLY
#define O_TTY_INIT 0

#define POSIX_FADV_NORMAL 0
#define POSIX_FADV_RANDOM 1
#define POSIX_FADV_SEQUENTIAL 2
#define POSIX_FADV_WILLNEED 3
#define POSIX_FADV_DONTNEED 4
#define POSIX_FADV_NOREUSE 5

#ifdef __USE_MISC
#define FAPPEND O_APPEND
#define FNDELAY O_NONBLOCK
#define FNONBLOCK O_NONBLOCK
#define F_ULOCK 0
#define F_LOCK 1
#define F_TLOCK 2
#define F_TEST 3
int lockf(int, int, off_t);
#endif

#ifdef _GNU_SOURCE
int fallocate(int, int, off_t, off_t);
#endif
