/* Only the loopback address is used, and the only host's name that is looked up is localhost. */
#include "scenarios.h"
#include <arpa/inet.h>
#include <grp.h>
#include <netdb.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <pwd.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <sys/uio.h>
#include <sys/un.h>

static char text[64];
static struct sockaddr_in place;
static socklen_t size;

static int bound(int type) {
  int fd = socket(AF_INET, type, 0);
  place = (struct sockaddr_in){AF_INET, 0, {htonl(INADDR_LOOPBACK)}};
  memset(place.sin_zero, 0, sizeof place.sin_zero);
  bind(fd, (void *)&place, size = sizeof place);
  getsockname(fd, (void *)&place, &size);
  return fd;
}

static int connected(int type) {
  int fd = socket(AF_INET, type, 0);
  connect(fd, (void *)&place, sizeof place);
  return fd;
}

static int option(int fd, int level, int name) {
  int value;
  size = sizeof value;
  return getsockopt(fd, level, name, &value, &size) < 0 ? -1 : value;
}

static int awaited(int fd, int events) {
  struct pollfd watched = {fd, events};
  poll(&watched, 1, 10000);
  return watched.revents;
}

SCENARIO(stream) {
  int listener = bound(SOCK_STREAM | SOCK_NONBLOCK), waiting = -1;
  SHOW(listen(listener, SOMAXCONN));
  SHOW(accept(listener, NULL, NULL));
  int client = connected(SOCK_STREAM);
  SHOW(awaited(listener, POLLIN));
  int server = accept(listener, (void *)&place, &size);
  SHOW_TEXT(inet_ntoa(place.sin_addr));
  SHOW(fcntl(server, F_GETFL) & O_NONBLOCK);
  SHOW(recv(server, text, 1, MSG_DONTWAIT));
  SHOW(send(client, "one ", 4, MSG_MORE));
  SHOW(send(client, "two", 3, 0));
  SHOW(recv(server, text, 7, MSG_PEEK | MSG_WAITALL));
  SHOW((ioctl(server, FIONREAD, &waiting), waiting));
  SHOW(recv(server, text, 7, MSG_WAITALL));
  SHOW_TEXT(text);
  SHOW(recv(server, text, 1, MSG_OOB));
  SHOW(send(client, "!", 1, MSG_OOB));
  SHOW(awaited(server, POLLPRI));
  SHOW(recv(server, text, 1, MSG_OOB));
  SHOW(shutdown(client, SHUT_WR));
  SHOW(awaited(server, POLLRDHUP));
  SHOW(read(server, text, 1));
  SHOW(send(client, "x", 1, MSG_NOSIGNAL));
  fflush(stdout);
  SHOW(send(client, "x", 1, 0));
}

SCENARIO(connecting) {
  int listener = bound(SOCK_STREAM), fd = socket(AF_INET, SOCK_STREAM, 0);
  SHOW(connect(fd, (void *)&place, sizeof place));
  fcntl(fd, F_SETFL, O_NONBLOCK);
  SHOW(connect(fd, (void *)&place, sizeof place));
  SHOW(awaited(fd, POLLOUT));
  SHOW(option(fd, SOL_SOCKET, SO_ERROR));
  listen(listener, 1);
  fd = connected(SOCK_STREAM);
  SHOW(connect(fd, (void *)&place, sizeof place));
  int server = accept4(listener, NULL, NULL, SOCK_CLOEXEC);
  SHOW(fcntl(server, F_GETFD));
  SHOW(setsockopt(server, SOL_SOCKET, SO_LINGER, &(struct linger){1, 0}, sizeof(struct linger)));
  close(server);
  SHOW(read(fd, text, 1));
}

SCENARIO(datagrams) {
  int in = bound(SOCK_DGRAM), out = connected(SOCK_DGRAM);
  struct sockaddr_storage sender;
  struct iovec parts[] = {{"head", 4}, {NULL, 0}, {"body", 4}}, halves[] = {{text, 3}, {text + 10, 3}};
  struct msghdr sent = {.msg_iov = parts, .msg_iovlen = 3};
  struct msghdr received = {.msg_name = &sender, .msg_namelen = sizeof sender, .msg_iov = halves, .msg_iovlen = 2};
  SHOW(sendmsg(out, &sent, 0));
  SHOW(writev(out, (struct iovec[]){{"HEAD", 4}, {"BODY", 4}}, 2));
  SHOW(send(out, NULL, 0, 0));
  SHOW(send(out, "last", 4, 0));
  SHOW(recv(in, NULL, 0, MSG_PEEK | MSG_TRUNC));
  SHOW(recvmsg(in, &received, 0));
  printf("%s %s %d %d %d\n", text, text + 10, received.msg_flags, received.msg_namelen, sender.ss_family);
  SHOW(CMSG_FIRSTHDR(&received) == NULL);
  SHOW(readv(in, halves, 2));
  printf("%s %s\n", text, text + 10);
  SHOW(recv(in, text, 9, 0));
  SHOW(recvmsg(in, &received, MSG_TRUNC) * 100 + received.msg_flags);
  SHOW(sendmsg(in, &sent, 0));
}

