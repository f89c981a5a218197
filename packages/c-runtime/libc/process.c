/* Identity, processor time and signals. */
#include "runtime.h"
#include <signal.h>
#include <time.h>
#include <unistd.h>
#include <wasi/api.h>

IMPORT("undercroft", abort) _Noreturn void __report_abort(void);
IMPORT("undercroft:posix", sigaction) long __set_handler(int, void (*)(int), int ignore, int restart);
IMPORT("undercroft:posix", raise) void __raise_signal(int);

WEAK pid_t getpid(void) { return SYSCALL(CALL_getpid, 0); }
WEAK uid_t getuid(void) { return SYSCALL(CALL_getuid32, 0); }
WEAK uid_t geteuid(void) { return getuid(); }
WEAK gid_t getgid(void) { return SYSCALL(CALL_getgid32, 0); }
WEAK gid_t getegid(void) { return getgid(); }

WEAK clock_t clock(void) {
  __wasi_timestamp_t nanoseconds;
  return __wasi_clock_time_get(__WASI_CLOCKID_PROCESS_CPUTIME_ID, 0, &nanoseconds) == 0 ? nanoseconds : -1;
}

static struct sigaction actions[_NSIG];

void __SIG_IGN(int number) {}
void __SIG_ERR(int number) { __builtin_trap(); }

static int is_signal(int number) { return number > 0 && number < _NSIG; }

static void deliver(int number) {
  struct sigaction action = actions[number];
  if (action.sa_flags & SA_RESETHAND) signal(number, SIG_DFL);
  action.sa_handler(number);
}

WEAK int sigaction(int number, const struct sigaction *action, struct sigaction *previous) {
  if (!is_signal(number)) return unwrap(-EINVAL);
  struct sigaction before = actions[number];
  if (action) {
    void (*handler)(int) = action->sa_handler == SIG_DFL ? NULL : deliver;
    if (unwrap(__set_handler(number, handler, action->sa_handler == SIG_IGN, action->sa_flags & SA_RESTART))) return -1;
    actions[number] = *action;
  }
  if (previous) *previous = before;
  return 0;
}

WEAK void (*signal(int number, void (*handler)(int)))(int) {
  struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
  return sigaction(number, &action, &action) == 0 ? action.sa_handler : SIG_ERR;
}

WEAK int raise(int number) {
  if (!is_signal(number)) return unwrap(-EINVAL);
  __raise_signal(number);
  return 0;
}

WEAK _Noreturn void abort(void) {
  void (*handler)(int) = actions[SIGABRT].sa_handler;
  actions[SIGABRT].sa_handler = SIG_DFL;
  if (handler) handler(SIGABRT);
  __report_abort();
}

WEAK int kill(pid_t pid, int number) { return POSIX_SYSCALL(CALL_kill, pid, number); }
WEAK unsigned alarm(unsigned seconds) { return POSIX_SYSCALL(CALL_alarm, seconds); }
WEAK int pause(void) { return POSIX_SYSCALL(CALL_pause, 0); }

static int fits_set(int number) { return number > 0 && number <= 32; }

WEAK int sigemptyset(sigset_t *set) { return *set = 0; }
WEAK int sigfillset(sigset_t *set) { return *set = ~0UL, 0; }
WEAK int sigaddset(sigset_t *set, int n) { return fits_set(n) ? *set |= 1UL << (n - 1), 0 : unwrap(-EINVAL); }
WEAK int sigdelset(sigset_t *set, int n) { return fits_set(n) ? *set &= ~(1UL << (n - 1)), 0 : unwrap(-EINVAL); }
WEAK int sigismember(const sigset_t *set, int n) { return fits_set(n) ? *set >> (n - 1) & 1 : unwrap(-EINVAL); }
