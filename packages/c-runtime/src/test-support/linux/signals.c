#include "scenarios.h"
#include <poll.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/select.h>
#include <sys/time.h>
#include <time.h>

static volatile sig_atomic_t count;
static sigjmp_buf target;

static sigset_t *only(int number) {
  static sigset_t set;
  sigemptyset(&set);
  if (number) sigaddset(&set, number);
  return &set;
}

static int is_blocked(int number) {
  sigset_t set;
  sigprocmask(SIG_BLOCK, NULL, &set);
  return sigismember(&set, number);
}

static int is_pending(int number) {
  sigset_t set;
  sigpending(&set);
  return sigismember(&set, number);
}

static void tally(int number) { count++; }
static void announce(int number) { printf("caught %d, blocking %d%d\n", number, is_blocked(SIGUSR1), is_blocked(SIGUSR2)); }
static void jump(int number) { siglongjmp(target, number); }

static void describe(int number, siginfo_t *info, void *context) {
  printf("%d: signal %d, code %d, own %d", number, info->si_signo, info->si_code, info->si_pid == getpid());
  printf(", value %d\n", info->si_code == SI_QUEUE ? info->si_value.sival_int : 0);
}

static int handle(int number, void *handler, int flags, int also_blocked) {
  struct sigaction action = {.sa_handler = handler, .sa_flags = flags, .sa_mask = *only(also_blocked)};
  return sigaction(number, &action, NULL);
}

static void ring_soon(void) { setitimer(ITIMER_REAL, &(struct itimerval){.it_value = {0, 30000}}, NULL); }

/* For a call that must be waiting when a signal comes, however slow the machine. */
static void keep_ringing(void) { setitimer(ITIMER_REAL, &(struct itimerval){{0, 20000}, {0, 20000}}, NULL); }

SCENARIO(actions) {
  struct sigaction old;
  SHOW(signal(SIGUSR1, announce) == SIG_DFL);
  SHOW(sigaction(SIGUSR1, NULL, &old));
  SHOW(old.sa_handler == announce && old.sa_flags & SA_RESTART && sigismember(&old.sa_mask, SIGUSR1));
  SHOW(signal(SIGUSR1, SIG_IGN) == announce);
  SHOW(raise(SIGUSR1));
  SHOW(signal(SIGUSR1, SIG_DFL) == SIG_IGN);
  SHOW(handle(SIGKILL, announce, 0, 0));
  SHOW(handle(0, announce, 0, 0));
  SHOW(handle(65, announce, 0, 0));
  SHOW(sigaction(SIGKILL, NULL, &old));
  SHOW(raise(0));
  SHOW(raise(99));
  SHOW(kill(getpid(), 0));
  SHOW(raise(SIGCHLD));
  SHOW(siginterrupt(SIGUSR2, 1));
  signal(SIGUSR2, announce);
  SHOW((sigaction(SIGUSR2, NULL, &old), old.sa_flags & SA_RESTART));
}

SCENARIO(flags) {
  handle(SIGUSR1, announce, 0, 0), raise(SIGUSR1);
  handle(SIGUSR1, announce, SA_NODEFER, 0), raise(SIGUSR1);
  handle(SIGUSR1, announce, SA_ONSTACK, SIGUSR2), raise(SIGUSR1);
  handle(SIGUSR1, describe, SA_SIGINFO, 0);
  raise(SIGUSR1), kill(getpid(), SIGUSR1), sigqueue(getpid(), SIGUSR1, (union sigval){42});
  handle(SIGUSR1, announce, SA_RESETHAND, 0), raise(SIGUSR1);
  fflush(stdout);
  raise(SIGUSR1);
  puts("survived");
}

SCENARIO(masks) {
  sigset_t all;
  sigfillset(&all);
  handle(SIGUSR1, announce, 0, 0), handle(SIGUSR2, announce, 0, 0), handle(SIGRTMIN, describe, SA_SIGINFO, 0);
  SHOW(sigprocmask(SIG_SETMASK, &all, NULL));
  SHOW(is_blocked(SIGKILL));
  SHOW(sigprocmask(77, &all, NULL));
  raise(SIGUSR2), raise(SIGUSR1), raise(SIGUSR1), raise(SIGHUP);
  SHOW(is_pending(SIGUSR1) + is_pending(SIGHUP) + is_pending(SIGINT));
  signal(SIGHUP, SIG_IGN);
  SHOW(is_pending(SIGHUP));
  for (int i = 1; i <= 3; i++) sigqueue(getpid(), SIGRTMIN, (union sigval){i});
  SHOW(sigprocmask(SIG_UNBLOCK, only(SIGRTMIN), NULL));
  SHOW(sigprocmask(SIG_SETMASK, only(SIGTERM), NULL));
  SHOW(raise(SIGTERM));
  fflush(stdout);
  sigprocmask(SIG_UNBLOCK, &all, NULL);
  puts("survived");
}

