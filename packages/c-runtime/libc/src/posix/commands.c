/* Running shell commands, and waiting for them. */
#include "posix.h"
#include "stdio/stream.h"
#include <fcntl.h>
#include <linux-abi/struct-rt_sigaction.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define NO_PIPE (-1)
#define IGNORE 1

pid_t waitpid(pid_t child, int *status, int options) { return POSIX_SYSCALL(SYS_waitpid, child, status, options); }
pid_t wait(int *status) { return waitpid(-1, status, 0); }

/* A child's wait status, or -1. */
static int finish(pid_t child) {
  int status;
  return TEMP_FAILURE_RETRY(waitpid(child, &status, 0)) < 0 ? -1 : status;
}

int system(const char *command) {
  if (!command) return system("exit 0") == 0;
  /* While the command runs, the keyboard's signals are its alone, and no handler of SIGCHLD may take its status. */
  static const int keyboard[] = {SIGINT, SIGQUIT};
  struct linux_rt_sigaction ignore = {IGNORE}, actions[2] = {0};
  sigset_t mask = 0, defaults = 0;
  for (int i = 0; i < 2; i++) {
    POSIX_SYSCALL(SYS_rt_sigaction, keyboard[i], &ignore, &actions[i], SET_SIZE);
    if (actions[i].handler != IGNORE) defaults |= signal_bit(keyboard[i]);
  }
  sigprocmask(SIG_BLOCK, &(sigset_t){signal_bit(SIGCHLD)}, &mask);

  pid_t child = POSIX_SYSCALL(SYS_spawn, command, environ, NO_PIPE, NULL, &mask, &defaults);
  int status = child < 0 ? -1 : finish(child), error = errno;

  for (int i = 0; i < 2; i++) POSIX_SYSCALL(SYS_rt_sigaction, keyboard[i], &actions[i], NULL, SET_SIZE);
  sigprocmask(SIG_SETMASK, &mask, NULL);
  errno = error;
  return status;
}

/* The streams that popen has made. */
static struct command {
  FILE *stream;
  int (*close)(FILE *);
  pid_t child;
  struct command *next;
} *commands;

/* fclose merges what this gives with the result of its flush, so pclose takes the status from here. */
static int last_status;

static int close_command(FILE *stream) {
  struct command **link = &commands;
  while ((*link)->stream != stream) link = &(*link)->next;
  struct command command = **link;
  free(*link);
  *link = command.next;
  command.close(stream);
  return last_status = finish(command.child);
}

FILE *popen(const char *line, const char *mode) {
  int reads = strchr(mode, 'r') != NULL, fd;
  if (mode[strspn(mode, "rwe")] || reads == (strchr(mode, 'w') != NULL)) return errno = EINVAL, NULL;
  /* Whatever can fail comes before the command starts. */
  struct command *command = malloc(sizeof *command);
  FILE *stream = command ? __stream_for(-1, reads ? O_RDONLY : O_WRONLY) : NULL;
  pid_t child = stream ? POSIX_SYSCALL(SYS_spawn, line, environ, reads ? STDOUT_FILENO : STDIN_FILENO, &fd) : -1;
  if (child < 0) {
    int error = errno;
    if (stream) fclose(stream);
    free(command);
    return errno = error, NULL;
  }
  if (strchr(mode, 'e')) RAW_SYSCALL(SYS_fcntl64, fd, F_SETFD, FD_CLOEXEC);
  *command = (struct command){stream, stream->close, child, commands};
  commands = command;
  stream->fd = fd;
  stream->close = close_command;
  return stream;
}

int pclose(FILE *stream) {
  last_status = 0;
  int result = fclose(stream);
  return last_status != 0 ? last_status : result;
}
