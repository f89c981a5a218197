/* Catching, blocking, sending and waiting for signals. */
#include "posix.h"
#include <linux-abi/struct-rt_sigaction.h>
#include <linux-abi/struct-siginfo.h>
#include <linux-abi/struct-timespec64.h>
#include <time.h>
#include <unistd.h>

_Static_assert(sizeof(siginfo_t) == sizeof(struct linux_siginfo), "handlers get the platform's struct");

/* To rt_sigaction, 1 means "ignore", but here it is a function pointer too. So this bit is added to every pointer. */
#define FUNCTION_MARK 0x80000000
#define IGNORE 1

typedef void (*handler_t)(int);

/* The signals for which siginterrupt has turned restarts off. */
static sigset_t interrupting;

void __SIG_IGN(int number) {}
void __SIG_ERR(int number) { __builtin_trap(); }

static unsigned word_for(handler_t handler) {
  return handler == SIG_DFL ? 0 : handler == SIG_IGN ? IGNORE : (unsigned)handler | FUNCTION_MARK;
}

static handler_t handler_for(unsigned word) {
  return word & FUNCTION_MARK ? (handler_t)(word & ~FUNCTION_MARK) : word == IGNORE ? SIG_IGN : SIG_DFL;
}

static void run_abort_handler(void) {
  static int has_run;
  struct sigaction action;
  sigset_t only = signal_bit(SIGABRT), before;
  if (sigaction(SIGABRT, NULL, &action) < 0 || action.sa_handler == SIG_DFL) return;
  /* Blocked after an earlier abort, it is the handler itself that aborts. */
  if (sigprocmask(SIG_UNBLOCK, &only, &before) < 0 || (has_run && before & only)) return;
  has_run = 1;
  raise(SIGABRT);
}

int sigaction(int number, const struct sigaction *action, struct sigaction *previous) {
  struct linux_rt_sigaction wanted, before;
  if (action && action->sa_handler == SIG_ERR) return fail(EINVAL);
  if (action) wanted = (struct linux_rt_sigaction){word_for(action->sa_handler), action->sa_flags, 0, action->sa_mask};
  if (POSIX_SYSCALL(SYS_rt_sigaction, number, action ? &wanted : NULL, &before, SET_SIZE) < 0) return -1;
  if (number == SIGABRT) __before_abort = run_abort_handler;
  if (previous) *previous = (struct sigaction){{handler_for(before.handler)}, before.mask, before.flags};
  return 0;
}

handler_t signal(int number, handler_t handler) {
  struct sigaction action = {{handler}};
  if (sigaddset(&action.sa_mask, number) < 0) return SIG_ERR;
  action.sa_flags = interrupting & action.sa_mask ? 0 : SA_RESTART;
  return sigaction(number, &action, &action) == 0 ? action.sa_handler : SIG_ERR;
}
ALIAS(signal, bsd_signal);

int siginterrupt(int number, int interrupts) {
  struct sigaction action;
  if (sigaction(number, NULL, &action) < 0) return -1;
  (interrupts ? sigaddset : sigdelset)(&interrupting, number);
  action.sa_flags = (action.sa_flags & ~SA_RESTART) | (interrupts ? 0 : SA_RESTART);
  return sigaction(number, &action, NULL);
}

/* Handlers run on the program's own stack. */
int sigaltstack(const stack_t *wanted, stack_t *previous) {
  if (wanted && wanted->ss_flags != SS_DISABLE) return fail(ENOSYS);
  if (previous) *previous = (stack_t){.ss_flags = SS_DISABLE};
  return 0;
}

int sigprocmask(int how, const sigset_t *set, sigset_t *previous) {
  return POSIX_SYSCALL(SYS_rt_sigprocmask, how, set, previous, SET_SIZE);
}

int pthread_sigmask(int how, const sigset_t *set, sigset_t *previous) { return sigprocmask(how, set, previous) < 0 ? errno : 0; }
int sigpending(sigset_t *set) { return POSIX_SYSCALL(SYS_rt_sigpending, set, SET_SIZE); }

int raise(int number) { return POSIX_SYSCALL(SYS_tkill, getpid(), number); }
int kill(pid_t process, int number) { return POSIX_SYSCALL(SYS_kill, process, number); }
int killpg(pid_t group, int number) { return group < 0 ? fail(EINVAL) : kill(-group, number); }

int sigqueue(pid_t process, int number, union sigval value) {
  siginfo_t info = {.si_signo = number, .si_code = SI_QUEUE, .si_value = value};
  return POSIX_SYSCALL(SYS_rt_sigqueueinfo, process, number, &info);
}

int pause(void) { return POSIX_SYSCALL(SYS_pause, 0); }
int sigsuspend(const sigset_t *mask) { return POSIX_SYSCALL(SYS_rt_sigsuspend, mask, SET_SIZE); }

int sigtimedwait(const sigset_t *set, siginfo_t *info, const struct timespec *wait) {
  struct linux_timespec64 limit = {wait ? wait->tv_sec : 0, wait ? wait->tv_nsec : 0};
  int number = POSIX_SYSCALL(SYS_rt_sigtimedwait_time64, set, info, wait ? &limit : NULL, SET_SIZE);
  if (number > 0 && info && info->si_code == SI_TKILL) info->si_code = SI_USER;
  return number;
}

int sigwaitinfo(const sigset_t *set, siginfo_t *info) { return sigtimedwait(set, info, NULL); }

int sigwait(const sigset_t *set, int *number) {
  int taken = TEMP_FAILURE_RETRY(sigwaitinfo(set, NULL));
  return taken < 0 ? errno : (*number = taken, 0);
}
