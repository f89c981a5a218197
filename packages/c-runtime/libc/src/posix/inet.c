/* The older conversions of IPv4 addresses. */
#include "internal.h"
#include <arpa/inet.h>
#include <ctype.h>
#include <stdlib.h>

/* Reads up to four numbers with dots between them, in any of C's bases. Gives their count, or 0 for other text. */
static int read_parts(const char *text, unsigned parts[4]) {
  for (int count = 0; count < 4 && isdigit((unsigned char)*text); text++) {
    int saved = errno;
    unsigned long long part = strtoull(text, (char **)&text, 0);
    errno = saved;
    if (part > 0xffffffff) return 0;
    parts[count++] = part;
    if (*text != '.') return *text == '\0' || isspace((unsigned char)*text) ? count : 0;
  }
  return 0;
}

/* The last part fills all the bytes that the others have left. */
int inet_aton(const char *text, struct in_addr *result) {
  unsigned parts[4];
  int last = read_parts(text, parts) - 1;
  if (last < 0 || parts[last] > 0xffffffff >> 8 * last) return 0;
  in_addr_t address = parts[last];
  for (int i = 0; i < last; i++) {
    if (parts[i] > 255) return 0;
    address |= parts[i] << (24 - 8 * i);
  }
  if (result) result->s_addr = htonl(address);
  return 1;
}

in_addr_t inet_addr(const char *text) {
  struct in_addr address;
  return inet_aton(text, &address) ? address.s_addr : INADDR_NONE;
}

in_addr_t inet_network(const char *text) {
  unsigned parts[4], network = 0;
  int count = read_parts(text, parts);
  for (int i = 0; i < count; i++) {
    if (parts[i] > 255) return INADDR_NONE;
    network = network << 8 | parts[i];
  }
  return count > 0 ? network : INADDR_NONE;
}

char *inet_ntoa(struct in_addr address) {
  static char text[INET_ADDRSTRLEN];
  inet_ntop(AF_INET, &address, text, sizeof text);
  return text;
}

/* How many bits name the host, in an address of class A, B or C. */
static int host_bits(struct in_addr address) {
  unsigned first = ntohl(address.s_addr) >> 24;
  return first < 128 ? 24 : first < 192 ? 16 : 8;
}

in_addr_t inet_netof(struct in_addr address) { return ntohl(address.s_addr) >> host_bits(address); }
in_addr_t inet_lnaof(struct in_addr address) { return ntohl(address.s_addr) & ((1 << host_bits(address)) - 1); }

struct in_addr inet_makeaddr(in_addr_t network, in_addr_t host) {
  int bits = network < 128 ? 24 : network < 1 << 16 ? 16 : network < 1 << 24 ? 8 : 0;
  return (struct in_addr){htonl(network << bits | (bits ? host & ((1 << bits) - 1) : host))};
}
