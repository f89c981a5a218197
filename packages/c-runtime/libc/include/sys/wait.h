/* Missing: declared so that a program which never waits for a child compiles. */
#pragma once
#include <sys/types.h>

#define WNOHANG 1
#define WEXITSTATUS(status) ((status) >> 8 & 255)
#define WTERMSIG(status) ((status) & 127)
#define WIFEXITED(status) (WTERMSIG(status) == 0)
#define WIFSIGNALED(status) (WTERMSIG(status) != 0)

pid_t wait(int *);
pid_t waitpid(pid_t, int *, int);
