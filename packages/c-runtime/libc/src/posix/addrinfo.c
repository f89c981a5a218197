/* getaddrinfo and getnameinfo. Numerals are read here; a name is the host's to find, and has IPv4 addresses only. */
#include "posix.h"
#include <arpa/inet.h>
#include <netdb.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define AI_FLAGS (AI_PASSIVE | AI_CANONNAME | AI_NUMERICHOST | AI_V4MAPPED | AI_ALL | AI_ADDRCONFIG | AI_NUMERICSERV)
#define NI_FLAGS (NI_NUMERICHOST | NI_NUMERICSERV | NI_NOFQDN | NI_NAMEREQD | NI_DGRAM)
#define KIND_COUNT 3

union address {
  struct sockaddr any;
  struct sockaddr_in v4;
  struct sockaddr_in6 v6;
};

/* A type of socket for which each address is listed. */
struct kind {
  int type, protocol;
  const char *database;
  in_port_t port;
};

/* A list in the making. */
struct results {
  struct addrinfo **end;
  struct kind kinds[KIND_COUNT];
  int kind_count, flags;
  /* For the first entry. */
  const char *canonical_name;
};

static struct record_buffer records;

/* Why __fetch_record found nothing. */
static int failure(int when_absent) {
  return errno == 0 ? when_absent : errno == EAGAIN ? EAI_AGAIN : errno == ENOMEM ? EAI_MEMORY : EAI_SYSTEM;
}

static int choose_kinds(struct results *results, const char *service, const struct addrinfo *hints) {
  static const struct kind all[KIND_COUNT] = {{SOCK_STREAM, IPPROTO_TCP, "tcp"}, {SOCK_DGRAM, IPPROTO_UDP, "udp"}, {SOCK_RAW}};
  int is_named = service && service[strspn(service, "0123456789")] != '\0';
  unsigned long port = service && !is_named ? strtoul(service, NULL, 10) : 0;
  int is_narrowed = hints->ai_socktype || hints->ai_protocol, error = EAI_SOCKTYPE;
  if (is_named && hints->ai_flags & AI_NUMERICSERV) return EAI_NONAME;
  if (port > 65535) return EAI_SERVICE;
  for (int i = 0; i < KIND_COUNT; i++) {
    struct kind kind = all[i];
    if (!kind.database) kind.protocol = hints->ai_protocol;
    if (hints->ai_socktype && hints->ai_socktype != kind.type) continue;
    if (hints->ai_protocol && hints->ai_protocol != kind.protocol) continue;
    error = EAI_SERVICE;
    if (!kind.database && (is_named || (service && is_narrowed))) break;
    char **fields = is_named ? __fetch_record(&records, kind.database, service, 0) : NULL;
    if (is_named && !fields && errno != 0) return failure(0);
    kind.port = htons(fields ? number_in(fields[1]) : port);
    if (fields || !is_named) results->kinds[results->kind_count++] = kind;
    if (is_narrowed) break;
  }
  return results->kind_count > 0 ? 0 : error;
}

static int add(struct results *results, union address address) {
  for (struct kind *kind = results->kinds; kind < results->kinds + results->kind_count; kind++) {
    const char *name = results->canonical_name;
    struct {
      struct addrinfo info;
      union address address;
      char name[];
    } *entry = malloc(sizeof *entry + (name ? strlen(name) + 1 : 0));
    if (!entry) return EAI_MEMORY;
    int family = address.any.sa_family;
    entry->address = address;
    /* Both families have the port in the same place. */
    entry->address.v4.sin_port = kind->port;
    entry->info = (struct addrinfo){
        results->flags, family, kind->type, kind->protocol, family == AF_INET ? sizeof address.v4 : sizeof address.v6,
        &entry->address.any, name ? strcpy(entry->name, name) : NULL,
    };
    results->canonical_name = NULL;
    *results->end = &entry->info;
    results->end = &entry->info.ai_next;
  }
  return 0;
}

static int add_v4(struct results *results, in_addr_t address, int family) {
  if (family != AF_INET6) return add(results, (union address){.v4 = {AF_INET, 0, {address}}});
  union address mapped = {.v6 = {AF_INET6, .sin6_addr.s6_addr = {[10] = 255, 255}}};
  memcpy(mapped.v6.sin6_addr.s6_addr + 12, &address, sizeof address);
  return add(results, mapped);
}

static int add_addresses(struct results *results, const char *name, int family) {
  int flags = results->flags, takes_v4 = family != AF_INET6 || flags & AI_V4MAPPED;
  union address v6 = {.v6 = {AF_INET6}};
  struct in_addr v4;
  if (!name && family != AF_INET6) return add_v4(results, htonl(flags & AI_PASSIVE ? INADDR_ANY : INADDR_LOOPBACK), family);
  if (!name) return v6.v6.sin6_addr.s6_addr[15] = !(flags & AI_PASSIVE), add(results, v6);
  if (flags & AI_CANONNAME) results->canonical_name = name;
  if (!strpbrk(name, " \t\n\v\f\r") && inet_aton(name, &v4)) return takes_v4 ? add_v4(results, v4.s_addr, family) : EAI_ADDRFAMILY;
  if (inet_pton(AF_INET6, name, &v6.v6.sin6_addr) == 1) return family == AF_INET ? EAI_ADDRFAMILY : add(results, v6);
  if (flags & AI_NUMERICHOST || !takes_v4) return EAI_NONAME;
  char **fields = __fetch_record(&records, "hosts", name, 0);
  if (!fields) return failure(EAI_NONAME);
  if (flags & AI_CANONNAME) results->canonical_name = fields[0];
  int error = 0;
  while (*++fields && !error) error = add_v4(results, htonl(number_in(*fields)), family);
  return error;
}

