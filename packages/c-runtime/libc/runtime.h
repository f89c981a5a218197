/* What the files of this folder share. They fill wasi-libc's gaps, and tie it to the platform. */
#pragma once
#include <errno.h>

#define IMPORT(module, name) __attribute__((import_module(module), import_name(#name)))
#define EXPORT(name) __attribute__((export_name("undercroft." #name)))

/* A program may have a function of its own by any of these names. */
#define WEAK __attribute__((weak))

/* A function that libc has too. The program's calls are renamed to this, while libc keeps its own. */
#define REPLACED(name) __undercroft_##name

/* Calls a function of any type with one argument. Old code's handlers take and give what they please. */
IMPORT("undercroft", call) void __call_loosely(void (*)(), int);

/* The imports give a result, or a negated errno. A pointer above 2 GiB is a result. */
static inline long unwrap(long result) {
  if ((unsigned long)result < -4095UL) return result;
  errno = -result;
  return -1;
}

/* The second is for the calls of the posix plugin, which is loaded only for a program that imports it. */
IMPORT("undercroft", syscall) long __undercroft_syscall(int, long, long, long, long, long, long);
IMPORT("undercroft:posix", syscall) long __undercroft_posix_syscall(int, long, long, long, long, long, long);

#define SIX_WORDS(a, b, c, d, e, f, ...) (long)(a), (long)(b), (long)(c), (long)(d), (long)(e), (long)(f)
#define SYSCALL(number, ...) unwrap(__undercroft_syscall(number, SIX_WORDS(__VA_ARGS__, 0, 0, 0, 0, 0, 0)))
#define POSIX_SYSCALL(number, ...) unwrap(__undercroft_posix_syscall(number, SIX_WORDS(__VA_ARGS__, 0, 0, 0, 0, 0, 0)))

/* Linux i386 numbers. */
enum {
  CALL_chdir = 12,
  CALL_chmod = 15,
  CALL_getpid = 20,
  CALL_alarm = 27,
  CALL_pause = 29,
  CALL_access = 33,
  CALL_kill = 37,
  CALL_mkdir = 39,
  CALL_dup = 41,
  CALL_pipe = 42,
  CALL_umask = 60,
  CALL_dup2 = 63,
  CALL_readv = 145,
  CALL_getcwd = 183,
  CALL_stat64 = 195,
  CALL_lstat64 = 196,
  CALL_fstat64 = 197,
  CALL_getuid32 = 199,
  CALL_getgid32 = 200,
  CALL_socket = 359,
  CALL_bind = 361,
  CALL_connect = 362,
  CALL_listen = 363,
  CALL_accept4 = 364,
  CALL_getsockopt = 365,
  CALL_setsockopt = 366,
  CALL_getsockname = 367,
  CALL_getpeername = 368,
  CALL_sendto = 369,
  CALL_recvfrom = 371
};