SCENARIO(waiting_for_signals) {
  siginfo_t info;
  int number = 0;
  handle(SIGUSR1, announce, SA_RESTART, 0), handle(SIGALRM, tally, SA_RESTART, 0);
  sigprocmask(SIG_BLOCK, only(SIGUSR1), NULL);
  raise(SIGUSR1);
  SHOW(sigsuspend(only(SIGUSR2)));
  SHOW(is_blocked(SIGUSR1) * 10 + is_blocked(SIGUSR2));
  SHOW(sigtimedwait(only(SIGUSR1), &info, &(struct timespec){0, 1000000}));
  raise(SIGUSR1);
  SHOW(sigwaitinfo(only(SIGUSR1), &info));
  SHOW(info.si_code);
  sigprocmask(SIG_BLOCK, only(SIGALRM), NULL);
  ring_soon();
  SHOW(sigwait(only(SIGALRM), &number) + number + count);
  sigprocmask(SIG_UNBLOCK, only(SIGALRM), NULL);
  keep_ringing();
  SHOW(pause());
}

SCENARIO(jumps) {
  signal(SIGUSR1, jump);
  for (volatile int save = 2; save-- > 0;) {
    if (SHOW(sigsetjmp(target, save)) == 0) sigprocmask(SIG_BLOCK, only(SIGUSR2), NULL), raise(SIGUSR1);
    SHOW(is_blocked(SIGUSR1) * 10 + is_blocked(SIGUSR2));
  }
  signal(SIGALRM, jump);
  for (volatile int turn = 0; turn < 2; turn++) {
    if (sigsetjmp(target, 1) == 0) ring_soon(), sleep(20), puts("slept");
    puts("timed out");
  }
  signal(SIGABRT, jump);
  for (volatile int turn = 0; turn < 2; turn++) {
    if (SHOW(sigsetjmp(target, 1)) == 0) abort();
  }
}

SCENARIO(timers) {
  struct itimerval timer = {{7, 500000}, {100, 0}}, old;
  SHOW(alarm(50));
  SHOW(setitimer(ITIMER_REAL, &timer, &old));
  SHOW(old.it_value.tv_sec / 10);
  SHOW(getitimer(ITIMER_REAL, &old));
  SHOW(old.it_interval.tv_sec * 1000000 + old.it_interval.tv_usec);
  SHOW(alarm(0) > 90);
  SHOW((getitimer(ITIMER_REAL, &old), old.it_value.tv_sec + old.it_interval.tv_sec));
  SHOW(setitimer(9, &timer, NULL));
  SHOW(setitimer(ITIMER_REAL, &(struct itimerval){.it_value = {0, 1000000}}, NULL));
  signal(SIGALRM, tally);
  SHOW(ualarm(5000, 5000));
  while (count < 3) pause();
  ualarm(0, 0);
  count = 0;
  signal(SIGPROF, tally);
  setitimer(ITIMER_PROF, &(struct itimerval){.it_value = {0, 5000}}, NULL);
  while (!count) getppid();
  signal(SIGALRM, SIG_DFL);
  fflush(stdout);
  ring_soon();
  sleep(20);
  puts("survived");
}

SCENARIO(interruptions) {
  struct timespec left = {0};
  struct timeval wait = {29, 0};
  int ends[2];
  pipe(ends);
  signal(SIGALRM, tally);
  keep_ringing();
  SHOW(nanosleep(&(struct timespec){29, 0}, &left));
  SHOW(left.tv_sec / 10);
  SHOW(sleep(29) / 10);
  SHOW(usleep(29000000));
  SHOW(poll(NULL, 0, -1));
  SHOW(select(0, NULL, NULL, NULL, &wait));
  SHOW(wait.tv_sec / 10);
  handle(SIGALRM, tally, 0, 0);
  SHOW(read(ends[0], &left, 1));
}

