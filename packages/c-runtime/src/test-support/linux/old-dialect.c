/* Code from before C99, which declares libc's functions itself and keeps times and offsets in longs. */
#include "scenarios.h"
#include <dirent.h>
#include <sys/times.h>
#include <time.h>
#include <utime.h>

extern int errno;

SCENARIO(times_are_longs) {
  long before = 86400, now;
  struct stat status;
  struct utimbuf times;
  time(&now);
  times.actime = 1000, times.modtime = 2000;
  put_file("f", "text"), utime("f", &times), stat("f", &status);
  printf("%d %ld %ld %ld %o\n", now > 1000000000, status.st_size, status.st_atime, status.st_mtime, status.st_mode);
  printf("%s", asctime(gmtime(&before)));
}

SCENARIO(files_by_number) {
  char byte;
  int fd = creat("f", 0644);
  write(fd, "abc", 3), close(fd);
  fd = open("f", 2);
  lseek(fd, 1L, 0), read(fd, &byte, 1), lseek(fd, 0L, 2), write(fd, &byte, 1);
  SHOW(open("absent", 0)), SHOW(errno == 2);
}
