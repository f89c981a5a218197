/* The time zone in force. The runtime keeps its rules: see src/time. */
#pragma once
#include <time.h>

/* What the clocks of a zone show at some moment. */
struct zone_period {
  /* Seconds east of UTC. */
  int offset;
  int is_dst;
  const char *name;
  /* Both are 0 outside the zones of right/. */
  int leap_seconds, is_leap_second;
};

/* It also makes tzname, timezone and daylight describe that moment, as glibc does. */
struct zone_period __zone_at(time_t);