static int wake_ends[2];
static void wake(int number) { write(wake_ends[1], "!", 1); }

SCENARIO(restart) {
  char byte;
  pipe(wake_ends);
  signal(SIGALRM, wake);
  ring_soon();
  SHOW(read(wake_ends[0], &byte, 1));
}

SCENARIO(broken_pipe) {
  int ends[2];
  pipe(ends), close(ends[0]);
  signal(SIGPIPE, announce);
  SHOW(write(ends[1], "x", 1));
  signal(SIGPIPE, SIG_IGN);
  SHOW(write(ends[1], "x", 1));
  signal(SIGPIPE, SIG_DFL);
  sigprocmask(SIG_BLOCK, only(SIGPIPE), NULL);
  SHOW(write(ends[1], "x", 1));
  SHOW(sigwaitinfo(only(SIGPIPE), NULL));
  sigprocmask(SIG_UNBLOCK, only(SIGPIPE), NULL);
  fflush(stdout);
  SHOW(write(ends[1], "x", 1));
}

static int events_of(int fd, int events) {
  struct pollfd watched = {fd, events};
  return poll(&watched, 1, 0) < 0 ? -1 : watched.revents;
}

SCENARIO(poll) {
  static char block[4096];
  int ends[2], all = POLLIN | POLLOUT | POLLPRI | POLLRDNORM | POLLWRNORM;
  pipe2(ends, O_NONBLOCK);
  SHOW(events_of(ends[0], all));
  SHOW(events_of(ends[1], all));
  while (write(ends[1], block, sizeof block) > 0) {}
  SHOW(events_of(ends[1], all));
  close(ends[1]);
  SHOW(events_of(ends[0], all));
  while (read(ends[0], block, sizeof block) > 0) {}
  SHOW(events_of(ends[0], all));
  SHOW(events_of(ends[0], 0));
  pipe(ends), close(ends[0]);
  SHOW(events_of(ends[1], all));
  SHOW(events_of(50, all));
  SHOW(events_of(-1, all));
  SHOW(events_of(open("file", O_RDONLY | O_CREAT, 0600), all));
  SHOW(events_of(open(".", O_RDONLY), all));
  SHOW(events_of(open("/dev/null", O_RDWR), all));
  SHOW(ppoll(NULL, 0, &(struct timespec){0, 1000}, NULL));
  SHOW(ppoll(NULL, 0, &(struct timespec){-1, 0}, NULL));
  handle(SIGUSR1, announce, 0, 0);
  sigprocmask(SIG_BLOCK, only(SIGUSR1), NULL);
  raise(SIGUSR1);
  SHOW(ppoll(NULL, 0, &(struct timespec){0, 0}, only(0)));
  raise(SIGUSR1);
  SHOW(pselect(0, NULL, NULL, NULL, NULL, only(SIGUSR2)));
  SHOW(is_blocked(SIGUSR1) * 10 + is_blocked(SIGUSR2));
}

SCENARIO(select) {
  fd_set sets[3];
  struct timeval wait = {0, 2000};
  int ends[2];
  pipe(ends);
  for (int step = 0; step < 4; step++) {
    if (step == 1) write(ends[1], "x", 1);
    if (step == 2) read(ends[0], sets, 1), close(ends[1]);
    for (int i = 0; i < 3; i++) {
      FD_ZERO(&sets[i]);
      FD_SET(ends[0], &sets[i]);
      if (step < 2) FD_SET(ends[1], &sets[i]);
    }
    SHOW(select(ends[1] + 1, step < 3 ? &sets[0] : NULL, &sets[1], &sets[2], &wait));
    for (int i = 0; i < 3; i++) printf("%d%d ", !!FD_ISSET(ends[0], &sets[i]), !!FD_ISSET(ends[1], &sets[i]));
  }
  SHOW(wait.tv_sec + wait.tv_usec);
  FD_SET(50, &sets[0]);
  SHOW(select(51, &sets[0], NULL, NULL, &wait));
  SHOW(select(-1, NULL, NULL, NULL, &wait));
  SHOW(select(0, NULL, NULL, NULL, &(struct timeval){0, -1}));
  SHOW(sizeof(fd_set));
}
