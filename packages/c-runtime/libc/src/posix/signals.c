/* Signals, over the posix plugin's. A blocked signal is caught, and held here. */
#include "internal.h"
#include <signal.h>
#include <unistd.h>

IMPORT("undercroft", abort) _Noreturn void __report_abort(void);
IMPORT("undercroft:posix", sigaction) long __set_handler(int, void (*)(int), int ignore, int restart);
IMPORT("undercroft:posix", raise) void __raise_signal(int);

static struct sigaction actions[_NSIG];
static sigset_t blocked, held;

void __SIG_IGN(int number) {}
void __SIG_ERR(int number) { __builtin_trap(); }

static int is_signal(int number) { return number > 0 && number < _NSIG; }
static sigset_t bit(int number) { return 1ULL << (number - 1); }

static void deliver(int number) {
  struct sigaction action = actions[number];
  if (blocked & bit(number)) return (void)(held |= bit(number));
  if (action.sa_flags & SA_RESETHAND) signal(number, SIG_DFL);
  __call_loosely(action.sa_handler, number);
}

static int install(int number, const struct sigaction *action) {
  int is_blocked = (blocked & bit(number)) != 0;
  void (*handler)(int) = is_blocked || action->sa_handler != SIG_DFL ? deliver : NULL;
  int restart = is_blocked || action->sa_flags & SA_RESTART;
  return unwrap(__set_handler(number, handler, action->sa_handler == SIG_IGN, restart));
}

int sigaction(int number, const struct sigaction *action, struct sigaction *previous) {
  if (!is_signal(number)) return unwrap(-EINVAL);
  struct sigaction before = actions[number];
  if (action && install(number, action) < 0) return -1;
  if (action) actions[number] = *action;
  if (previous) *previous = before;
  return 0;
}

int sigprocmask(int how, const sigset_t *set, sigset_t *previous) {
  sigset_t before = blocked;
  if (set && how != SIG_BLOCK && how != SIG_UNBLOCK && how != SIG_SETMASK) return unwrap(-EINVAL);
  if (set) blocked = how == SIG_BLOCK ? blocked | *set : how == SIG_UNBLOCK ? blocked & ~*set : *set;
  blocked &= ~(bit(SIGKILL) | bit(SIGSTOP));
  if (previous) *previous = before;
  for (int number = 1; number < _NSIG; number++) {
    if ((before ^ blocked) & bit(number)) install(number, &actions[number]);
  }
  for (int number = 1; number < _NSIG; number++) {
    if (held & ~blocked & bit(number)) held &= ~bit(number), __raise_signal(number);
  }
  return 0;
}

int sigpending(sigset_t *set) { return *set = held, 0; }

void (*signal(int number, void (*handler)(int)))(int) {
  struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
  return sigaction(number, &action, &action) == 0 ? action.sa_handler : SIG_ERR;
}

int raise(int number) {
  if (!is_signal(number)) return unwrap(-EINVAL);
  __raise_signal(number);
  return 0;
}

_Noreturn void abort(void) {
  void (*handler)(int) = actions[SIGABRT].sa_handler;
  actions[SIGABRT].sa_handler = SIG_DFL;
  if (handler) __call_loosely(handler, SIGABRT);
  __report_abort();
}

int kill(pid_t pid, int number) { return POSIX_SYSCALL(SYS_kill, pid, number); }
unsigned alarm(unsigned seconds) { return POSIX_SYSCALL(SYS_alarm, seconds); }
int pause(void) { return POSIX_SYSCALL(SYS_pause, 0); }

int sigemptyset(sigset_t *set) { return *set = 0; }
int sigfillset(sigset_t *set) { return *set = ~0ULL, 0; }
int sigaddset(sigset_t *set, int n) { return is_signal(n) ? *set |= bit(n), 0 : unwrap(-EINVAL); }
int sigdelset(sigset_t *set, int n) { return is_signal(n) ? *set &= ~bit(n), 0 : unwrap(-EINVAL); }
int sigismember(const sigset_t *set, int n) { return is_signal(n) ? (*set & bit(n)) != 0 : unwrap(-EINVAL); }

ALIAS(signal, bsd_signal);
