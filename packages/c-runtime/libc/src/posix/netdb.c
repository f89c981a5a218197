/* The older look-ups of hosts, services and protocols. */
#include "posix.h"
#include <arpa/inet.h>
#include <netdb.h>
#include <stdio.h>
#include <string.h>

WEAK int h_errno;

static char *no_aliases[1];
static struct hostent host = {.h_aliases = no_aliases, .h_addrtype = AF_INET, .h_length = sizeof(struct in_addr)};

static struct hostent *find_host(const char *name, unsigned address) {
  static struct record_buffer buffer;
  char **fields = __fetch_record(&buffer, "hosts", name, address);
  if (!fields) return h_errno = errno == EAGAIN ? TRY_AGAIN : HOST_NOT_FOUND, NULL;
  for (char **each = fields + 1; *each; each++) *(unsigned *)*each = htonl(number_in(*each));
  host.h_name = fields[0];
  host.h_addr_list = fields + 1;
  return &host;
}

struct hostent *gethostbyname(const char *name) {
  static struct in_addr address;
  static char numeral[64], *addresses[] = {(char *)&address, NULL};
  if (strlen(name) >= sizeof numeral || !inet_aton(name, &address)) return find_host(name, 0);
  host.h_name = memmove(numeral, name, strlen(name) + 1);
  host.h_addr_list = addresses;
  return &host;
}

struct hostent *gethostbyaddr(const void *address, socklen_t size, int family) {
  struct in_addr own;
  if (family != AF_INET || size != sizeof own) return errno = EAFNOSUPPORT, h_errno = NO_RECOVERY, NULL;
  memcpy(&own, address, sizeof own);
  return find_host(NULL, ntohl(own.s_addr));
}

const char *hstrerror(int error) {
  static const char *const messages[] = {
      "Resolver Error 0 (no error)", "Unknown host", "Host name lookup failure", "Unknown server error",
      "No address associated with name",
  };
  return error < 0 ? "Resolver internal error" : error > NO_DATA ? "Unknown resolver error" : messages[error];
}

void herror(const char *prefix) {
  int has_prefix = prefix && *prefix;
  fprintf(stderr, "%s%s%s\n", has_prefix ? prefix : "", has_prefix ? ": " : "", hstrerror(h_errno));
}

static struct servent *find_service(const char *name, int port, const char *wanted) {
  static char *const protocols[] = {"tcp", "udp"};
  static struct record_buffer buffer;
  static struct servent service;
  for (int i = 0; i < 2; i++) {
    if (wanted && strcmp(wanted, protocols[i]) != 0) continue;
    char **fields = __fetch_record(&buffer, protocols[i], name, port);
    if (!fields) continue;
    service = (struct servent){fields[0], fields + 2, htons(number_in(fields[1])), protocols[i]};
    return &service;
  }
  return NULL;
}

struct servent *getservbyname(const char *name, const char *protocol) { return find_service(name, 0, protocol); }
struct servent *getservbyport(int port, const char *protocol) { return find_service(NULL, ntohs(port), protocol); }

static struct protoent protocols[] = {
    {"ip", (char *[]){"IP", NULL}, IPPROTO_IP},
    {"icmp", (char *[]){"ICMP", NULL}, IPPROTO_ICMP},
    {"tcp", (char *[]){"TCP", NULL}, IPPROTO_TCP},
    {"udp", (char *[]){"UDP", NULL}, IPPROTO_UDP},
    {"ipv6", (char *[]){"IPv6", NULL}, IPPROTO_IPV6},
    {NULL},
};

struct protoent *getprotobyname(const char *name) {
  for (struct protoent *each = protocols; each->p_name; each++) {
    if (strcmp(name, each->p_name) == 0 || strcmp(name, each->p_aliases[0]) == 0) return each;
  }
  return NULL;
}

struct protoent *getprotobynumber(int number) {
  for (struct protoent *each = protocols; each->p_name; each++) {
    if (each->p_proto == number) return each;
  }
  return NULL;
}

/* No look-up leaves a database open. */
void endhostent(void) {}
ALIAS(endhostent, endservent);
ALIAS(endhostent, endprotoent);
