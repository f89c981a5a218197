/* C from before 1999: calls that do not fit their functions, and a time that is a long. */
#include <signal.h>
#include <stdio.h>
#include <sys/stat.h>
#include <time.h>
#include <varargs.h>

extern int errno, sys_nerr;
extern char *sys_errlist[];
int count;

add(a, b) { return a + b; }
double half(x) double x; { return x / 2; }
caught() { return count++; }

sum(va_alist) va_dcl {
  va_list list;
  int total = 0, next;
  va_start(list);
  while ((next = va_arg(list, int)) != 0) total += next;
  return total;
}

main() {
  int (*loose)() = add;
  double (*real)() = half;
  char *literal = "cat";
  struct stat status;
  long now;
  int fd;

  printf("%d %d %d %d\n", (*loose)(1, 2), (*loose)(1, 2, 3), (*loose)(4), (int)(*real)(9.0, 0));
  signal(SIGINT, caught);
  raise(SIGINT);
  literal[0] = 'b';
  time(&now);
  printf("%d %d %s %d\n", count, sum(1, 2, 3, 0), literal, now > 1700000000);
  close(creat("a", 0644));
  fd = open("a", 1);
  write(fd, "abc", 3);
  stat("a", &status);
  open("absent", 0);
  printf("%ld %s\n", status.st_size, errno < sys_nerr ? sys_errlist[errno] : "");
  exit(0);
}
