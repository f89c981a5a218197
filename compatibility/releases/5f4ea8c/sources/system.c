/* What libc asks of the runtime. Nothing here prints a constant or depends on a struct's layout. */
#include "scenario.h"
#include <arpa/inet.h>
#include <dirent.h>
#include <fcntl.h>
#include <malloc.h>
#include <netdb.h>
#include <poll.h>
#include <sched.h>
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/uio.h>
#include <time.h>
#include <unistd.h>
#include <utime.h>

static void heap(void) {
  char *text = strcpy(malloc(6), "heap"), *zeros = calloc(100, 3);
  void *aligned = aligned_alloc(256, 256), *other;
  text = realloc(text, 70000);
  CHECK(strcmp(text, "heap") == 0 && malloc_usable_size(text) >= 70000 && zeros[299] == 0);
  CHECK((size_t)aligned % 256 == 0 && posix_memalign(&other, 64, 10) == 0 && (size_t)other % 64 == 0);
  void *(*volatile unseen)(size_t, size_t) = calloc;
  CHECK(!unseen(65536, 65536) && errno == ENOMEM);
  free(text), free(zeros), free(aligned), free(other);
  char *mapped = mmap(NULL, 5000, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  CHECK(mapped != MAP_FAILED && mapped[4999] == 0 && munmap(mapped, 5000) == 0);
}

static void farewell(void) { puts("at exit"); }

static void process(void) {
  char line[32];
  unsigned long long random[2] = {0};
  printf("%s %s", getenv("WORD"), fgets(line, sizeof line, stdin));
  CHECK(getpid() > 0 && syscall(20) == getpid() && getuid() == geteuid() && getgid() == getegid());
  CHECK(syscall(6, 99) == -1 && errno == EBADF);
  CHECK(getentropy(random, sizeof random) == 0 && random[0] != random[1]);
  CHECK(!isatty(1) && sched_yield() == 0 && atexit(farewell) == 0);
  fputs("to standard error\n", stderr);
  exit(7);
}

static void clocks(void) {
  struct timespec before, after, step;
  struct timeval now;
  CHECK(clock_gettime(CLOCK_MONOTONIC, &before) == 0 && usleep(2000) == 0);
  CHECK(clock_gettime(CLOCK_MONOTONIC, &after) == 0);
  CHECK((after.tv_sec - before.tv_sec) * 1000000000LL + after.tv_nsec - before.tv_nsec >= 1000000);
  CHECK(clock_getres(CLOCK_REALTIME, &step) == 0 && step.tv_nsec > 0);
  CHECK(gettimeofday(&now, NULL) == 0 && now.tv_sec > 1700000000 && time(NULL) >= now.tv_sec && clock() != -1);
}

static void files(void) {
  char text[16] = "", name[] = "tempXXXXXX";
  struct stat status;
  umask(027);
  int fd = open("a", O_RDWR | O_CREAT | O_EXCL, 0666);
  CHECK(write(fd, "0123", 4) == 4 && writev(fd, (struct iovec[]){{"45", 2}, {"6", 1}}, 2) == 3);
  CHECK(pwrite(fd, "x", 1, 1) == 1 && pread(fd, text, 3, 0) == 3 && strcmp(text, "0x2") == 0);
  CHECK(lseek(fd, 0, SEEK_CUR) == 7 && lseek(fd, -3, SEEK_END) == 4);
  CHECK(readv(fd, (struct iovec[]){{text, 1}, {text + 1, 8}}, 2) == 3 && strcmp(text, "456") == 0);
  CHECK(fsync(fd) == 0 && fdatasync(fd) == 0 && posix_fadvise(fd, 0, 0, POSIX_FADV_NORMAL) == 0);
  CHECK(posix_fallocate(fd, 0, 20) == 0 && lseek(fd, 0, SEEK_END) == 20 && ftruncate(fd, 2) == 0);
  CHECK(fcntl(fd, F_SETFL, O_APPEND) == 0 && (fcntl(fd, F_GETFL) & (O_APPEND | O_ACCMODE)) == (O_APPEND | O_RDWR));
  CHECK(futimens(fd, (struct timespec[]){{1000}, {2000}}) == 0 && fstat(fd, &status) == 0);
  CHECK(status.st_size == 2 && status.st_mtime == 2000 && status.st_mode == (S_IFREG | 0640) && close(fd) == 0);
  CHECK(close(fd) == -1 && errno == EBADF && open("a", O_WRONLY | O_CREAT | O_EXCL, 0) == -1 && errno == EEXIST);

  FILE *file = fopen("a", "a+");
  CHECK(fputs("yz", file) >= 0 && fseek(file, 0, SEEK_SET) == 0 && fgets(text, sizeof text, file) && !fclose(file));
  puts(text);
  CHECK(rename("a", "b") == 0 && link("b", "hard") == 0 && symlink("b", "soft") == 0 && chmod("b", 0600) == 0);
  CHECK(readlink("soft", text, sizeof text) == 1 && lstat("soft", &status) == 0 && S_ISLNK(status.st_mode));
  CHECK(utime("b", &(struct utimbuf){3000, 4000}) == 0 && stat("soft", &status) == 0);
  CHECK(status.st_mtime == 4000 && status.st_nlink == 2 && (status.st_mode & 0777) == 0600);
  CHECK(access("b", R_OK | W_OK) == 0 && !fopen("a", "r") && errno == ENOENT && unlink("hard") == 0);
  CHECK(close(mkstemp(name)) == 0 && remove(name) == 0 && fclose(tmpfile()) == 0);
}

static void folders(void) {
  char path[4096];
  struct dirent **entries;
  CHECK(mkdir("sub", 0755) == 0 && chdir("sub") == 0 && getcwd(path, sizeof path));
  puts(strrchr(path, '/'));
  /* More than one buffer's worth. */
  for (int i = 0; i < 150; i++) sprintf(path, "a-name-of-some-length-%03d", i), close(creat(path, 0644));
  int count = scandir(".", &entries, NULL, alphasort);
  printf("%d %s %s\n", count, entries[1]->d_name, entries[count - 1]->d_name);
  CHECK(entries[0]->d_type == DT_DIR && entries[2]->d_type == DT_REG);
  CHECK(rmdir("../sub") == -1 && errno == ENOTEMPTY);
  while (count--) unlink(entries[count]->d_name), free(entries[count]);
  free(entries);
  CHECK(chdir("..") == 0 && rmdir("sub") == 0);
}

static void at_calls(void) {
  char text[8] = "";
  struct stat status;
  CHECK(mkdirat(AT_FDCWD, "top", 0755) == 0);
  int top = open("top", O_RDONLY | O_DIRECTORY);
  CHECK(mkdirat(top, "inner", 0755) == 0);
  int inner = openat(top, "inner", O_RDONLY | O_DIRECTORY), fd = openat(inner, "a", O_WRONLY | O_CREAT, 0644);
  CHECK(write(fd, "abc", 3) == 3 && close(fd) == 0 && renameat(inner, "a", top, "b") == 0);
  CHECK(linkat(top, "b", inner, "hard", 0) == 0 && symlinkat("b", top, "soft") == 0);
  CHECK(readlinkat(top, "soft", text, sizeof text) == 1 && text[0] == 'b' && faccessat(top, "b", R_OK, 0) == 0);
  CHECK(utimensat(top, "b", (struct timespec[]){{1000}, {2000}}, 0) == 0);
  CHECK(fstatat(top, "soft", &status, 0) == 0 && status.st_size == 3 && status.st_mtime == 2000);
  CHECK(fstatat(top, "soft", &status, AT_SYMLINK_NOFOLLOW) == 0 && S_ISLNK(status.st_mode));
  CHECK(unlinkat(inner, "hard", 0) == 0 && close(inner) == 0 && unlinkat(top, "inner", AT_REMOVEDIR) == 0);
  DIR *folder = fdopendir(top);
  int count = 0;
  while (readdir(folder)) count++;
  CHECK(count == 4 && closedir(folder) == 0 && access("top/b", F_OK) == 0);
}

static void pipes(void) {
  int ends[2], saved = dup(1);
  char text[16] = "";
  fd_set readable;
  CHECK(pipe(ends) == 0);
  struct pollfd both[] = {{ends[0], POLLIN}, {ends[1], POLLOUT}};
  CHECK(poll(both, 1, 1) == 0 && poll(both, 2, -1) == 1 && both[1].revents & POLLOUT);
  dup2(ends[1], 1), printf("piped"), fflush(stdout), dup2(saved, 1);
  FD_ZERO(&readable);
  FD_SET(ends[0], &readable);
  CHECK(select(ends[0] + 1, &readable, NULL, NULL, &(struct timeval){1}) == 1 && FD_ISSET(ends[0], &readable));
  CHECK(read(ends[0], text, sizeof text) == 5);
  puts(text);
}

static int bound(int type, struct sockaddr_in *address) {
  int fd = socket(AF_INET, type, 0);
  socklen_t size = sizeof *address;
  *address = (struct sockaddr_in){.sin_family = AF_INET};
  memcpy(&address->sin_addr, gethostbyname("127.0.0.1")->h_addr, 4);
  CHECK(setsockopt(fd, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int)) == 0);
  CHECK(bind(fd, (struct sockaddr *)address, size) == 0 && getsockname(fd, (struct sockaddr *)address, &size) == 0);
  return fd;
}

