/* Identity, processor time and exit. */
#include "runtime.h"
#include <stdarg.h>
#include <time.h>
#include <unistd.h>
#include <wasi/api.h>

WEAK pid_t getpid(void) { return SYSCALL(CALL_getpid, 0); }
WEAK uid_t getuid(void) { return SYSCALL(CALL_getuid32, 0); }
WEAK uid_t geteuid(void) { return getuid(); }
WEAK gid_t getgid(void) { return SYSCALL(CALL_getgid32, 0); }
WEAK gid_t getegid(void) { return getgid(); }

WEAK clock_t clock(void) {
  __wasi_timestamp_t nanoseconds;
  return __wasi_clock_time_get(__WASI_CLOCKID_PROCESS_CPUTIME_ID, 0, &nanoseconds) == 0 ? nanoseconds : -1;
}

/* Numbers, flags and structs are those of Linux i386. */
WEAK long syscall(long number, ...) {
  long words[6];
  va_list args;
  va_start(args, number);
  for (int i = 0; i < 6; i++) words[i] = va_arg(args, long);
  va_end(args);
  return POSIX_SYSCALL(number, words[0], words[1], words[2], words[3], words[4], words[5]);
}

/* Local time is UTC. */
WEAK void tzset(void) {}

int __cxa_atexit(void (*)(void *), void *, void *);

static void run_at_exit(void *function) { __call_loosely(function, 0); }

int REPLACED(atexit)(void (*function)(void)) { return __cxa_atexit(run_at_exit, function, NULL); }
