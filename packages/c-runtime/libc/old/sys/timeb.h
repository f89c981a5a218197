/* libc reads and writes this struct, so its times keep their width. */
#pragma once
#include <sys/types.h>
#define time_t long long
#include_next <sys/timeb.h>
#undef time_t
