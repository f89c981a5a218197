#pragma once
#include <netinet/in.h>

#define HOST_NOT_FOUND 1
#define h_addr h_addr_list[0]

struct hostent {
  char *h_name, **h_aliases;
  int h_addrtype, h_length;
  char **h_addr_list;
};

struct servent {
  char *s_name, **s_aliases;
  int s_port;
  char *s_proto;
};

extern int h_errno;

struct hostent *gethostbyname(const char *);
struct servent *getservbyname(const char *, const char *);
