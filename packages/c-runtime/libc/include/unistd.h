#pragma once
#include_next <unistd.h>

long syscall(long, ...);
int pipe(int[2]);
int dup(int);
int dup2(int, int);
unsigned alarm(unsigned);
int pause(void);
uid_t getuid(void);
uid_t geteuid(void);
gid_t getgid(void);
gid_t getegid(void);

/* Missing: declared so that a program which never calls them compiles. */
pid_t fork(void);
int execl(const char *, const char *, ...);
int execlp(const char *, const char *, ...);
int execv(const char *, char *const[]);
int execvp(const char *, char *const[]);
