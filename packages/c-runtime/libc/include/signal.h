#pragma once
#include <__extensions.h>
#include_next <signal.h>
#include <__typedef_sigset_t.h>
#include <linux-abi/signal.h>

#define SIGRTMIN 34
#define SIGRTMAX 64

union sigval {
  int sival_int;
  void *sival_ptr;
};

typedef struct {
  int si_signo, si_errno, si_code;
  __extension__ union {
    int si_pid;
    void *si_addr;
  };
  unsigned si_uid;
  __extension__ union {
    union sigval si_value;
    int si_status, si_int;
    void *si_ptr;
  };
  char __pad[104];
} siginfo_t;

struct sigaction {
  __extension__ union {
    void (*sa_handler)(int);
    void (*sa_sigaction)(int, siginfo_t *, void *);
  };
  sigset_t sa_mask;
  int sa_flags;
};

int sigaction(int, const struct sigaction *, struct sigaction *);
int sigprocmask(int, const sigset_t *, sigset_t *);
int sigpending(sigset_t *);
int sigemptyset(sigset_t *);
int sigfillset(sigset_t *);
int sigaddset(sigset_t *, int);
int sigdelset(sigset_t *, int);
int sigismember(const sigset_t *, int);
int kill(int, int);

#ifdef __USE_POSIX
#define __NEED_size_t
#define __NEED_pid_t
#define __NEED_uid_t
#include <bits/alltypes.h>

struct timespec;
int sigsuspend(const sigset_t *);
int sigwait(const sigset_t *, int *);
int sigwaitinfo(const sigset_t *, siginfo_t *);
int sigtimedwait(const sigset_t *, siginfo_t *, const struct timespec *);
int sigqueue(pid_t, int, union sigval);
int pthread_sigmask(int, const sigset_t *, sigset_t *);
#endif

#ifdef __USE_XOPEN
#define SS_ONSTACK 1
#define SS_DISABLE 2
#define MINSIGSTKSZ 2048
#define SIGSTKSZ 8192

typedef struct {
  void *ss_sp;
  int ss_flags;
  size_t ss_size;
} stack_t;

int sigaltstack(const stack_t *, stack_t *);
int siginterrupt(int, int);
int killpg(pid_t, int);
#endif

#ifdef __USE_MISC
#define SIGCLD SIGCHLD
#define SA_NOMASK SA_NODEFER
#define SA_ONESHOT SA_RESETHAND
#endif

#ifdef _GNU_SOURCE
int sigisemptyset(const sigset_t *);
#endif