int getaddrinfo(const char *name, const char *service, const struct addrinfo *hints, struct addrinfo **list) {
  static const struct addrinfo defaults = {.ai_flags = AI_V4MAPPED | AI_ADDRCONFIG};
  if (!hints) hints = &defaults;
  int flags = hints->ai_flags, family = hints->ai_family;
  if (!name && !service) return EAI_NONAME;
  if (flags & ~AI_FLAGS || (flags & AI_CANONNAME && !name)) return EAI_BADFLAGS;
  if (family != AF_UNSPEC && family != AF_INET && family != AF_INET6) return EAI_FAMILY;
  struct addrinfo *first = NULL;
  struct results results = {.end = &first, .flags = flags};
  int error = choose_kinds(&results, service, hints);
  if (!error) error = add_addresses(&results, name, family);
  if (error) freeaddrinfo(first);
  else *list = first;
  return error;
}

void freeaddrinfo(struct addrinfo *list) {
  for (struct addrinfo *next; list; list = next) next = list->ai_next, free(list);
}

static int copy_out(char *buffer, socklen_t size, const char *text) {
  if (strlen(text) >= size) return EAI_OVERFLOW;
  strcpy(buffer, text);
  return 0;
}

/* Cuts this machine's own domain from the end of a name. */
static void drop_local_domain(char *name) {
  char own[NI_MAXHOST], *domain = gethostname(own, sizeof own) == 0 ? strchr(own, '.') : NULL, *rest = strchr(name, '.');
  if (domain && rest && strcmp(domain, rest) == 0) *rest = '\0';
}

static int name_host(const union address *address, char *buffer, socklen_t size, int flags) {
  int family = address->any.sa_family, may_ask = family == AF_INET && !(flags & NI_NUMERICHOST);
  char **fields = may_ask ? __fetch_record(&records, "hosts", NULL, ntohl(address->v4.sin_addr.s_addr)) : NULL;
  if (fields && flags & NI_NOFQDN) drop_local_domain(fields[0]);
  if (fields) return copy_out(buffer, size, fields[0]);
  if (flags & NI_NAMEREQD) return may_ask ? failure(EAI_NONAME) : EAI_NONAME;
  char numeral[INET6_ADDRSTRLEN];
  inet_ntop(family, family == AF_INET ? (void *)&address->v4.sin_addr : &address->v6.sin6_addr, numeral, sizeof numeral);
  return copy_out(buffer, size, numeral);
}

static int name_service(unsigned port, char *buffer, socklen_t size, int flags) {
  char **fields = flags & NI_NUMERICSERV ? NULL : __fetch_record(&records, flags & NI_DGRAM ? "udp" : "tcp", NULL, port);
  if (fields) return copy_out(buffer, size, fields[0]);
  return snprintf(buffer, size, "%u", port) < size ? 0 : EAI_OVERFLOW;
}

int getnameinfo(const struct sockaddr *given, socklen_t given_size, char *host, socklen_t host_size, char *service,
                socklen_t service_size, int flags) {
  const union address *address = (const void *)given;
  if (flags & ~NI_FLAGS) return EAI_BADFLAGS;
  if (!given || given_size < sizeof address->v4) return EAI_FAMILY;
  if (given->sa_family != AF_INET && (given->sa_family != AF_INET6 || given_size < sizeof address->v6)) return EAI_FAMILY;
  if (!host && !service && flags & NI_NAMEREQD) return EAI_NONAME;
  int error = host && host_size ? name_host(address, host, host_size, flags) : 0;
  return error || !service || !service_size ? error : name_service(ntohs(address->v4.sin_port), service, service_size, flags);
}

const char *gai_strerror(int error) {
  static const char *const messages[] = {
      [-EAI_BADFLAGS] = "Bad value for ai_flags",
      [-EAI_NONAME] = "Name or service not known",
      [-EAI_AGAIN] = "Temporary failure in name resolution",
      [-EAI_FAIL] = "Non-recoverable failure in name resolution",
      [-EAI_NODATA] = "No address associated with hostname",
      [-EAI_FAMILY] = "ai_family not supported",
      [-EAI_SOCKTYPE] = "ai_socktype not supported",
      [-EAI_SERVICE] = "Servname not supported for ai_socktype",
      [-EAI_ADDRFAMILY] = "Address family for hostname not supported",
      [-EAI_MEMORY] = "Memory allocation failure",
      [-EAI_SYSTEM] = "System error",
      [-EAI_OVERFLOW] = "Result too large for supplied buffer",
  };
  return error < 0 && error >= EAI_OVERFLOW ? messages[-error] : "Unknown error";
}
