#include "defs.h"
#include <setjmp.h>
#include <signal.h>
#include <sys/stat.h>
#include <time.h>

extern int errno;
extern char *sys_errlist[], *getenv(), *itoa(), *concat();
extern long lseek();
static jmp_buf top;

static onintr() {
  signal(SIGINT, onintr);
  longjmp(top, 2);
}

static cleanup() { puts("cleaned up"); }

static later();

static calls() {
  struct point a, b;
  char line[20], *copy;
  verbose = 1;
  complain("no arguments\n");
  complain("%d, %s, %c\n", 1, "two", '3');
  note("%s %d\n", "varargs", 4);
  shout("void");
  transitional();
  later(1);
  later(1, 2, 3);
  a.x = a.y = 2, b.x = 4, b.y = 8;
  a = midpoint(a, b);
  getline(line, sizeof line);
  copy = strsave(line);
  printf("%s %.2f %d,%d %d %d %d %d\n", copy, average(1.5, 2), a.x, a.y, sum(1, 5), sum(3, 1, 2, 3), link(6), errors);
  free(copy);
  unlink("nothing");
}

static later(a, b) {
  printf("later %d\n", a);
}

static pointers() {
  struct command *command;
  for (command = commands; command->name; command++) {
    int result = (*command->run)(20, 3);
    if (command > commands) printf("%s %d\n", command->name, result);
  }
}

static jumps() {
  static int rounds;
  char guarded[40];
  atexit(cleanup);
  signal(SIGINT, onintr);
  if (setjmp(top) != 0) rounds++;
  sprintf(guarded, "round %d", rounds);
  puts(guarded);
  if (rounds < 2) kill(getpid(), SIGINT);
  exit(7);
}

static times() {
  struct { long now, after; } cells;
  long day = 86400L * 365;
  cells.after = 77;
  time(&cells.now);
  printf("%ld %ld %ld %d %s", cells.now, time((long *)0), cells.after, localtime(&day)->tm_year, ctime(&day));
  printf("%ld %.0f\n", mktime(gmtime(&day)), difftime(day, 1L));
}

static files() {
  struct stat status;
  char text[8];
  int fd = creat("made", 0640);
  write(fd, "0123456789", 10);
  close(fd);
  fd = open("../home/made", 2);
  lseek(fd, 4L, 0);
  text[read(fd, text, 3)] = 0;
  stat("made", &status);
  printf("%s %ld %o %d %ld\n", text, status.st_size, status.st_mode, status.st_nlink, status.st_mtime);
  if (open("absent", 0) < 0) puts(sys_errlist[errno]);
  printf("%s %d\n", getenv("TERM"), isatty(1));
}

static undeclared() {
  char number[12], joined[20];
  itoa(42, number);
  puts(concat(joined, "no ", "header ", number, (char *)0));
}

static nowhere() { return (*commands[3].run)(); }

static struct command scenarios[] = {
    "calls", calls, "pointers", pointers, "jumps", jumps, "times", times, "files", files,
    "undeclared", undeclared, "nowhere", nowhere, 0, 0,
};

main(argc, argv, envp)
char **argv, **envp;
{
  struct command *scenario;
  progname = argv[0];
  for (scenario = scenarios; scenario->name; scenario++) {
    if (!strcmp(scenario->name, argv[1])) {
      (*scenario->run)();
      return 0;
    }
  }
  if (!strcmp(argv[1], "fork")) fork();
  puts(envp[0]);
}