SCENARIO(pairs) {
  static char block[65536];
  struct sockaddr_un name = {0};
  int ends[2];
  SHOW(socketpair(AF_INET, SOCK_STREAM, 0, ends));
  for (int type = SOCK_STREAM; type <= SOCK_DGRAM; type++) {
    SHOW(socketpair(AF_UNIX, type, 0, ends));
    write(ends[0], "ab", 2), write(ends[0], "cd", 2);
    SHOW(read(ends[1], text, sizeof text));
    SHOW(option(ends[0], SOL_SOCKET, SO_TYPE) * 10 + option(ends[0], SOL_SOCKET, SO_DOMAIN));
    SHOW((size = sizeof name, getsockname(ends[0], (void *)&name, &size), size * 10 + name.sun_family));
    while (send(ends[0], block, 1000, MSG_DONTWAIT) > 0) {}
    setsockopt(ends[0], SOL_SOCKET, SO_SNDTIMEO, &(struct timeval){0, 10000}, sizeof(struct timeval));
    SHOW(write(ends[0], block, 1000));
  }
  socketpair(AF_UNIX, SOCK_STREAM, 0, ends), close(ends[1]);
  SHOW(awaited(ends[0], POLLIN));
  fflush(stdout);
  SHOW(write(ends[0], "x", 1));
}

SCENARIO(options) {
  int fd = bound(SOCK_DGRAM), tcp = socket(AF_INET, SOCK_STREAM, 0);
  struct timeval limit = {0, 20000};
  struct linger lingering;
  SHOW(setsockopt(fd, SOL_SOCKET, SO_RCVTIMEO, &limit, sizeof limit));
  SHOW(recv(fd, text, 1, 0));
  SHOW(read(fd, text, 1));
  SHOW(setsockopt(fd, SOL_SOCKET, SO_SNDTIMEO, &(struct timeval){5000000000, 500000}, sizeof limit));
  SHOW((size = sizeof limit, getsockopt(fd, SOL_SOCKET, SO_SNDTIMEO, &limit, &size), limit.tv_sec + limit.tv_usec + size));
  SHOW(setsockopt(fd, SOL_SOCKET, SO_RCVTIMEO, &(struct timeval){0, 1000000}, sizeof limit));
  SHOW(setsockopt(fd, SOL_SOCKET, SO_RCVTIMEO, &limit, 4));
  SHOW(setsockopt(tcp, SOL_SOCKET, SO_LINGER, &(struct linger){1, 7}, sizeof lingering));
  SHOW((size = sizeof lingering, getsockopt(tcp, SOL_SOCKET, SO_LINGER, &lingering, &size), lingering.l_linger));
  static const int names[][2] = {{SOL_SOCKET, SO_REUSEADDR}, {SOL_SOCKET, SO_KEEPALIVE}, {IPPROTO_TCP, TCP_NODELAY},
                                 {IPPROTO_TCP, TCP_KEEPIDLE}, {IPPROTO_TCP, TCP_KEEPCNT}, {IPPROTO_IP, IP_TTL}};
  for (int i = 0; i < 6; i++) {
    SHOW(setsockopt(tcp, names[i][0], names[i][1], &(int){9}, sizeof(int)) + option(tcp, names[i][0], names[i][1]));
  }
  SHOW(option(tcp, SOL_SOCKET, SO_ACCEPTCONN));
  SHOW(option(open(".", O_RDONLY), SOL_SOCKET, SO_TYPE));
  SHOW(sizeof(struct sockaddr) + sizeof(struct sockaddr_in6) + sizeof(struct sockaddr_storage) + sizeof(struct sockaddr_un));
}

static void resolve(const char *name, const char *service, int flags, int family, int type, int protocol) {
  struct addrinfo hints = {flags, family, type, protocol}, *list;
  char host[NI_MAXHOST], port[NI_MAXSERV];
  int error = getaddrinfo(name, service, &hints, &list);
  printf("%s %s: %s\n", name ? name : "-", service ? service : "-", error ? gai_strerror(error) : "");
  if (error) return;
  for (struct addrinfo *each = list; each; each = each->ai_next) {
    getnameinfo(each->ai_addr, each->ai_addrlen, host, sizeof host, port, sizeof port, NI_NUMERICHOST | NI_NUMERICSERV);
    printf("  %d %d %d %d %s %s %s\n", each->ai_family, each->ai_socktype, each->ai_protocol, each->ai_addrlen, host, port,
           each->ai_canonname ? each->ai_canonname : "-");
    /* A list of hosts may have localhost more than once. */
    if (name && strcmp(name, "localhost") == 0) break;
  }
  freeaddrinfo(list);
}

