#include "scenario.h"
#include <arpa/inet.h>
#include <assert.h>
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <netdb.h>
#include <poll.h>
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#include <utime.h>

static char **args;

static void copy(void) {
  for (int c; (c = getchar()) != EOF;) putchar(c);
}

static void arguments(void) {
  for (char **arg = args; *arg; arg++) printf("%zu:%s ", strlen(*arg), *arg);
  setenv("NEW", "set", 1);
  printf("%s %s %d %d", getenv("WORD"), getenv("NEW"), getenv("ABSENT") == NULL, isatty(1));
}

static void numbers(void) {
  int whole;
  char word[8];
  sscanf("12 twelve", "%d %7s", &whole, word);
  printf("%d %s %.3f %.1Lf %lld", whole, word, sqrt(strtod("2", NULL)), 2.5L, 1LL << 40);
}

static void files(void) {
  char line[32], name[] = "tempXXXXXX";
  struct stat status;
  assert(mkdir("sub", 0750) == 0 && chdir("sub") == 0);
  FILE *file = fopen("a.txt", "w");
  fputs("one\n", file);
  fclose(file);
  file = fopen("./a.txt", "a+");
  fputs("two\n", file);
  fseek(file, 4, SEEK_SET);
  printf("%s", fgets(line, sizeof line, file));
  fclose(file);
  assert(rename("a.txt", "b.txt") == 0 && symlink("b.txt", "link") == 0);
  assert(utime("b.txt", &(struct utimbuf){1000, 2000}) == 0 && stat("link", &status) == 0);
  printf("%s %lld %lld\n", getcwd(line, sizeof line), status.st_size, status.st_mtime);
  assert(close(mkstemp(name)) == 0 && access(name, W_OK) == 0 && remove(name) == 0);
  file = tmpfile();
  fputs("kept", file);
  rewind(file);
  puts(fgets(line, sizeof line, file));
  struct dirent **entries;
  for (int i = 0, count = scandir(".", &entries, NULL, alphasort); i < count; i++) {
    printf("%s ", entries[i]->d_name);
    free(entries[i]);
  }
  free(entries);
  printf("%d %d", !fopen("absent", "r") && errno == ENOENT, rmdir("../sub") < 0 && errno == ENOTEMPTY);
  fputs("never closed", fopen("../open.txt", "w"));
}

static void show(void) {
  char line[32];
  for (char **path = args + 2; *path; path++) {
    FILE *file = fopen(*path, "r");
    puts(file ? fgets(line, sizeof line, file) : strerror(errno));
  }
}

static void pipes(void) {
  int ends[2], saved = dup(1);
  char text[16] = "";
  assert(pipe(ends) == 0 && dup2(ends[1], 1) == 1);
  printf("piped");
  fflush(stdout);
  dup2(saved, 1);
  assert(poll(&(struct pollfd){ends[0], POLLIN}, 1, 0) == 1);
  read(ends[0], text, sizeof text);
  printf("[%s]", text);
}

static void clocks(void) {
  char text[32];
  struct timeval now;
  time_t before = time(NULL);
  sleep(90);
  gettimeofday(&now, NULL);
  strftime(text, sizeof text, "%F %T", gmtime(&before));
  printf("%s +%lld %d", text, now.tv_sec - before, clock() >= 0);
}

static jmp_buf top;

static void dive(int depth) {
  char padding[1000];
  memset(padding, depth, sizeof padding);
  if (depth == 0) longjmp(top, 5);
  dive(depth - 1);
}

static void jumps(void) {
  volatile int count = 0;
  /* More than the stack holds, unless each jump gives its frames back. */
  int value = setjmp(top);
  if (++count < 200) dive(50);
  printf("%d %d", value, count);
}

static void announce(int number) { printf("caught %d\n", number); }

static void signals(void) {
  sigset_t set;
  assert(signal(SIGUSR1, announce) == SIG_DFL && signal(SIGKILL, announce) == SIG_ERR);
  raise(SIGUSR1);
  sigemptyset(&set);
  sigaddset(&set, SIGUSR1);
  sigprocmask(SIG_BLOCK, &set, NULL);
  raise(SIGUSR1);
  puts("blocked");
  sigprocmask(SIG_UNBLOCK, &set, NULL);
  assert(signal(SIGUSR1, SIG_IGN) == announce);
  raise(SIGUSR1);
  signal(SIGALRM, announce);
  alarm(3);
  assert(pause() < 0 && errno == EINTR);
  fflush(stdout);
  raise(SIGTERM);
  puts("survived");
}

static void sockets(void) {
  struct sockaddr_in address = {.sin_family = AF_INET}, peer;
  socklen_t size = sizeof address;
  char text[8] = "";
  int server = socket(AF_INET, SOCK_STREAM, 0), client = socket(AF_INET, SOCK_STREAM, 0), type;
  if (server < 0) return (void)puts(strerror(errno));
  memcpy(&address.sin_addr, gethostbyname("127.0.0.1")->h_addr, 4);
  assert(bind(server, (struct sockaddr *)&address, size) == 0 && listen(server, 1) == 0);
  assert(getsockname(server, (struct sockaddr *)&address, &size) == 0);
  assert(connect(client, (struct sockaddr *)&address, size) == 0);
  int accepted = accept(server, (struct sockaddr *)&peer, &size);
  assert(getsockopt(accepted, SOL_SOCKET, SO_TYPE, &type, &(socklen_t){sizeof type}) == 0 && type == SOCK_STREAM);
  assert(write(client, "pi", 2) == 2 && send(client, "ng", 2, 0) == 2 && shutdown(client, SHUT_WR) == 0);
  recv(accepted, text, 7, MSG_WAITALL);
  printf("%s from %s", text, inet_ntoa(peer.sin_addr));
}

static void exhaust(void) {
  void *huge = malloc(200 << 20);
  int failure = errno;
  void *small = aligned_alloc(256, 8);
  printf("%d %d %d %d", !huge, failure == ENOMEM, !calloc(65536, 65536), small && (long)small % 256 == 0);
  free(small);
}

static int intact = 42;

static void large_array(void) {
  volatile char array[65 << 20];
  for (size_t i = sizeof array; i-- > 0;) array[i] = 1;
}

static void where_is_intact(void) {
  printf("%p", (void *)&intact);
  large_array();
}

static int recurse(volatile int depth) { return depth < 0 ? 0 : recurse(depth + 1) + 1; }
static void recursion(void) { recurse(0); }
static int divide(int a, int b) { return a / b; }
static void division(void) { printf("before "), divide(1, intact - 42); }
static void wild(void) { puts((char *)0xf0000000); }
static void null_call(void) { ((void (*)(void))(intact - 42))(); }
static void assertion(void) { assert(intact == 0); }
void defined_nowhere(void);
static void missing(void) { defined_nowhere(); }

static void double_free(void) {
  void *block = malloc(8);
  free(block);
  free(block);
}

int main(int argc, char **argv) {
  args = argv;
  SCENARIO(copy); SCENARIO(arguments); SCENARIO(numbers); SCENARIO(files); SCENARIO(show); SCENARIO(pipes);
  SCENARIO(clocks); SCENARIO(jumps); SCENARIO(signals); SCENARIO(sockets); SCENARIO(exhaust);
  SCENARIO(where_is_intact); SCENARIO(recursion); SCENARIO(division); SCENARIO(wild); SCENARIO(null_call);
  SCENARIO(assertion); SCENARIO(missing); SCENARIO(double_free);
  return atoi(argv[1]);
}
