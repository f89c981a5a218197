/* Built with wasi-libc alone, as another toolchain would. Each scenario needs the adapter to remember nothing. */
#include "scenario.h"
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <unistd.h>
#include <wasi/api.h>

static void touch(const char *path) { close(creat(path, 0666)); }

static void moved_folder(void) {
  mkdir("a", 0777), mkdir("b", 0777), touch("a/f"), touch("b/f");
  int a = open("a", O_RDONLY | O_DIRECTORY), b = open("b", O_RDONLY | O_DIRECTORY);
  rename("b", "c");
  printf("%d ", __wasi_fd_renumber(b, a));
  printf("%d ", unlinkat(a, "f", 0));
  printf("%d %d", access("a/f", F_OK), access("c/f", F_OK));
}

static void long_listing(void) {
  char name[128];
  int count = 0;
  for (int i = 0; i < 200; i++) sprintf(name, "%0100d", i), touch(name);
  DIR *folder = opendir(".");
  for (struct dirent *entry; (entry = readdir(folder));) count += unlink(entry->d_name) == 0;
  printf("%d", count);
}

static void times(void) {
  struct stat file, link;
  int fd = creat("f", 0666);
  rename("f", "g"), symlink("g", "link");
  futimens(fd, (struct timespec[]){{1, 0}, {2240000000, 0}});
  stat("link", &file), lstat("link", &link);
  printf("%lld %lld %d", file.st_atime, file.st_mtime, S_ISLNK(link.st_mode));
}

static void transfers(void) {
  char a[3] = "", b[9] = "";
  int fd = open("f", O_RDWR | O_CREAT);
  printf("%zd ", writev(fd, (struct iovec[]){{"head", 4}, {"body", 4}}, 2));
  printf("%zd ", preadv(fd, (struct iovec[]){{a, 2}, {b, 8}}, 2, 1));
  printf("%s %s %d", a, b, read(99, a, 1) < 0 && errno == EBADF);
}

static void waiting(void) {
  int count = -1;
  ioctl(0, FIONREAD, &count);
  printf("%d", count);
}

int main(int argc, char **argv) {
  SCENARIO(moved_folder); SCENARIO(long_listing); SCENARIO(times); SCENARIO(transfers); SCENARIO(waiting);
  return 1;
}
