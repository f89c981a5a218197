/* libc reads and writes this struct, so its times keep their width. */
#pragma once
#include <sys/types.h>
#define time_t long long
#include_next <utime.h>
#undef time_t