static void sockets(void) {
  struct sockaddr_in address, peer;
  socklen_t size = sizeof address, width = sizeof(int);
  char text[8] = "";
  int server = bound(SOCK_STREAM, &address), client = socket(AF_INET, SOCK_STREAM, 0), value;
  CHECK(listen(server, 1) == 0 && connect(client, (struct sockaddr *)&address, size) == 0);
  int accepted = accept(server, (struct sockaddr *)&peer, &size);
  CHECK(getpeername(client, (struct sockaddr *)&peer, &size) == 0 && peer.sin_port == address.sin_port);
  CHECK(getsockopt(accepted, SOL_SOCKET, SO_TYPE, &value, &width) == 0 && value == SOCK_STREAM);
  CHECK(write(client, "pi", 2) == 2 && send(client, "ng", 2, 0) == 2 && shutdown(client, SHUT_WR) == 0);
  CHECK(recv(accepted, text, 1, MSG_PEEK) == 1 && recv(accepted, text, 7, MSG_WAITALL) == 4);
  printf("%s from %s\n", text, inet_ntoa(peer.sin_addr));

  /* A port that is bound, and does not listen, refuses. */
  bound(SOCK_STREAM, &address);
  client = socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK, 0);
  CHECK(connect(client, (struct sockaddr *)&address, size) == -1);
  if (errno == EINPROGRESS) {
    poll(&(struct pollfd){client, POLLOUT}, 1, 5000);
    getsockopt(client, SOL_SOCKET, SO_ERROR, &errno, &width);
  }
  CHECK(errno == ECONNREFUSED);

  int datagrams = bound(SOCK_DGRAM, &address);
  CHECK(sendto(datagrams, "self", 4, 0, (struct sockaddr *)&address, size) == 4);
  CHECK(recvfrom(datagrams, text, 7, 0, (struct sockaddr *)&peer, &size) == 4 && peer.sin_family == AF_INET);
  CHECK(!getservbyname("no-such-service", "tcp"));
}

