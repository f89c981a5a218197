#include "scenarios.h"
#include <sys/sendfile.h>
#include <sys/ioctl.h>
#include <sys/uio.h>
#include <termios.h>

SCENARIO(open_flags) {
  SHOW(open("absent", O_RDONLY));
  SHOW(open("f", O_WRONLY | O_CREAT | O_EXCL, 0640));
  SHOW(open("f", O_WRONLY | O_CREAT | O_EXCL, 0640));
  SHOW(open("f", O_RDONLY | O_DIRECTORY));
  SHOW(open("f/", O_RDONLY));
  SHOW(open(".", O_WRONLY));
  SHOW(open("", O_RDONLY));
  symlink("f", "link");
  SHOW(open("link", O_RDONLY | O_NOFOLLOW));
  SHOW(creat("g", 0777));
  SHOW(O_RDONLY), SHOW(O_WRONLY), SHOW(O_RDWR), SHOW(O_APPEND), SHOW(O_NONBLOCK), SHOW(O_CLOEXEC);
}

SCENARIO(unusual_flags) {
  struct stat status;
  int fd = SHOW(open("f", O_WRONLY | O_CREAT | O_SYNC | O_NOCTTY, 0600)), place = SHOW(open("f", O_PATH));
  SHOW(fcntl(fd, F_GETFL) & O_SYNC), SHOW(write(fd, "x", 1)), SHOW(fstat(place, &status));
  SHOW(write(open("read-only", O_WRONLY | O_CREAT, 0444), "x", 1));
}

SCENARIO(modes_by_number) {
  put_file("log", "first\n");
  int fd = open("log", 1 | O_APPEND);
  SHOW(write(fd, "2nd\n", 4));
  SHOW(lseek(fd, 0, SEEK_CUR));
  SHOW(read(fd, &fd, 1));
  SHOW(write(open("log", 0), "x", 1));
  SHOW(write(open("log", 2), "F", 1));
}

SCENARIO(copies_share_a_position) {
  char text[4] = "";
  put_file("f", "abcdef");
  int fd = open("f", O_RDONLY);
  SHOW(dup(fd)), SHOW(dup2(fd, 9)), SHOW(dup2(fd, fd)), SHOW(dup3(fd, fd, 0)), SHOW(dup3(fd, 10, O_CLOEXEC));
  SHOW(fcntl(fd, F_DUPFD, 9)), SHOW(fcntl(fd, F_DUPFD_CLOEXEC, 20)), SHOW(fcntl(fd, F_DUPFD, -1));
  SHOW(fcntl(9, F_GETFD)), SHOW(fcntl(10, F_GETFD)), SHOW(fcntl(20, F_GETFD));
  read(9, text, 2), close(fd), read(20, text, 3);
  SHOW_TEXT(text);
  SHOW(close(fd)), SHOW(dup(fd)), SHOW(dup2(9, -1));
}

SCENARIO(flags) {
  int fd = open("f", O_RDWR | O_CREAT | O_APPEND, 0600);
  write(fd, "hello", 5);
  SHOW(fcntl(fd, F_GETFL) & (O_ACCMODE | O_APPEND | O_NONBLOCK | O_CREAT));
  SHOW(fcntl(fd, F_SETFL, O_NONBLOCK));
  SHOW(fcntl(fd, F_GETFL) & (O_ACCMODE | O_APPEND | O_NONBLOCK));
  lseek(fd, 0, SEEK_SET), write(fd, "J", 1);
  SHOW(fcntl(fd, F_SETFD, FD_CLOEXEC)), SHOW(fcntl(fd, F_GETFD));
  SHOW(ioctl(fd, FIONCLEX)), SHOW(fcntl(fd, F_GETFD));
  SHOW(fcntl(fd, 9999, 0)), SHOW(fcntl(99, F_GETFL));
}

