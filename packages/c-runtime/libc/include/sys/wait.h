#pragma once
#include <__extensions.h>
#include <__wait_status.h>
#include <sys/types.h>

#ifdef __USE_POSIX
#include <signal.h>
#endif

#define WCOREDUMP(status) ((status) & 128)
#define WAIT_ANY (-1)

pid_t wait(int *);
pid_t waitpid(pid_t, int *, int);
