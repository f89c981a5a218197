/* IPv4 sockets. WASI can only use one that is already open, and its constants are not Linux's. */
#include "runtime.h"
#include <netdb.h>
#include <netinet/in.h>
#include <string.h>
#include <sys/socket.h>

IMPORT("undercroft:posix", translateErrno) int __translate_errno(int);
IMPORT("undercroft:posix", lookupHost) int __lookup_host(const char *, unsigned *address);
IMPORT("undercroft:posix", lookupService) int __lookup_service(const char *, const char *protocol);

enum { LINUX_AF_INET = 2, LINUX_STREAM = 1, LINUX_DGRAM = 2, LINUX_NONBLOCK = 04000, LINUX_SOL_SOCKET = 1 };

static int linux_level(int level) { return level == SOL_SOCKET ? LINUX_SOL_SOCKET : level; }
static int linux_type_flags(int type) { return type & SOCK_NONBLOCK ? LINUX_NONBLOCK : 0; }
static int linux_message_flags(int flags) { return (flags & MSG_PEEK ? 2 : 0) | (flags & MSG_WAITALL ? 0x100 : 0); }

/* The two layouts are the same but for the family's number. */
static struct sockaddr_in to_linux(const struct sockaddr *address, socklen_t size) {
  struct sockaddr_in copy = {0};
  memcpy(&copy, address, size < sizeof copy ? size : sizeof copy);
  copy.sin_family = copy.sin_family == AF_INET ? LINUX_AF_INET : AF_UNSPEC;
  return copy;
}

static long from_linux(long result, struct sockaddr *address) {
  if (result >= 0 && address && address->sa_family == LINUX_AF_INET) address->sa_family = AF_INET;
  return result;
}

WEAK int socket(int family, int type, int protocol) {
  int kind = type & ~(SOCK_NONBLOCK | SOCK_CLOEXEC);
  if (family != AF_INET) return unwrap(-EAFNOSUPPORT);
  if (kind != SOCK_STREAM && kind != SOCK_DGRAM) return unwrap(-EPROTOTYPE);
  int linux_type = (kind == SOCK_STREAM ? LINUX_STREAM : LINUX_DGRAM) | linux_type_flags(type);
  return POSIX_SYSCALL(CALL_socket, LINUX_AF_INET, linux_type, protocol);
}

WEAK int bind(int fd, const struct sockaddr *address, socklen_t size) {
  struct sockaddr_in own = to_linux(address, size);
  return POSIX_SYSCALL(CALL_bind, fd, &own, sizeof own);
}

WEAK int connect(int fd, const struct sockaddr *address, socklen_t size) {
  struct sockaddr_in peer = to_linux(address, size);
  return POSIX_SYSCALL(CALL_connect, fd, &peer, sizeof peer);
}

WEAK int listen(int fd, int backlog) { return POSIX_SYSCALL(CALL_listen, fd, backlog); }

WEAK int accept4(int fd, struct sockaddr *address, socklen_t *size, int flags) {
  return from_linux(POSIX_SYSCALL(CALL_accept4, fd, address, size, linux_type_flags(flags)), address);
}

WEAK int accept(int fd, struct sockaddr *address, socklen_t *size) { return accept4(fd, address, size, 0); }

WEAK int getsockname(int fd, struct sockaddr *address, socklen_t *size) {
  return from_linux(POSIX_SYSCALL(CALL_getsockname, fd, address, size), address);
}

WEAK int getpeername(int fd, struct sockaddr *address, socklen_t *size) {
  return from_linux(POSIX_SYSCALL(CALL_getpeername, fd, address, size), address);
}

WEAK int setsockopt(int fd, int level, int option, const void *value, socklen_t size) {
  return POSIX_SYSCALL(CALL_setsockopt, fd, linux_level(level), option, value, size);
}

int REPLACED(getsockopt)(int fd, int level, int option, void *value, socklen_t *size) {
  if (POSIX_SYSCALL(CALL_getsockopt, fd, linux_level(level), option, value, size)) return -1;
  int *number = value;
  if (level == SOL_SOCKET && option == SO_TYPE) *number = *number == LINUX_STREAM ? SOCK_STREAM : SOCK_DGRAM;
  if (level == SOL_SOCKET && option == SO_ERROR && *number) *number = __translate_errno(*number);
  return 0;
}

WEAK ssize_t sendto(int fd, const void *data, size_t count, int flags, const struct sockaddr *address, socklen_t size) {
  struct sockaddr_in peer = address ? to_linux(address, size) : (struct sockaddr_in){0};
  return POSIX_SYSCALL(CALL_sendto, fd, data, count, 0, address ? &peer : NULL, address ? sizeof peer : 0);
}

WEAK ssize_t recvfrom(int fd, void *data, size_t count, int flags, struct sockaddr *address, socklen_t *size) {
  return from_linux(POSIX_SYSCALL(CALL_recvfrom, fd, data, count, linux_message_flags(flags), address, size), address);
}

WEAK int h_errno;

WEAK struct hostent *gethostbyname(const char *name) {
  static unsigned address;
  static char own_name[256], *aliases[1], *addresses[] = {(char *)&address, NULL};
  static struct hostent host = {own_name, aliases, AF_INET, sizeof address, addresses};
  if (strlen(name) >= sizeof own_name || !__lookup_host(name, &address)) return h_errno = HOST_NOT_FOUND, NULL;
  memmove(own_name, name, strlen(name) + 1);
  return &host;
}

WEAK struct servent *getservbyname(const char *name, const char *protocol) {
  static char own_name[64], *aliases[1];
  static struct servent service = {own_name, aliases};
  service.s_proto = protocol && strcmp(protocol, "udp") == 0 ? "udp" : "tcp";
  if (strlen(name) >= sizeof own_name) return NULL;
  memmove(own_name, name, strlen(name) + 1);
  service.s_port = htons(__lookup_service(name, service.s_proto));
  return service.s_port ? &service : NULL;
}