SCENARIO(getaddrinfo) {
  resolve("127.0.0.1", "80", 0, AF_UNSPEC, 0, 0);
  resolve("127.1", NULL, AI_CANONNAME, AF_INET, 0, IPPROTO_UDP);
  resolve("::1", "0", 0, AF_UNSPEC, SOCK_STREAM, 0);
  resolve("::1", "", 0, AF_INET, SOCK_STREAM, 0);
  resolve("127.0.0.1", "1", 0, AF_INET6, SOCK_STREAM, 0);
  resolve("127.0.0.1", "1", AI_V4MAPPED, AF_INET6, SOCK_STREAM, 0);
  resolve(NULL, "8080", AI_PASSIVE, AF_INET, SOCK_STREAM, 0);
  resolve(NULL, "8080", 0, AF_INET, SOCK_DGRAM, 0);
  resolve(NULL, "8080", 0, AF_INET6, SOCK_DGRAM, 0);
  resolve("localhost", "http", AI_CANONNAME, AF_INET, SOCK_STREAM, 0);
  resolve("127.0.0.1", "domain", 0, AF_INET, 0, 0);
  resolve("localhost", "80", AI_NUMERICHOST, AF_INET, 0, 0);
  resolve("127.0.0.1", "http", AI_NUMERICSERV, AF_INET, 0, 0);
  resolve("127.0.0.1", "no-such-service", 0, AF_INET, 0, 0);
  resolve("127.0.0.1", "80", 0, AF_INET, SOCK_STREAM, IPPROTO_UDP);
  resolve("127.0.0.1", "80", 0, AF_INET, SOCK_RAW, 0);
  resolve("127.0.0.1", "80", 0, 99, 0, 0);
  resolve("127.0.0.1", "80", 0x10000, AF_INET, 0, 0);
  resolve(NULL, NULL, 0, AF_INET, 0, 0);
}

SCENARIO(names) {
  char service[NI_MAXSERV];
  place = (struct sockaddr_in){AF_INET, htons(22), {htonl(INADDR_LOOPBACK)}};
  SHOW(getnameinfo((void *)&place, sizeof place, text, sizeof text, service, sizeof service, 0));
  printf("%s %s\n", text, service);
  SHOW(getnameinfo((void *)&place, sizeof place, text, 4, NULL, 0, NI_NUMERICHOST));
  SHOW(getnameinfo((void *)&place, 4, text, sizeof text, NULL, 0, NI_NUMERICHOST));
  SHOW_TEXT(gethostbyaddr(&place.sin_addr, 4, AF_INET)->h_name);
  SHOW_TEXT(inet_ntoa(*(struct in_addr *)gethostbyname("localhost")->h_addr));
  SHOW_TEXT(inet_ntoa(*(struct in_addr *)gethostbyname("127.0.0.2")->h_addr));
  struct servent *found = getservbyname("www", NULL);
  if (found) printf("%s %s %d %s\n", found->s_name, found->s_aliases[0], ntohs(found->s_port), found->s_proto);
  found = getservbyport(htons(69), NULL);
  if (found) printf("%s %s\n", found->s_name, found->s_proto);
  SHOW(getservbyname("http", "no-such-protocol") == NULL);
  SHOW_TEXT(hstrerror(HOST_NOT_FOUND));
}

SCENARIO(numerals) {
  static const char *const numerals[] = {"1.2.3.4", "1.2.3", "1.2", "16909060", "0x7f.1", "010.0.0.1", "200.1.2.3 x", "130.5.6.7",
                                         "256.1.1.1", "1.2.3.256", "1.2.3.4.5", "1.", "", "1..2", "08", "4294967296", "-1", "1x"};
  for (int i = 0; i < sizeof numerals / sizeof *numerals; i++) {
    struct in_addr address = {0};
    int is_valid = inet_aton(numerals[i], &address);
    printf("%s: %d %x %s", numerals[i], is_valid, inet_addr(numerals[i]), inet_ntoa(address));
    printf(" %x %x %x\n", inet_netof(address), inet_lnaof(address), inet_makeaddr(inet_netof(address), 5).s_addr);
  }
  SHOW(inet_network("10.1"));
}

SCENARIO(users) {
  struct passwd *user = getpwuid(0), own, *found;
  struct group *group = getgrgid(0), own_group, *found_group;
  char buffer[4096];
  printf("%s:%s:%d:%d:%s:%s:%s\n", user->pw_name, user->pw_passwd, user->pw_uid, user->pw_gid, user->pw_gecos, user->pw_dir, user->pw_shell);
  printf("%s:%s:%d:%s\n", group->gr_name, group->gr_passwd, group->gr_gid, group->gr_mem[0] ? group->gr_mem[0] : "");
  SHOW(getpwnam(user->pw_name)->pw_uid + getgrnam(group->gr_name)->gr_gid);
  SHOW(getpwnam("no such user") == NULL && getpwnam("") == NULL && getgrgid(987654) == NULL);
  SHOW(getpwuid_r(0, &own, buffer + 1, sizeof buffer - 1, &found) == 0 && found == &own);
  SHOW_TEXT(own.pw_dir);
  SHOW(getpwnam_r("root", &own, buffer, 4, &found) + !!found);
  SHOW(getpwnam_r("no such user", &own, buffer, sizeof buffer, &found) + !!found);
  SHOW(getgrgid_r(0, &own_group, buffer, sizeof buffer, &found_group) == 0 && found_group == &own_group);
  endpwent();
}
