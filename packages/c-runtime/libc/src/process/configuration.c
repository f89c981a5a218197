/* The limits and options that a program can ask about. */
#include "internal.h"
#include <limits.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

/* No limit, or an option that is absent. errno stays as it is. */
#define NONE (-1)

int getpagesize(void) { return PAGESIZE; }

static long address_space_pages(void) {
  struct rlimit limit;
  if (getrlimit(RLIMIT_AS, &limit) < 0) return -1;
  return (limit.rlim_cur == RLIM_INFINITY ? 1ULL << 32 : limit.rlim_cur) / PAGESIZE;
}

long sysconf(int name) {
  switch (name) {
    case _SC_PAGESIZE: return PAGESIZE;
    case _SC_OPEN_MAX: return getdtablesize();
    case _SC_PHYS_PAGES: return address_space_pages();
    case _SC_AVPHYS_PAGES: {
      long pages = address_space_pages(), used = __builtin_wasm_memory_size(0) * (65536 / PAGESIZE);
      return pages < 0 ? -1 : pages > used ? pages - used : 0;
    }
    case _SC_NPROCESSORS_CONF: case _SC_NPROCESSORS_ONLN: case _SC_THREAD_THREADS_MAX: return 1;
    case _SC_CLK_TCK: return 100;
    case _SC_ARG_MAX: return ARG_MAX;
    case _SC_ATEXIT_MAX: return INT_MAX;
    case _SC_COLL_WEIGHTS_MAX: return COLL_WEIGHTS_MAX;
    case _SC_GETGR_R_SIZE_MAX: case _SC_GETPW_R_SIZE_MAX: return 1024;
    case _SC_HOST_NAME_MAX: return 64;
    case _SC_IOV_MAX: return IOV_MAX;
    case _SC_LINE_MAX: return LINE_MAX;
    case _SC_LOGIN_NAME_MAX: return LOGIN_NAME_MAX;
    case _SC_NGROUPS_MAX: return NGROUPS_MAX;
    case _SC_NZERO: return NZERO;
    case _SC_RE_DUP_MAX: return RE_DUP_MAX;
    case _SC_STREAM_MAX: return FOPEN_MAX;
    case _SC_SYMLOOP_MAX: return SYMLOOP_MAX;
    case _SC_THREAD_DESTRUCTOR_ITERATIONS: return PTHREAD_DESTRUCTOR_ITERATIONS;
    case _SC_THREAD_KEYS_MAX: return PTHREAD_KEYS_MAX;
    case _SC_THREAD_STACK_MIN: return PTHREAD_STACK_MIN;
    case _SC_TTY_NAME_MAX: return TTY_NAME_MAX;
    case _SC_XOPEN_VERSION: return _XOPEN_VERSION;
    case _SC_REGEXP: case _SC_V7_ILP32_OFFBIG: case _SC_XOPEN_UNIX: return 1;
    case _SC_VERSION: case _SC_2_VERSION: case _SC_2_C_BIND: case _SC_ADVISORY_INFO: case _SC_CLOCK_SELECTION:
    case _SC_CPUTIME: case _SC_FSYNC: case _SC_MAPPED_FILES: case _SC_MONOTONIC_CLOCK: case _SC_SYNCHRONIZED_IO:
    case _SC_THREAD_CPUTIME: case _SC_THREAD_SAFE_FUNCTIONS: case _SC_TIMERS:
      return _POSIX_VERSION;
    default: return name >= 0 && name <= _SC_SIGSTKSZ ? NONE : fail(EINVAL);
  }
}

static long file_limit(int name) {
  switch (name) {
    case _PC_NAME_MAX: return NAME_MAX;
    case _PC_PATH_MAX: return PATH_MAX;
    case _PC_PIPE_BUF: return PIPE_BUF;
    case _PC_LINK_MAX: return 127;
    case _PC_MAX_CANON: return MAX_CANON;
    case _PC_MAX_INPUT: return MAX_INPUT;
    case _PC_FILESIZEBITS: return FILESIZEBITS;
    case _PC_VDISABLE: return 0;
    case _PC_CHOWN_RESTRICTED: case _PC_NO_TRUNC: case _PC_2_SYMLINKS: return 1;
    case _PC_ALLOC_SIZE_MIN: case _PC_REC_MIN_XFER_SIZE: case _PC_REC_XFER_ALIGN: return PAGESIZE;
    default: return name >= 0 && name <= _PC_2_SYMLINKS ? NONE : fail(EINVAL);
  }
}

long pathconf(const char *path, int name) { return access(path, F_OK) < 0 ? -1 : file_limit(name); }
long fpathconf(int fd, int name) { return fstat(fd, &(struct stat){0}) < 0 ? -1 : file_limit(name); }

size_t confstr(int name, char *text, size_t size) {
  int is_compiler_flags = name >= _CS_POSIX_V6_ILP32_OFF32_CFLAGS && name <= _CS_POSIX_V7_THREADS_LDFLAGS;
  if (name != _CS_PATH && !is_compiler_flags) return errno = EINVAL, 0;
  return snprintf(text, text ? size : 0, "%s", name == _CS_PATH ? "/bin:/usr/bin" : "") + 1;
}
