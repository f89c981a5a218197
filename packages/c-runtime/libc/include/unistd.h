#pragma once
#include <__extensions.h>
#include_next <unistd.h>

/* wasi-libc's macro would spoil old code's `long lseek();`. */
#undef lseek

#define _POSIX_MAPPED_FILES _POSIX_VERSION
#define _POSIX_SYNCHRONIZED_IO _POSIX_VERSION

long syscall(long, ...);
int pipe(int[2]);
int dup(int);
int dup2(int, int);
int fchdir(int);
int chown(const char *, uid_t, gid_t);
int fchown(int, uid_t, gid_t);
int lchown(const char *, uid_t, gid_t);
int fchownat(int, const char *, uid_t, gid_t, int);
char *ttyname(int);
int ttyname_r(int, char *, size_t);

pid_t getppid(void);
pid_t getpgrp(void);
pid_t getpgid(pid_t);
pid_t getsid(pid_t);
pid_t setsid(void);
int setpgid(pid_t, pid_t);
pid_t tcgetpgrp(int);
int tcsetpgrp(int, pid_t);
uid_t getuid(void);
uid_t geteuid(void);
gid_t getgid(void);
gid_t getegid(void);
int getgroups(int, gid_t[]);
int setuid(uid_t);
int seteuid(uid_t);
int setgid(gid_t);
int setegid(gid_t);

unsigned alarm(unsigned);
int pause(void);

/* As with glibc, a program that asks for POSIX alone gets a getopt that stops at the first operand. */
#if defined(__USE_POSIX) && !defined(__USE_MISC) && !defined(_GETOPT_H)
int __posix_getopt(int, char *const[], const char *);
#define getopt __posix_getopt
#endif

#ifdef __USE_XOPEN
int lockf(int, int, off_t);
int nice(int);
void sync(void);
int setreuid(uid_t, uid_t);
int setregid(gid_t, gid_t);
#endif

#ifdef __USE_MISC
int brk(void *);
int chroot(const char *);
void closefrom(int);
char *getwd(char *);
int getdtablesize(void);
int getdomainname(char *, size_t);
#endif

#ifdef _GNU_SOURCE
#define truncate64 truncate
#define TEMP_FAILURE_RETRY(call)                      \
  (__extension__({                                    \
    long __result;                                    \
    do __result = (long)(call);                       \
    while (__result == -1L && errno == EINTR);        \
    __result;                                         \
  }))
#define SEEK_DATA 3
#define SEEK_HOLE 4
pid_t gettid(void);
int getresuid(uid_t *, uid_t *, uid_t *);
int getresgid(gid_t *, gid_t *, gid_t *);
ssize_t copy_file_range(int, off_t *, int, off_t *, size_t, unsigned);
int pipe2(int[2], int);
int dup3(int, int, int);
int euidaccess(const char *, int);
int eaccess(const char *, int);
char *get_current_dir_name(void);
#endif

/* These fail with ENOSYS. */
pid_t fork(void);
int execl(const char *, const char *, ...);
int execlp(const char *, const char *, ...);
int execv(const char *, char *const[]);
int execvp(const char *, char *const[]);

#ifdef __USE_POSIX
int execle(const char *, const char *, ...);
int execve(const char *, char *const[], char *const[]);
int fexecve(int, char *const[], char *const[]);
#endif

#ifdef __USE_MISC
pid_t vfork(void);
int daemon(int, int);
#endif

#ifdef _GNU_SOURCE
int execvpe(const char *, char *const[], char *const[]);
#endif