SCENARIO(offsets_beyond_32_bits) {
  char text[4] = "";
  int fd = open("f", O_RDWR | O_CREAT, 0600);
  SHOW(pwrite(fd, "far", 3, 5000000000));
  SHOW(lseek(fd, 0, SEEK_CUR)), SHOW(lseek(fd, -2, SEEK_END)), SHOW(lseek(fd, -1, SEEK_SET)), SHOW(lseek(fd, 0, 77));
  SHOW(pread(fd, text, 3, 5000000000)), SHOW_TEXT(text), SHOW(pread(fd, text, 3, -1));
  SHOW(status_of("f").st_size), SHOW(status_of("f").st_blocks < 1000);
  SHOW(ftruncate(fd, 4294967297)), SHOW(status_of("f").st_size);
  SHOW(truncate("f", 2)), SHOW(truncate("f", -1)), SHOW(truncate(".", 0));
}

SCENARIO(vectors) {
  char a[3] = "", b[8] = "";
  struct iovec out[] = {{"head", 4}, {"", 0}, {"body", 4}}, in[] = {{a, 2}, {b, 7}};
  int fd = open("f", O_RDWR | O_CREAT, 0600);
  SHOW(writev(fd, out, 3)), SHOW(pwritev(fd, out, 1, 10)), SHOW(writev(fd, out, 0)), SHOW(writev(fd, out, -1));
  SHOW(preadv(fd, in, 2, 1)), SHOW_TEXT(a), SHOW_TEXT(b);
  lseek(fd, 10, SEEK_SET);
  SHOW(readv(fd, in, 2)), SHOW_TEXT(a), SHOW_TEXT(b);
}

SCENARIO(storage) {
  int fd = open("f", O_RDWR | O_CREAT, 0600), ends[2];
  pipe(ends);
  SHOW(posix_fallocate(fd, 10, 20)), SHOW(posix_fallocate(fd, 0, 5)), SHOW(status_of("f").st_size);
  SHOW(posix_fallocate(fd, 0, 0)), SHOW(posix_fallocate(99, 0, 1)), SHOW(posix_fallocate(ends[1], 0, 1));
  SHOW(posix_fadvise(fd, 0, 0, POSIX_FADV_SEQUENTIAL)), SHOW(posix_fadvise(fd, 0, 0, 99));
  SHOW(posix_fadvise(ends[0], 0, 0, 0)), SHOW(posix_fadvise(99, 0, 0, 0));
  SHOW(fsync(fd)), SHOW(fdatasync(fd)), SHOW(fsync(99)), SHOW(fsync(ends[1]));
  SHOW(ftruncate(open("f", O_RDONLY), 0));
}

SCENARIO(pipes) {
  char text[8] = "";
  int ends[2], waiting = -1;
  struct stat status;
  SHOW(pipe2(ends, O_NONBLOCK | O_CLOEXEC)), SHOW(pipe2(ends, O_APPEND)), SHOW(fcntl(ends[1], F_GETFD));
  SHOW(read(ends[0], text, 1));
  write(ends[1], "hello", 5);
  SHOW(ioctl(ends[0], FIONREAD, &waiting)), SHOW(waiting);
  SHOW(ioctl(ends[0], FIONBIO, &(int){0})), SHOW(fcntl(ends[0], F_GETFL) & O_NONBLOCK);
  SHOW(fstat(ends[0], &status)), SHOW(S_ISFIFO(status.st_mode));
  SHOW(lseek(ends[0], 0, SEEK_CUR)), SHOW(pread(ends[0], text, 1, 0)), SHOW(write(ends[0], "x", 1));
  close(ends[1]);
  SHOW(read(ends[0], text, 7)), SHOW(read(ends[0], text, 7));
}

SCENARIO(named_pipes) {
  char text[8] = "";
  SHOW(mkfifo("fifo", 0660)), SHOW(mkfifo("fifo", 0660));
  SHOW(open("fifo", O_WRONLY | O_NONBLOCK));
  int in = SHOW(open("fifo", O_RDONLY | O_NONBLOCK)), out = open("fifo", O_WRONLY);
  SHOW(read(in, text, 7)), SHOW(write(out, "abc", 3)), SHOW(read(in, text, 7));
}

