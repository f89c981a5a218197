/* For the scenarios about time. */
#include "scenarios.h"
#include <limits.h>
#include <time.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* The same numbers from both compilers. */
static long long between(long long least, long long most) {
  static unsigned long long state = 14;
  state = state * 6364136223846793005ULL + 1442695040888963407ULL;
  return least + (long long)((state >> 8) % (most - least + 1));
}

#define ANY(array) (array)[between(0, COUNT(array) - 1)]

static void use_zone(const char *setting) {
  if (setting) setenv("TZ", setting, 1);
  else unsetenv("TZ");
  tzset();
}

static void print_fields(const struct tm *t) {
  if (!t) printf("NULL, errno %d", errno);
  else {
    printf("%d-%d-%d %d:%d:%d w%d y%d dst%d %ld %s", t->tm_year, t->tm_mon, t->tm_mday, t->tm_hour, t->tm_min, t->tm_sec,
           t->tm_wday, t->tm_yday, t->tm_isdst, t->tm_gmtoff, t->tm_zone ? t->tm_zone : "-");
  }
}

static void print_variables(void) { printf(" [%s %s %ld %d]\n", tzname[0], tzname[1], timezone, daylight); }

static void show_local(const char *zone, long long moment) {
  time_t time = moment;
  printf("%s %lld: ", zone, moment);
  print_fields(localtime(&time));
  print_variables();
}

static void show_mktime(const char *zone, struct tm fields) {
  printf("%s ", zone);
  print_fields(&fields);
  printf(" -> %lld ", (long long)mktime(&fields));
  print_fields(&fields);
  puts("");
}

/* The first second after `time` at which the offset differs, if there is one within a year. Otherwise 0. */
static time_t next_change(time_t time) {
  long offset = localtime(&time)->tm_gmtoff;
  time_t later = time;
  do later += 20 * 86400;
  while (later - time < 400 * 86400 && localtime(&later)->tm_gmtoff == offset);
  if (localtime(&later)->tm_gmtoff == offset) return 0;
  while (later - time > 1) {
    time_t middle = time + (later - time) / 2;
    *(localtime(&middle)->tm_gmtoff == offset ? &time : &later) = middle;
  }
  return later;
}

/* Moments from `least` to `most`, both ways, and the gaps and repeats that follow them. */
static void sweep_zone(const char *zone, int rounds, long long least, long long most) {
  use_zone(zone);
  printf("%s", zone);
  print_variables();
  while (rounds--) {
    time_t time = between(least, most), change = next_change(time);
    show_local(zone, time);
    struct tm fields = *localtime(&time);
    fields.tm_mon += between(-30, 30);
    fields.tm_mday += between(-400, 400);
    fields.tm_min += between(-5000, 5000);
    fields.tm_sec += between(-100000, 100000);
    fields.tm_isdst = between(-1, 1);
    show_mktime(zone, fields);
    if (!change) continue;
    show_local(zone, change - 1);
    show_local(zone, change);
    for (int is_dst = -1; is_dst <= 1; is_dst++) {
      time = change - between(0, 1);
      fields = *localtime(&time);
      fields.tm_min += between(-70, 70);
      fields.tm_isdst = is_dst;
      show_mktime(zone, fields);
    }
  }
}
