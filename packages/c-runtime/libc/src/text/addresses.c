/* Internet addresses to text and back. wasi-libc's versions know the families by WASI's numbers. */
#include "internal.h"
#include <arpa/inet.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define GROUPS 8

static void format_4(const unsigned char *bytes, char *text) {
  sprintf(text, "%d.%d.%d.%d", bytes[0], bytes[1], bytes[2], bytes[3]);
}

static void format_6(const unsigned char *bytes, char *text) {
  unsigned groups[GROUPS];
  /* The first longest run of two or more zeros becomes "::". */
  int gap = -1, gap_size = 1;
  for (int i = 0, run = 0; i < GROUPS; i++) {
    groups[i] = bytes[2 * i] << 8 | bytes[2 * i + 1];
    run = groups[i] ? 0 : run + 1;
    if (run > gap_size) gap = i + 1 - run, gap_size = run;
  }
  int ends_with_4 = gap == 0 && (gap_size == 6 || (gap_size == 5 && groups[5] == 0xffff));
  for (int i = 0; i < GROUPS; i++) {
    if (i == gap) {
      text = stpcpy(text, "::");
      i += gap_size - 1;
      continue;
    }
    if (i > 0 && text[-1] != ':') *text++ = ':';
    if (i == 6 && ends_with_4) return format_4(bytes + 12, text);
    text += sprintf(text, "%x", groups[i]);
  }
}

const char *inet_ntop(int family, const void *address, char *text, socklen_t size) {
  char own[INET6_ADDRSTRLEN];
  if (family != AF_INET && family != AF_INET6) return errno = EAFNOSUPPORT, NULL;
  (family == AF_INET ? format_4 : format_6)(address, own);
  return strlen(own) < size ? strcpy(text, own) : (errno = ENOSPC, NULL);
}

static int parse_4(const char *text, unsigned char *bytes) {
  for (int i = 0; i < 4; i++) {
    size_t digits = strspn(text, "0123456789");
    if (digits == 0 || digits > 3 || (digits > 1 && *text == '0') || atoi(text) > 255) return 0;
    if (text[digits] != (i < 3 ? '.' : 0)) return 0;
    bytes[i] = atoi(text);
    text += digits + 1;
  }
  return 1;
}

static int parse_6(const char *text, unsigned char *bytes) {
  int size = 0, gap = -1;
  if (text[0] == ':' && text[1] == ':') gap = 0, text += 2;
  while (*text || size != gap) {
    size_t digits = strspn(text, "0123456789abcdefABCDEF");
    if (text[digits] == '.') {
      if (size > 12 || !parse_4(text, bytes + size)) return 0;
      size += 4;
      break;
    }
    if (digits == 0 || digits > 4 || size == 16 || (text[digits] && text[digits] != ':')) return 0;
    unsigned group = strtoul(text, NULL, 16);
    bytes[size++] = group >> 8, bytes[size++] = group;
    if (!*(text += digits)) break;
    if (*++text == ':' && gap < 0) gap = size, text++;
  }
  if (gap < 0 || size == 16) return gap < 0 && size == 16;
  memmove(bytes + 16 - (size - gap), bytes + gap, size - gap);
  memset(bytes + gap, 0, 16 - size);
  return 1;
}

int inet_pton(int family, const char *text, void *address) {
  unsigned char bytes[16];
  if (family != AF_INET && family != AF_INET6) return fail(EAFNOSUPPORT);
  if (!(family == AF_INET ? parse_4 : parse_6)(text, bytes)) return 0;
  memcpy(address, bytes, family == AF_INET ? 4 : 16);
  return 1;
}
