/* ioctl, and the terminal functions that stand on it. */
#include "internal.h"
#include <fcntl.h>
#include <linux-abi/struct-termios.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

int ioctl(int fd, int request, ...) {
  if (request == FIOCLEX || request == FIONCLEX) return SYSCALL(SYS_fcntl64, fd, F_SETFD, request == FIOCLEX);
  return SYSCALL(SYS_ioctl, fd, request, NEXT_ARGUMENT(request, long));
}

int isatty(int fd) { return SYSCALL(SYS_ioctl, fd, TCGETS, &(struct linux_termios){0}) == 0; }

int ttyname_r(int fd, char *name, size_t size) {
  if (!isatty(fd)) return errno;
  return snprintf(name, size, "/dev/fd/%d", fd) < (long long)size ? 0 : ERANGE;
}

char *ttyname(int fd) {
  static char name[24];
  return ttyname_r(fd, name, sizeof name) == 0 ? name : NULL;
}

char *ctermid(char *name) {
  static char own[L_ctermid];
  return strcpy(name ? name : own, "/dev/tty");
}

pid_t tcgetpgrp(int fd) { return isatty(fd) ? getpgrp() : -1; }
int tcsetpgrp(int fd, pid_t group) { return !isatty(fd) ? -1 : group == getpgrp() ? 0 : fail(EPERM); }

int tcgetattr(int fd, struct termios *settings) {
  struct linux_termios now;
  if (SYSCALL(SYS_ioctl, fd, TCGETS, &now) < 0) return -1;
  *settings = (struct termios){now.c_iflag, now.c_oflag, now.c_cflag, now.c_lflag, now.c_line};
  memcpy(settings->c_cc, now.c_cc, sizeof now.c_cc);
  return 0;
}

int tcsetattr(int fd, int when, const struct termios *settings) {
  struct linux_termios now, wanted = {
      settings->c_iflag, settings->c_oflag, settings->c_cflag, settings->c_lflag, settings->c_line,
  };
  if (when < TCSANOW || when > TCSAFLUSH) return fail(EINVAL);
  if (SYSCALL(SYS_ioctl, fd, TCGETS, &now) < 0) return -1;
  memcpy(wanted.c_cc, settings->c_cc, sizeof wanted.c_cc);
  /* Putting back what was there succeeds even on a terminal that cannot be changed. */
  if (memcmp(&now, &wanted, sizeof now) == 0) return 0;
  return SYSCALL(SYS_ioctl, fd, when == TCSANOW ? TCSETS : when == TCSADRAIN ? TCSETSW : TCSETSF, &wanted);
}

/* Output is never queued, so there is none to wait for or to throw away. The rest is beyond the platform. */
int tcdrain(int fd) { return isatty(fd) ? 0 : -1; }
int tcflush(int fd, int queue) { return !isatty(fd) ? -1 : queue == TCOFLUSH ? 0 : fail(ENOSYS); }
int tcflow(int fd, int action) { return isatty(fd) ? fail(ENOSYS) : -1; }
int tcsendbreak(int fd, int duration) { return isatty(fd) ? fail(ENOSYS) : -1; }

speed_t cfgetospeed(const struct termios *settings) { return settings->c_cflag & CBAUD; }
ALIAS(cfgetospeed, cfgetispeed);

int cfsetospeed(struct termios *settings, speed_t speed) {
  if (speed & ~CBAUD) return fail(EINVAL);
  settings->c_cflag = (settings->c_cflag & ~CBAUD) | speed;
  return 0;
}
ALIAS(cfsetospeed, cfsetspeed);

int cfsetispeed(struct termios *settings, speed_t speed) { return speed == B0 ? 0 : cfsetospeed(settings, speed); }

void cfmakeraw(struct termios *settings) {
  settings->c_iflag &= ~(IGNBRK | BRKINT | PARMRK | ISTRIP | INLCR | IGNCR | ICRNL | IXON);
  settings->c_oflag &= ~OPOST;
  settings->c_lflag &= ~(ECHO | ECHONL | ICANON | ISIG | IEXTEN);
  settings->c_cflag = (settings->c_cflag & ~(CSIZE | PARENB)) | CS8;
  settings->c_cc[VMIN] = 1;
  settings->c_cc[VTIME] = 0;
}
