#pragma once
#include <__typedef_ssize_t.h>
#include_next <sys/random.h>

#define GRND_NONBLOCK 1
#define GRND_RANDOM 2

ssize_t getrandom(void *, size_t, unsigned);
