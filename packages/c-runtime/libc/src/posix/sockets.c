/* IPv4 sockets. */
#include "internal.h"
#include <netdb.h>
#include <netinet/in.h>
#include <string.h>
#include <sys/socket.h>

IMPORT("undercroft:posix", lookupHost) int __lookup_host(const char *, unsigned *address);
IMPORT("undercroft:posix", lookupService) int __lookup_service(const char *, const char *protocol);

int socket(int family, int type, int protocol) { return POSIX_SYSCALL(SYS_socket, family, type, protocol); }
int bind(int fd, const struct sockaddr *address, socklen_t size) { return POSIX_SYSCALL(SYS_bind, fd, address, size); }
int listen(int fd, int backlog) { return POSIX_SYSCALL(SYS_listen, fd, backlog); }
int shutdown(int fd, int how) { return POSIX_SYSCALL(SYS_shutdown, fd, how); }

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

int setsockopt(int fd, int level, int option, const void *value, socklen_t size) {
  return POSIX_SYSCALL(SYS_setsockopt, fd, level, option, value, size);
}

int getsockopt(int fd, int level, int option, void *value, socklen_t *size) {
  return POSIX_SYSCALL(SYS_getsockopt, fd, level, option, value, size);
}

ssize_t sendto(int fd, const void *data, size_t count, int flags, const struct sockaddr *address, socklen_t size) {
  return POSIX_SYSCALL(SYS_sendto, fd, data, count, flags, address, size);
}

ssize_t recvfrom(int fd, void *data, size_t count, int flags, struct sockaddr *address, socklen_t *size) {
  return POSIX_SYSCALL(SYS_recvfrom, fd, data, count, flags, address, size);
}

ssize_t send(int fd, const void *data, size_t count, int flags) { return sendto(fd, data, count, flags, NULL, 0); }
ssize_t recv(int fd, void *data, size_t count, int flags) { return recvfrom(fd, data, count, flags, NULL, NULL); }

int h_errno;

struct hostent *gethostbyname(const char *name) {
  static unsigned address;
  static char own_name[256], *aliases[1], *addresses[] = {(char *)&address, NULL};
  static struct hostent host = {own_name, aliases, AF_INET, sizeof address, addresses};
  if (strlen(name) >= sizeof own_name || !__lookup_host(name, &address)) return h_errno = HOST_NOT_FOUND, NULL;
  memmove(own_name, name, strlen(name) + 1);
  return &host;
}

struct servent *getservbyname(const char *name, const char *protocol) {
  static char own_name[64], *aliases[1];
  static struct servent service = {own_name, aliases};
  service.s_proto = protocol && strcmp(protocol, "udp") == 0 ? "udp" : "tcp";
  if (strlen(name) >= sizeof own_name) return NULL;
  memmove(own_name, name, strlen(name) + 1);
  service.s_port = htons(__lookup_service(name, service.s_proto));
  return service.s_port ? &service : NULL;
}