static void announce(int number) { puts(number == SIGUSR1 ? "user" : number == SIGALRM ? "alarm" : "other"); }

static void signals(void) {
  sigset_t set;
  CHECK(signal(SIGUSR1, announce) == SIG_DFL && signal(SIGKILL, announce) == SIG_ERR && raise(SIGUSR1) == 0);
  sigemptyset(&set), sigaddset(&set, SIGUSR1), sigprocmask(SIG_BLOCK, &set, NULL);
  kill(getpid(), SIGUSR1);
  puts("blocked");
  sigprocmask(SIG_UNBLOCK, &set, NULL);
  CHECK(signal(SIGUSR1, SIG_IGN) == announce && raise(SIGUSR1) == 0);
  CHECK(sigaction(SIGALRM, &(struct sigaction){.sa_handler = announce}, NULL) == 0 && alarm(1) == 0);
  CHECK(pause() == -1 && errno == EINTR);
  fflush(stdout);
  raise(SIGTERM);
}

static jmp_buf top;
static void dive(int depth) { depth ? dive(depth - 1) : longjmp(top, 5); }

static void jumps(void) {
  volatile int count = 0;
  int value = setjmp(top);
  if (++count < 3) dive(10);
  printf("%d %d\n", value, count);
}

static volatile int zero;
void nowhere(void);
static void aborts(void) { abort(); }
static void traps(void) { __builtin_trap(); }
static void divides(void) { printf("%d", 7 / zero); }
static void strays(void) { puts((char *)0xf0000000); }

int main(int argc, char **argv, char **environment) {
  CHECK(environment[0] != NULL);
  SCENARIO(heap); SCENARIO(process); SCENARIO(clocks); SCENARIO(files); SCENARIO(folders); SCENARIO(at_calls);
  SCENARIO(pipes); SCENARIO(sockets); SCENARIO(signals); SCENARIO(jumps);
  SCENARIO(aborts); SCENARIO(traps); SCENARIO(divides); SCENARIO(strays); SCENARIO(nowhere);
  return 2;
}
