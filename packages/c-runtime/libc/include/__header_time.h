#pragma once
#define __need_size_t
#define __need_NULL
#include <stddef.h>

#include <__extensions.h>
#include <__struct_timespec.h>
#include <__struct_tm.h>
#include <__typedef_clockid_t.h>
#include <__typedef_time_t.h>
#include <linux-abi/clocks.h>

#define TIME_UTC 1
#define CLOCKS_PER_SEC ((clock_t)1000000)

#ifdef __USE_POSIX
int clock_getcpuclockid(pid_t, clockid_t *);
int clock_settime(clockid_t, const struct timespec *);
#endif
