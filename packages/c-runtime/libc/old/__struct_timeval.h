/* libc reads and writes this struct, so its times keep their width. */
#pragma once
#include <__typedef_time_t.h>
#define time_t long long
#include_next <__struct_timeval.h>
#undef time_t