SCENARIO(devices) {
  char bytes[4] = "abc";
  SHOW(read(open("/dev/null", O_RDONLY), bytes, 3)), SHOW(write(open("/dev/null", O_WRONLY), bytes, 3));
  SHOW(read(open("/dev/zero", O_RDONLY), bytes, 2)), SHOW(bytes[1]);
  SHOW(read(open("/dev/urandom", O_RDONLY), bytes, 3)), SHOW(write(open("/dev/full", O_WRONLY), bytes, 3));
  SHOW(access("/dev/null", R_OK | W_OK)), SHOW(S_ISCHR(status_of("/dev/null").st_mode));
}

SCENARIO(record_locks) {
  struct flock region = {.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = 5000000000, .l_len = 10};
  int fd = open("f", O_RDWR | O_CREAT, 0600);
  SHOW(fcntl(fd, F_SETLK, &region)), SHOW(fcntl(fd, F_SETLKW, &region));
  SHOW(fcntl(fd, F_GETLK, &region)), SHOW(region.l_type == F_UNLCK), SHOW(region.l_start);
  region.l_type = F_WRLCK;
  SHOW(fcntl(open("f", O_RDONLY), F_SETLK, &region));
  SHOW(lockf(fd, F_TLOCK, 0)), SHOW(lockf(fd, F_TEST, 0)), SHOW(lockf(fd, F_ULOCK, 0)), SHOW(lockf(fd, 9, 0));
}

SCENARIO(no_terminal) {
  struct termios settings = {0};
  struct winsize size;
  int fd = open("f", O_RDWR | O_CREAT, 0600);
  SHOW(isatty(fd) - 1), SHOW(isatty(99) - 1), SHOW_TEXT(ttyname(fd));
  SHOW(tcgetattr(fd, &settings)), SHOW(tcsetattr(fd, TCSANOW, &settings)), SHOW(ioctl(fd, TIOCGWINSZ, &size));
  SHOW(tcdrain(fd)), SHOW(tcflush(fd, TCIFLUSH)), SHOW(tcflow(fd, TCOON)), SHOW(tcgetpgrp(fd));
  settings.c_iflag = settings.c_oflag = settings.c_lflag = 0xffff;
  cfmakeraw(&settings);
  SHOW(settings.c_iflag), SHOW(settings.c_oflag), SHOW(settings.c_lflag), SHOW(settings.c_cflag), SHOW(settings.c_cc[VMIN]);
  SHOW(cfsetospeed(&settings, B115200)), SHOW(cfgetospeed(&settings)), SHOW(cfsetospeed(&settings, 12345));
}

SCENARIO(copies) {
  put_file("from", "0123456789");
  int from = open("from", O_RDONLY), to = open("to", O_WRONLY | O_CREAT, 0644);
  off_t at = 6, to_at = 8;
  SHOW(sendfile(to, from, NULL, 3)), SHOW(sendfile(to, from, &at, 99)), SHOW(at), SHOW(sendfile(to, from, &at, 1));
  SHOW(copy_file_range(from, NULL, to, &to_at, 2, 0)), SHOW(to_at), SHOW(lseek(from, 0, SEEK_CUR));
  SHOW(sendfile(from, from, NULL, 1)), SHOW(copy_file_range(from, NULL, open("to", O_WRONLY | O_APPEND), NULL, 1, 0));
}

SCENARIO(data_and_holes) {
  put_file("f", "0123456789");
  int fd = open("f", O_RDONLY), mark = open("f", O_PATH);
  SHOW(lseek(fd, 2, SEEK_DATA)), SHOW(lseek(fd, 2, SEEK_HOLE)), SHOW(lseek(fd, 10, SEEK_DATA)), SHOW(lseek(fd, 0, 5));
  SHOW(lseek(mark, 0, SEEK_SET)), SHOW(fchmod(mark, 0600)), SHOW(fsync(mark));
}

SCENARIO(devices_differ) {
  int fd = open("//dev/./null", O_RDWR);
  SHOW(write(fd, "abc", 3)), SHOW(lseek(fd, 0, SEEK_CUR)), SHOW(lseek(fd, 5, SEEK_SET));
  SHOW(status_of("/dev/null").st_rdev), SHOW(status_of("/dev/null").st_ino == status_of("/dev/zero").st_ino);
}
