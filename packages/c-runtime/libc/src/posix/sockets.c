/* Sockets. */
#include "internal.h"
#include <sys/socket.h>
#include <sys/time.h>

int socket(int family, int type, int protocol) { return POSIX_SYSCALL(SYS_socket, family, type, protocol); }
int bind(int fd, const struct sockaddr *address, socklen_t size) { return POSIX_SYSCALL(SYS_bind, fd, address, size); }
int listen(int fd, int backlog) { return POSIX_SYSCALL(SYS_listen, fd, backlog); }
int shutdown(int fd, int how) { return POSIX_SYSCALL(SYS_shutdown, fd, how); }

int socketpair(int family, int type, int protocol, int ends[2]) {
  return POSIX_SYSCALL(SYS_socketpair, family, type, protocol, ends);
}

int connect(int fd, const struct sockaddr *address, socklen_t size) {
  return POSIX_SYSCALL(SYS_connect, fd, address, size);
}

int accept4(int fd, struct sockaddr *address, socklen_t *size, int flags) {
  return POSIX_SYSCALL(SYS_accept4, fd, address, size, flags);
}

int accept(int fd, struct sockaddr *address, socklen_t *size) { return accept4(fd, address, size, 0); }

int getsockname(int fd, struct sockaddr *address, socklen_t *size) {
  return POSIX_SYSCALL(SYS_getsockname, fd, address, size);
}

int getpeername(int fd, struct sockaddr *address, socklen_t *size) {
  return POSIX_SYSCALL(SYS_getpeername, fd, address, size);
}

/* Linux i386 has other numbers for the time limits whose timeval, like ours, has 64 bits. */
static int option_for(int level, int option, socklen_t size) {
  if (level != SOL_SOCKET || size < sizeof(struct timeval)) return option;
  return option == SO_RCVTIMEO ? SO_RCVTIMEO_NEW : option == SO_SNDTIMEO ? SO_SNDTIMEO_NEW : option;
}

int setsockopt(int fd, int level, int option, const void *value, socklen_t size) {
  return POSIX_SYSCALL(SYS_setsockopt, fd, level, option_for(level, option, size), value, size);
}

int getsockopt(int fd, int level, int option, void *value, socklen_t *size) {
  return POSIX_SYSCALL(SYS_getsockopt, fd, level, option_for(level, option, size ? *size : 0), value, size);
}

ssize_t sendto(int fd, const void *data, size_t count, int flags, const struct sockaddr *address, socklen_t size) {
  return POSIX_SYSCALL(SYS_sendto, fd, data, count, flags, address, size);
}

ssize_t recvfrom(int fd, void *data, size_t count, int flags, struct sockaddr *address, socklen_t *size) {
  return POSIX_SYSCALL(SYS_recvfrom, fd, data, count, flags, address, size);
}

ssize_t send(int fd, const void *data, size_t count, int flags) { return sendto(fd, data, count, flags, NULL, 0); }
ssize_t recv(int fd, void *data, size_t count, int flags) { return recvfrom(fd, data, count, flags, NULL, NULL); }
ssize_t sendmsg(int fd, const struct msghdr *message, int flags) { return POSIX_SYSCALL(SYS_sendmsg, fd, message, flags); }
ssize_t recvmsg(int fd, struct msghdr *message, int flags) { return POSIX_SYSCALL(SYS_recvmsg, fd, message, flags); }
