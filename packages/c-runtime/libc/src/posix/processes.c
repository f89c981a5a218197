/* A program can neither be copied nor become another. system and popen are the ways to start one. */
#include "internal.h"
#include <unistd.h>

pid_t fork(void) { return fail(ENOSYS); }
ALIAS(fork, vfork);
int daemon(int keep_folder, int keep_streams) { return fail(ENOSYS); }

int execve(const char *path, char *const args[], char *const env[]) { return fail(ENOSYS); }
ALIAS(execve, execvpe);
int fexecve(int fd, char *const args[], char *const env[]) { return fail(ENOSYS); }
int execv(const char *path, char *const args[]) { return fail(ENOSYS); }
ALIAS(execv, execvp);
int execl(const char *path, const char *first, ...) { return fail(ENOSYS); }
ALIAS(execl, execlp);
ALIAS(execl, execle);
