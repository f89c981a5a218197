#pragma once
#include <__typedef_sa_family_t.h>

struct sockaddr_storage {
  sa_family_t ss_family;
  long __ss_data[31];
};
