#include "scenarios.h"
#include <poll.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <sys/wait.h>

static char line[256];
static volatile sig_atomic_t count;

static void tally(int number) { count++; }

static void describe(int number, siginfo_t *info, void *context) {
  printf("child: code %d, status %d\n", info->si_code, info->si_status);
  count++;
}

static long drain(FILE *stream) {
  long total = 0;
  for (size_t size; (size = fread(line, 1, sizeof line, stream)) > 0;) total += size;
  return total;
}

SCENARIO(statuses) {
  int status;
  SHOW(system(NULL) != 0);
  SHOW(system(""));
  SHOW(status = system("exit 3"));
  SHOW(WIFEXITED(status) * 100 + WEXITSTATUS(status) + WIFSIGNALED(status));
  SHOW(status = system("kill -TERM $$"));
  SHOW(WIFSIGNALED(status) * 100 + WTERMSIG(status) + WIFEXITED(status));
  SHOW(system("no-such-command 2>/dev/null"));
  SHOW(pclose(popen("exit 7", "r")));
  SHOW_POINTER(popen("true", "rw"));
  SHOW_POINTER(popen("true", "x"));
  SHOW(wait(&status));
  SHOW(waitpid(1, &status, WNOHANG));
}

SCENARIO(inheritance) {
  mkdir("inner", 0777), chdir("inner"), rename("../inner", "../moved");
  umask(027);
  setenv("WORD", "caf\xe9 = \"$x\"", 1), unsetenv("GONE");
  system("basename \"$(pwd)\"; umask; echo \"$WORD/$KEPT/$GONE\"; echo made > 'new \xff'");
  int kept = open("kept", O_WRONLY | O_CREAT, 0666), hidden = open("hidden", O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
  dup2(kept, 7), dup3(hidden, 8, O_CLOEXEC);
  write(7, "before ", 7);
  SHOW(system("printf child >&7"));
  SHOW(lseek(kept, 0, SEEK_CUR));
  write(kept, " after", 6);
  SHOW(system("{ echo lost >&8; } 2>/dev/null") != 0);
}

SCENARIO(order_of_output) {
  puts("still in the buffer");
  system("echo first; echo problem >&2");
  fflush(stdout);
  dup2(1, 2);
  system("echo a; echo b >&2; echo c; head -c 300000 /dev/zero | tr '\\0' x");
  close(0);
  SHOW(system("cat 2>/dev/null"));
}

SCENARIO(shared_input) {
  int saved = dup(0);
  system("true");
  system("read word; echo \"child: $word\"");
  dup2(saved, 0);
  SHOW_TEXT(fgets(line, sizeof line, stdin));
  SHOW(drain(stdin));
}

SCENARIO(redirections) {
  int out = dup(1), ends[2];
  put_file("in", "one\ntwo\nthree\n");
  freopen("in", "r", stdin), freopen("out", "w", stdout);
  read(0, line, 4);
  puts("start"), fflush(stdout);
  system("read word; echo \"$word\"");
  FILE *command = popen("cat", "w");
  fputs("piped\n", command), pclose(command);
  printf("%s", fgets(line, sizeof line, stdin)), fflush(stdout);
  freopen("/dev/null", "w", stdout), freopen("/dev/null", "r", stdin);
  system("echo lost; wc -c > count; test -c /dev/stdout && echo device >> count");
  pipe(ends), dup2(ends[1], 1), close(ends[1]);
  system("echo through a pipe");
  dup2(out, 1), dup2(ends[0], 0);
  system("tr a-z A-Z");
  socketpair(AF_UNIX, SOCK_STREAM, 0, ends), dup2(ends[0], 0);
  command = popen("read word; echo \"socket $word\"", "r");
  usleep(50000), write(ends[1], "late\n", 5);
  SHOW_TEXT(fgets(line, sizeof line, command));
  pclose(command);
}

SCENARIO(mappings) {
  put_file("file", "......");
  int fd = open("file", O_RDWR);
  char *pages = mmap(NULL, 6, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
  pages[5] = 'm';
  system("cat file; printf c 1<> file");
  lseek(fd, 2, SEEK_SET), write(fd, "w", 1);
  SHOW_TEXT(pages);
}

SCENARIO(streams) {
  FILE *from = popen("head -c 1000000 /dev/zero; head -c 200000 /dev/zero | tr '\\0' e >&2", "r");
  SHOW(drain(from));
  SHOW(pclose(from));
  fflush(stdout);
  FILE *to = popen("cat", "w");
  for (int i = 0; i < 50000; i++) fputs("ten bytes ", to);
  SHOW(pclose(to));
  FILE *first = popen("sort > sorted", "w"), *second = popen("wc -l > counted", "we");
  SHOW(fcntl(fileno(first), F_GETFD) * 10 + fcntl(fileno(second), F_GETFD));
  fputs("b\na\n", first), fputs("1\n", second);
  SHOW(pclose(first));
  SHOW(fclose(second));
  from = popen("exec yes", "r");
  SHOW_TEXT(fgets(line, sizeof line, from));
  SHOW(pclose(from));
}

SCENARIO(polling) {
  int gate[2];
  pipe(gate), fcntl(gate[1], F_SETFD, FD_CLOEXEC), dup2(gate[0], 0);
  FILE *from = popen("read word; echo $word", "r");
  struct pollfd watched = {fileno(from), POLLIN};
  fcntl(watched.fd, F_SETFL, O_NONBLOCK);
  SHOW(read(watched.fd, line, 1));
  SHOW(waitpid(-1, NULL, WNOHANG));
  write(gate[1], "go\n", 3);
  SHOW(poll(&watched, 1, 20000));
  SHOW(read(watched.fd, line, sizeof line));
  SHOW(pclose(from));
}

SCENARIO(signals) {
  SHOW(system("kill -INT $$"));
  signal(SIGUSR1, SIG_IGN), signal(SIGUSR2, tally);
  SHOW(system("kill -USR1 $$"));
  SHOW(system("kill -USR2 $$"));
  SHOW(system("kill -PIPE $$"));
  struct sigaction action = {.sa_sigaction = describe, .sa_flags = SA_SIGINFO};
  sigaction(SIGCHLD, &action, NULL);
  SHOW(system("exit 5"));
  signal(SIGCHLD, SIG_IGN);
  SHOW(system("exit 5"));
  signal(SIGCHLD, SIG_DFL);
  FILE *from = popen("echo $$; exec sleep 20", "r");
  SHOW(kill(atoi(fgets(line, sizeof line, from)), SIGTERM));
  SHOW(pclose(from));
  sigaction(SIGALRM, &(struct sigaction){.sa_handler = tally}, NULL);
  setitimer(ITIMER_REAL, &(struct itimerval){{0, 10000}, {0, 10000}}, NULL);
  int status = system("sleep 0.1; exit 1");
  alarm(0);
  SHOW(status);
  FILE *to = popen("exit 0", "w");
  wait(NULL);
  fflush(stdout);
  fputs("nobody reads", to), fflush(to);
  puts("survived");
}

SCENARIO(locks) {
  int first = open("file", O_RDWR | O_CREAT, 0644), second = open("file", O_RDONLY);
  SHOW(flock(first, LOCK_SH));
  SHOW(flock(second, LOCK_SH | LOCK_NB));
  SHOW(flock(second, LOCK_EX | LOCK_NB));
  sigaction(SIGALRM, &(struct sigaction){.sa_handler = tally}, NULL);
  ualarm(10000, 10000);
  SHOW(flock(second, LOCK_EX));
  alarm(0);
  SHOW(flock(first, LOCK_UN));
  SHOW(flock(second, LOCK_EX));
  SHOW(flock(dup(second), LOCK_EX | LOCK_NB));
  SHOW(flock(first, LOCK_SH | LOCK_EX));
  SHOW(flock(50, LOCK_SH));
  SHOW(lockf(first, F_TLOCK, 10));
  SHOW(lockf(second, F_TLOCK, 10));
  SHOW(fcntl(second, F_SETLK, &(struct flock){.l_type = F_RDLCK, .l_start = 1LL << 40}));
}
